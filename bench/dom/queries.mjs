import { findNode } from '../../scripts/node-versions.mjs';
import { compare, inRounds, ROUNDS, report } from '../measure.mjs';
import { CAN_SHARE_CORE, HERE, install, runJest, runJestOnFirstCore } from './run-jest.mjs';

const GOALS = { '@mui/material': 2, antd: 5 };
const QUERY_ROUNDS = ROUNDS * 5;

export async function queries() {
  install();
  const doms = [
    ['jsdom 26', 'jsdom', QUERY_ROUNDS],
    // Here the gap is far narrower than the noise of one run.
    ['jsdom 31', './newest-jsdom.js', QUERY_ROUNDS * 3, findNode(24)],
    ['happy-dom', '@happy-dom/jest-environment', QUERY_ROUNDS],
  ];
  console.log("Role queries and user events: the DOM's own getComputedStyle / stylesnap/dom (ms of CPU)");
  for (const [name, testEnvironment, rounds, node] of doms) {
    for (const [library, goal] of Object.entries(GOALS)) {
      const configOf = (answers) => ({
        rootDir: HERE,
        testEnvironment,
        testRegex: 'dom.queries.test',
        transform: {},
        globals: { SETTINGS: { library, answers } },
      });
      const run = (answers) => () => figuresIn(runJest(configOf(answers), node));
      const contenders = { dom: run('dom'), ours: run('stylesnap'), floor: run('nobody') };
      const { dom, ours, floor } = await compare(contenders, rounds);
      report(`${library}, ${name}`, dom.time, ours.time, ['>=', testEnvironment === 'jsdom' ? goal : 1]);
      report('  the same with no style work at all', dom.time, floor.time);
      if (name === 'jsdom 31' && CAN_SHARE_CORE) await reportOnOneCore(configOf, node);
    }
  }
}

async function reportOnOneCore(configOf, node) {
  const run = async ([name, answers]) => [name, figuresIn(await runJestOnFirstCore(configOf(answers), node))];
  const playRound = (pairs) => Promise.all(pairs.map(run));
  const { dom, ours } = await inRounds({ dom: 'dom', ours: 'stylesnap' }, playRound, QUERY_ROUNDS * 2);
  report('  both at once on one core', dom.time, ours.time, ['>=', 1]);
}

/** jsdom prints complaints of its own there too. */
function figuresIn({ stdout }) {
  return { time: Number(/^CPU (.+)$/m.exec(stdout)[1]) };
}
