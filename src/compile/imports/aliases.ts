import { join, resolve } from 'node:path';
import type { Project } from '../options.js';
import { optionPath } from '../project-path.js';

const SCRIPT = /\.(?:[cm]?[jt]sx?|json)$/i;

/** What the project's aliases make of a request: paths, or further requests where a mapper gives those. */
export function aliasesOf(written: string, project: Project): string[] {
  const { root, alias = {}, mappers = [], rewrites = [] } = project;
  return [...new Set([written, written.replace(/^~/, '')])].flatMap((request) => [
    ...Object.entries(alias)
      .map(([name, path]) => [name.replace(/\/$/, ''), path] as const)
      .filter(([name]) => request === name || request.startsWith(`${name}/`))
      .sort(([a], [b]) => b.length - a.length)
      .map(([name, path]) => join(optionPath(root, path), request.slice(name.length))),
    ...mappers.flatMap(([pattern, replacements]) => {
      const match = new RegExp(pattern).exec(request);
      if (!match) return [];
      // A mapper that sends every request to one script is a mock, not an alias.
      return [replacements]
        .flat()
        .filter((target) => /\$\d/.test(target) || !SCRIPT.test(target))
        .map((target) => target.replace(/\$(\d+)/g, (_, group: string) => match[Number(group)] ?? ''));
    }),
    ...rewrites.flatMap(({ pattern, flags, replacement }) => {
      const path = request.replace(new RegExp(pattern, flags), replacement);
      // Vite also reads a path that starts with a slash from the root.
      return path === request ? [] : [resolve(root, path), join(root, path)];
    }),
  ]);
}
