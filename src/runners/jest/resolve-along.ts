import { createRequire } from 'node:module';
import { join } from 'node:path';

/** Resolves each package from the one before it, as pnpm hides a package's dependencies from the project. */
export function resolveAlong(...names: string[]): string | undefined {
  for (const start of [join(process.cwd(), 'package.json'), import.meta.url]) {
    try {
      return names.reduce((from, name) => createRequire(from).resolve(name), start);
    } catch {
      // The next start may lead to it.
    }
  }
  return undefined;
}
