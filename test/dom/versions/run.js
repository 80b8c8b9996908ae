// Runs the checks on the Node that this folder installs, as the newest jsdom needs Node 22 or later.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const cwd = fileURLToPath(new URL('.', import.meta.url));
const installed = ['node', 'node-bin']
  .map((name) => join(cwd, `node_modules/${name}-${process.platform}-${process.arch}/bin/node`))
  .find(existsSync);
const vitest = join(cwd, '../../../node_modules/vitest/vitest.mjs');
process.exitCode =
  spawnSync(installed ?? process.execPath, [vitest, 'run'], { cwd, stdio: 'inherit' }).status ?? 1;
