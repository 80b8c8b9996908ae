import { createRequire } from 'node:module';
import { isAbsolute, join } from 'node:path';
import { optionPath } from '../../compile/project-path.js';
import type { JestConfig } from './config.js';

const ENDINGS = ['', '.json', '.js', '.cjs', '.mjs'];

/** What a config says once Jest has merged its preset into it. */
export function mergePreset(preset: JestConfig, config: JestConfig): JestConfig {
  const merged: Record<string, unknown> = { ...preset, ...config };
  delete merged.preset;
  for (const key of ['setupFiles', 'setupFilesAfterEnv', 'modulePathIgnorePatterns'] as const)
    if (preset[key] && config[key]) merged[key] = [...preset[key], ...config[key]];
  // The config's own entries come first, and win.
  for (const key of ['moduleNameMapper', 'transform'] as const)
    if (preset[key] && config[key]) merged[key] = { ...config[key], ...preset[key], ...config[key] };
  if (preset.globals && config.globals) merged.globals = mergeDeeply(preset.globals, config.globals);
  return merged;
}

export function loadPreset(name: string, rootDir: string): JestConfig {
  const require = createRequire(join(rootDir, 'package.json'));
  const path = /^(?:\.|<rootDir>)/.test(name) || isAbsolute(name) ? optionPath(rootDir, name) : undefined;
  const stems = [...(path ? [path] : []), `${path ?? name}/jest-preset`];
  for (const request of stems.flatMap((stem) => ENDINGS.map((ending) => stem + ending))) {
    let file: string;
    try {
      file = require.resolve(request);
    } catch {
      continue;
    }
    try {
      const loaded = require(file) as JestConfig & { default?: JestConfig };
      return loaded.default ?? loaded;
    } catch (cause) {
      throw new Error(
        `withStylesnap cannot load the preset ${file}: ${(cause as Error).message}\n` +
          'If it is an ES module, import it and spread it into the config.',
        { cause },
      );
    }
  }
  throw new Error(
    `withStylesnap cannot find the preset "${name}" from ${rootDir}. Install it, or set rootDir.`,
  );
}

function mergeDeeply(base: unknown, over: unknown): unknown {
  if (Array.isArray(base) && Array.isArray(over)) return [...base, ...over];
  if (!isTable(base) || !isTable(over)) return over;
  const merged = Object.entries(over).map(([key, value]) => [key, mergeDeeply(base[key], value)]);
  return { ...base, ...Object.fromEntries(merged) };
}

function isTable(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}
