import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findNode } from '../../scripts/node-versions.mjs';
import { attempt, mustPass } from './command.js';

export const MATRIX = fileURLToPath(new URL('.', import.meta.url));
const REPOSITORY = join(MATRIX, '../..');

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/** `start` gives the program and the arguments for a command. */
export function projectIn(folder, start) {
  return {
    folder,
    start,
    write(path, text) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    },
    read: (path) => readFileSync(join(folder, path), 'utf8'),
    copy: (source, path = '.') => cpSync(join(MATRIX, source), join(folder, path), { recursive: true }),
    run: (name, args, env) => attempt(...start(name, args), { cwd: folder, env }),
  };
}

/**
 * A folder outside the repository, so that nothing resolves by accident. It holds the packages that all cells
 * share, a folder for each install, and in that a project for each cell.
 */
export class Workspace {
  #installs = new Map();

  constructor(root) {
    this.root = root;
  }

  async prepare() {
    const pack = ['pack', '--ignore-scripts', '--silent', '--pack-destination', this.root];
    const [packed] = await Promise.all([
      mustPass(attempt('npm', pack, { cwd: REPOSITORY })),
      installLocked('shared', this.root),
    ]);
    this.tarball = join(this.root, packed.trim().split('\n').at(-1));
  }

  /** An empty project that can load the packages of `install`. */
  async createProject({ name, install, node }) {
    const program = node ? findNode(node) : process.execPath;
    const home = await this.#install(install);
    const folder = join(home, name.replaceAll('/', '_'));
    rmSync(folder, { recursive: true, force: true });
    const start = (name, args) => {
      const from = [home, this.root].map((each) => join(each, 'node_modules/.bin', name)).find(existsSync);
      return [program, [from, ...args]];
    };
    return { ...projectIn(folder, start), tarball: this.tarball };
  }

  #install(name) {
    const folder = join(this.root, name);
    if (!this.#installs.has(name)) {
      const installing = installLocked(name, folder).then(() => this.#unpackInto(folder));
      this.#installs.set(name, installing);
    }
    return this.#installs.get(name).then(() => folder);
  }

  /** Only the dependencies that the package declares are linked, at the versions of the repository's lock file. */
  async #unpackInto(home) {
    const target = join(home, 'node_modules/stylesnap');
    rmSync(target, { recursive: true, force: true });
    mkdirSync(target);
    await mustPass(attempt('tar', ['-xzf', this.tarball, '--strip-components=1'], { cwd: target }));
    for (const name of Object.keys(readJson(join(target, 'package.json')).dependencies)) {
      const link = join(target, 'node_modules', name);
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(join(REPOSITORY, 'node_modules', name), link);
    }
  }
}

async function installLocked(name, folder) {
  const source = join(MATRIX, 'installs', name);
  const lock = readFileSync(join(source, 'package-lock.json'), 'utf8');
  const installed = join(folder, 'node_modules/.installed-lock');
  if (existsSync(installed) && readFileSync(installed, 'utf8') === lock) return;
  cpSync(source, folder, { recursive: true });
  const args = ['ci', '--ignore-scripts', '--prefer-offline', '--include=dev', '--no-audit', '--no-fund'];
  await mustPass(attempt('npm', args, { cwd: folder }));
  writeFileSync(installed, lock);
}
