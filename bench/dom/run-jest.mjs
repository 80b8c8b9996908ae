import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { BENCH, runNode, WORK } from '../measure.mjs';

export const HERE = join(BENCH, 'dom');

export function install() {
  runNode([join(BENCH, '../scripts/install-into.mjs'), HERE]);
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
