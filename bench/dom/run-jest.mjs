import { execFile, execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { BENCH, runNode, WORK } from '../measure.mjs';

export const HERE = join(BENCH, 'dom');
const OPTIONS = { cwd: HERE, encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28 };

export function install() {
  runNode([join(BENCH, '../scripts/install-into.mjs'), HERE]);
}

function argumentsFor(config) {
  const settings = {
    testEnvironment: 'jsdom',
    cacheDirectory: join(WORK, 'cache'),
    testTimeout: 120_000,
    ...config,
  };
  return [join(HERE, 'node_modules/jest/bin/jest.js'), '--runInBand', '--config', JSON.stringify(settings)];
}

/** Runs Jest in band in a new process. Returns the seconds that it took, and what the tests printed. */
export function runJest(config, node = process.execPath) {
  const start = performance.now();
  const stdout = execFileSync(node, argumentsFor(config), OPTIONS);
  return { seconds: (performance.now() - start) / 1000, stdout };
}

export const CAN_SHARE_CORE = spawnSync('taskset', ['-c', '0', 'true']).status === 0;

/** Runs that share one core at once meet the same changes in the machine's speed, so their CPU times compare closely. */
export function runJestOnFirstCore(config, node = process.execPath) {
  return promisify(execFile)('taskset', ['-c', '0', node, ...argumentsFor(config)], OPTIONS);
}
