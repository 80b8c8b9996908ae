// Some tests and benchmarks need a newer Node than the project does.
import { spawnSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const VERSIONS = { 22: '22.22.3', 24: '24.16.0', 26: '26.10.0' };
const CACHE = fileURLToPath(new URL('../node_modules/.cache/node-versions', import.meta.url));

/** The executable of that major version: the one that `NODE24_PATH` or the like names, this one, or conda-forge's. */
export function findNode(major) {
  const named = process.env[`NODE${major}_PATH`];
  if (named) return named;
  if (process.versions.node.startsWith(`${major}.`)) return process.execPath;
  const folder = join(CACHE, VERSIONS[major]);
  const program = join(folder, 'bin/node');
  if (!existsSync(program)) install(major, folder);
  return program;
}

function install(major, folder) {
  const channel = ['--override-channels', '--channel', 'conda-forge'];
  const args = ['create', '--yes', '--quiet', '--prefix', folder, ...channel, `nodejs=${VERSIONS[major]}`];
  const { status, error, stderr } = spawnSync('micromamba', args, { encoding: 'utf8' });
  if (status === 0) return;
  rmSync(folder, { recursive: true, force: true });
  const cause = error?.code === 'ENOENT' ? 'micromamba is not on PATH.' : (error?.message ?? stderr.trim());
  throw new Error(
    `Could not install Node ${major} from conda-forge: ${cause}\n` +
      `Set NODE${major}_PATH to the executable of a Node ${major} that you have, or install micromamba and try again.`,
  );
}
