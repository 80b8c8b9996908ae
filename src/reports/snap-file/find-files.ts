import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { projectPath } from '../../compile/project-path.js';

export const SNAP_PATTERN = '**/*.snap';

/** The files that a path, a folder or a glob names. A path comes first, as `[id].test.js.snap` is also a glob. */
export function findFiles(root: string, pattern: string, inFolders: string = SNAP_PATTERN): string[] {
  const path = resolve(root, pattern);
  const found = statOf(path);
  if (found && !found.isDirectory()) return [projectPath(root, path)];
  const glob = process.platform === 'win32' ? pattern.replaceAll('\\', '/') : pattern;
  const options = { absolute: true, followSymbolicLinks: false, expandDirectories: false };
  const skipped = pattern.includes('node_modules') ? [] : ['**/node_modules/**'];
  return globSync(found ? inFolders : glob, { ...options, cwd: found ? path : root, ignore: skipped })
    .map((file) => projectPath(root, file))
    .sort();
}

function statOf(path: string): ReturnType<typeof statSync> {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}
