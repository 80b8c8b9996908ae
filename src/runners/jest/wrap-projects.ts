import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import type { CompileOptions } from '../../compile/options.js';
import { optionPath } from '../../compile/project-path.js';
import type { JestConfig } from './config.js';
import { resolveAlong } from './resolve-along.js';
import { wrapConfig } from './wrap-config.js';

interface JestConfigPackage {
  readonly readInitialOptions?: (path: string) => Promise<{ config: JestConfig }>;
}

/** Wraps a config and each of its projects. Those that are named by path must be read first, which takes a promise. */
export function wrapWithProjects(
  config: JestConfig,
  configFile: string,
  options: CompileOptions,
): JestConfig | Promise<JestConfig> {
  const folder = dirname(configFile);
  const wrap = (each: JestConfig): JestConfig =>
    wrapConfig(each, optionPath(folder, each.rootDir ?? '.'), options);
  const root = wrap(config);
  if (!config.projects) return root;

  const projects = config.projects.flatMap((project): (string | JestConfig | Promise<JestConfig>)[] => {
    if (typeof project !== 'string') return [wrap(project)];
    const pattern = project.replace(/^<rootDir>/, () => optionPath(folder, config.rootDir ?? '.'));
    // A config may list itself, and is wrapped already.
    return pathsOf(pattern).map((path) =>
      path === folder || path === configFile ? path : readProject(path).then(wrap),
    );
  });
  if (!projects.some((project) => project instanceof Promise)) return { ...root, projects } as JestConfig;
  return Promise.all(projects.map(async (project) => project)).then((read) => ({ ...root, projects: read }));
}

/** As Jest does, leaves out the files that a glob finds and that cannot be configs. */
function pathsOf(pattern: string): string[] {
  const glob = pattern.replaceAll('\\', '/');
  const found = isDynamicPattern(glob)
    ? globSync(glob, { absolute: true, onlyFiles: false, expandDirectories: false }).sort()
    : [];
  if (found.length === 0) return [resolve(pattern)];
  return found
    .map((path) => resolve(path))
    .filter((path) => /\.(?:[cm]?[jt]s|json)$/.test(path) || statSync(path).isDirectory());
}

async function readProject(path: string): Promise<JestConfig> {
  const entry = resolveAlong('jest', '@jest/core', 'jest-config');
  const jestConfig = entry ? (createRequire(import.meta.url)(entry) as JestConfigPackage) : {};
  if (jestConfig.readInitialOptions) return (await jestConfig.readInitialOptions(path)).config;
  throw new Error(
    `withStylesnap needs Jest 29.3 or later to read the project ${path}. Call it in that project's own config instead.`,
  );
}
