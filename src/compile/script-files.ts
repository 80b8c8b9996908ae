import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Dependencies } from './compiled.js';
import { isFile, trackPackage } from './project-path.js';

const ENDINGS = ['', '.js', '.cjs', '.mjs', '.ts', '.json', '/index.js'];

/**
 * Adds a config and the files and packages that it names, to any depth. Node does not tell what an ES module has
 * imported, and a config may name a plugin with no import at all, so any string that leads somewhere counts.
 */
export function trackScript(file: string, found: Dependencies): void {
  found.add(file);
  if (/[\\/]node_modules[\\/]/.test(file)) return;
  for (const [, , text = ''] of readFileSync(file, 'utf8').matchAll(/(["'`])([\w@./-]+)\1/g)) {
    if (!text.startsWith('.')) {
      const manifest = trackPackage(text, dirname(file), new Set());
      if (manifest) found.add(manifest);
      continue;
    }
    const named = ENDINGS.map((ending) => resolve(dirname(file), text + ending)).find(isFile);
    if (!named || found.has(named)) continue;
    if (/\.[cm]?[jt]s$/.test(named)) trackScript(named, found);
    else found.add(named);
  }
}
