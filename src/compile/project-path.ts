import { existsSync, type Stats, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import type { Dependencies } from './compiled.js';

/** Relative to the root and with forward slashes, so that it is the same on every machine. */
export function projectPath(root: string, file: string): string {
  return relative(root, file).replaceAll('\\', '/');
}

/** A path from the user's options, which may start with Jest's `<rootDir>`. */
export function optionPath(root: string, path: string): string {
  return resolve(root, path.replace(/^<rootDir>/, '.'));
}

export function* foldersUpFrom(start: string): Generator<string> {
  for (let folder = start, last = ''; folder !== last; last = folder, folder = dirname(folder)) yield folder;
}

export function isFile(path: string): boolean {
  return statsOf(path)?.isFile() ?? false;
}

export function isFolder(path: string): boolean {
  return statsOf(path)?.isDirectory() ?? false;
}

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    // Node 20 still throws for a path that leads through a file, such as `a.css/index.css`.
    return undefined;
  }
}

/** Whether a file exists. It becomes a dependency either way, as creating it would change the result too. */
export function probe(file: string, dependencies: Dependencies): boolean {
  dependencies.add(file);
  return existsSync(file);
}

export function findUp(
  start: string,
  names: readonly string[],
  dependencies: Dependencies,
): string | undefined {
  for (const folder of foldersUpFrom(start)) {
    const found = names.map((name) => join(folder, name)).find((file) => probe(file, dependencies));
    if (found) return found;
  }
  return undefined;
}

/** Finds the manifest of the package that a request names. It holds the version, so an upgrade shows as a change. */
export function trackPackage(
  request: string,
  folder: string,
  dependencies: Dependencies,
): string | undefined {
  const [name] = /^(?:@[^/]+\/)?\w[^/]*/.exec(request) ?? [];
  return name && findUp(folder, [`node_modules/${name}/package.json`], dependencies);
}

/** Yarn PnP has no `node_modules`. Its manifest changes with each package that is added or upgraded. */
export function trackPnpManifest(root: string, dependencies: Dependencies): void {
  if (!process.versions.pnp) return;
  const manifest = createRequire(join(root, 'package.json')).resolve('pnpapi');
  dependencies.add(manifest).add(join(manifest, '../.pnp.data.json'));
}
