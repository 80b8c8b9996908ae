import { createRequire } from 'node:module';
import type { Dependencies } from './compiled.js';
import { fingerprintOf } from './fingerprint.js';
import { trackScript } from './script-files.js';

const require = createRequire(import.meta.url);
/** For each module that was loaded, its files and what they held then. */
const loadedFrom = new Map<string, (readonly [file: string, fingerprint: string])[]>();

/** Loads a user's config or mixin, and does so again once it or a project file that it requires has changed. */
export function requireUserModule(file: string, dependencies: Dependencies): unknown {
  const before = loadedFrom.get(file) ?? [];
  if (before.some(([each, fingerprint]) => fingerprintOf(each) !== fingerprint)) {
    // Another module may share one of these files, and notices the change by its own list.
    for (const [each] of before) delete require.cache[each];
  }
  dependencies.add(file);
  const exported: unknown = require(file);
  const files: Dependencies = new Set();
  trackScript(require.resolve(file), files);
  for (const each of projectFilesOf(file)) files.add(each);
  for (const each of files) dependencies.add(each);
  loadedFrom.set(
    file,
    [...files].map((each) => [each, fingerprintOf(each)]),
  );
  return exported;
}

/** A loaded module and all that it requires, outside `node_modules`. */
export function projectFilesOf(file: string, found: Set<string> = new Set()): Set<string> {
  const loaded = require.cache[file];
  if (!loaded || found.has(file) || /[\\/]node_modules[\\/]/.test(file)) return found;
  found.add(file);
  for (const child of loaded.children) projectFilesOf(child.filename, found);
  return found;
}
