// Runs the checks on Node 24, as the newest jsdom does not run on Node 20.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findNode } from '../../../scripts/node-versions.mjs';

const cwd = fileURLToPath(new URL('.', import.meta.url));
const vitest = join(cwd, '../../../node_modules/vitest/vitest.mjs');
process.exitCode = spawnSync(findNode(24), [vitest, 'run'], { cwd, stdio: 'inherit' }).status ?? 1;
