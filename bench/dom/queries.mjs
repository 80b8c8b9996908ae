import { findNode } from '../../scripts/node-versions.mjs';
import { compare, ROUNDS, report } from '../measure.mjs';
import { HERE, install, runJest } from './run-jest.mjs';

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
      const run = (answers) => () => {
        const config = { rootDir: HERE, testEnvironment, testRegex: 'dom.queries.test', transform: {} };
        const { stdout } = runJest({ ...config, globals: { SETTINGS: { library, answers } } }, node);
        // jsdom prints complaints of its own there too.
        return { time: Number(/^CPU (.+)$/m.exec(stdout)[1]) };
      };
      const contenders = { dom: run('dom'), ours: run('stylesnap'), floor: run('nobody') };
      const { dom, ours, floor } = await compare(contenders, rounds);
      report(`${library}, ${name}`, dom.time, ours.time, ['>=', testEnvironment === 'jsdom' ? goal : 1]);
      report('  the same with no style work at all', dom.time, floor.time);
    }
  }
}
