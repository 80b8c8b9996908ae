import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { BENCH, inRounds, jestArguments, NODE_FLAGS } from './measure.mjs';

/** One file of `sandbox/` in a Jest of its own. It stops before each turn, and ends by sending its figures. */
class Contender {
  figures;

  constructor(file, parameters) {
    const config = {
      rootDir: join(BENCH, 'sandbox'),
      testRegex: `/${file}\\.js$`,
      testTimeout: 3_600_000,
      transform: { '\\.css$': 'stylesnap/transform' },
      transformIgnorePatterns: [],
    };
    this.child = spawn(process.execPath, [...NODE_FLAGS, ...jestArguments(config)], {
      cwd: BENCH,
      env: { ...process.env, BENCH_PARAMETERS: JSON.stringify(parameters) },
      stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    });
    this.label = `${file} ${JSON.stringify(parameters)}`;
    this.exit = once(this.child, 'exit');
    this.log = text(this.child.stderr);
    this.lines = createInterface(this.child.stdio[3])[Symbol.asyncIterator]();
  }

  async untilIdle() {
    const { value } = await this.lines.next();
    if (value === 'waiting') return;
    const [status] = await this.exit;
    if (status !== 0) throw new Error(`${this.label} failed:\n${(await this.log).slice(-4000)}`);
    this.figures = JSON.parse(value);
  }

  takeTurn() {
    this.child.stdio[3].write('.');
    return this.untilIdle();
  }
}

/**
 * Runs a file of `sandbox/` once for each set of parameters, and returns each one's figures, as a list by round.
 * A shared machine changes speed from second to second, so all are alive at once and work in short turns.
 */
export function inTurns(file, parametersByName, rounds) {
  return inRounds(parametersByName, (pairs) => playRound(file, pairs), rounds);
}

async function playRound(file, pairs) {
  const contenders = new Map();
  try {
    for (const [name, parameters] of pairs) {
      contenders.set(name, new Contender(file, parameters));
      await contenders.get(name).untilIdle();
    }
    while ([...contenders.values()].some(({ figures }) => !figures))
      for (const contender of contenders.values()) if (!contender.figures) await contender.takeTurn();
  } finally {
    for (const { child } of contenders.values()) child.kill();
  }
  return [...contenders].map(([name, { figures }]) => [name, figures]);
}
