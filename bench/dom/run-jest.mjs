import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { BENCH, runNode, WORK } from '../measure.mjs';

export const HERE = join(BENCH, 'dom');

export function install() {
  runNode([join(BENCH, '../scripts/install-into.mjs'), HERE]);
}

/** The newest jsdom needs a newer Node than the project does. */
export function newestNode() {
  const pathOf = (name) => join(HERE, `node_modules/${name}-${process.platform}-${process.arch}/bin/node`);
  return ['node', 'node-bin'].map(pathOf).find(existsSync) ?? process.execPath;
}

/** Runs Jest in band in a new process. Returns the seconds that it took, and what the tests printed. */
export function runJest(config, node = process.execPath) {
  const settings = {
    testEnvironment: 'jsdom',
    cacheDirectory: join(WORK, 'cache'),
    testTimeout: 120_000,
    ...config,
  };
  const args = [
    join(HERE, 'node_modules/jest/bin/jest.js'),
    '--runInBand',
    '--config',
    JSON.stringify(settings),
  ];
  const start = performance.now();
  const stdout = execFileSync(node, args, { cwd: HERE, encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28 });
  return { seconds: (performance.now() - start) / 1000, stdout };
}
