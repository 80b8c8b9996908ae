import { fileURLToPath } from 'node:url';
import type { CompileOptions } from '../../compile/options.js';
import { optionPath } from '../../compile/project-path.js';
import type { JestConfig, TransformEntry } from './config.js';
import { fileSettings } from './file-settings.js';
import { loadPreset, mergePreset } from './other-preset.js';
import { STYLESHEET } from './patterns.js';
import { aliasMappers, withoutStyleMocks } from './style-mocks.js';

// Our files are named by path, as a project in a workspace, or under its own resolver, may not find this package.
const built = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const TRANSFORM = built('../cjs/transform.js');
const HOOKS = built('../cjs/jest-preset.js');
const BEFORE_IMPORTS = built('../cjs/before-imports.js');
const SETUP = built('../../setup.js');

/** Wraps the config of one project. */
export function wrapConfig(config: JestConfig, rootDir: string, options: CompileOptions): JestConfig {
  const preset = config.preset ? loadPreset(config.preset, rootDir) : {};
  const merged = mergePreset(preset, config);
  const mapper = withoutStyleMocks(merged.moduleNameMapper ?? {});
  // Jest would merge a preset's mocks back in, so a preset that has any is written out.
  const hasPresetMocks = Object.keys(preset.moduleNameMapper ?? {}).some((pattern) => !(pattern in mapper));
  const base = hasPresetMocks ? merged : config;
  const hasSetup = merged.setupFilesAfterEnv?.some((file) => file === SETUP || file === 'stylesnap/setup');
  return {
    ...base,
    ...fileSettings(merged, HOOKS),
    transform: transformOf(merged, options),
    moduleNameMapper: {
      ...mapper,
      ...aliasMappers(options.alias ?? {}, (path) => optionPath(rootDir, path)),
    },
    ...(base.setupFiles?.length && { setupFiles: [...new Set([BEFORE_IMPORTS, ...base.setupFiles])] }),
    setupFilesAfterEnv: [...(hasSetup ? [] : [SETUP]), ...(base.setupFilesAfterEnv ?? [])],
  };
}

/** Jest uses the first entry that matches, so ours leads. Naming any turns off the default one. */
function transformOf(
  { transform = { '\\.[jt]sx?$': 'babel-jest' } }: JestConfig,
  options: CompileOptions,
): JestConfig['transform'] {
  const isOurs = (entry: TransformEntry): boolean =>
    [entry].flat()[0] === TRANSFORM || [entry].flat()[0] === 'stylesnap/transform';
  const ours = (entry?: TransformEntry): TransformEntry => [
    TRANSFORM,
    { ...options, ...(typeof entry === 'object' && entry[1]) },
  ];
  const entries = Object.entries(transform);
  // Entries that the config has for stylesnap keep their patterns and their options.
  const known = entries
    .filter(([, entry]) => isOurs(entry))
    .map(([pattern, entry]) => [pattern, ours(entry)] as const);
  return Object.fromEntries([
    ...known,
    ...(known.some(([pattern]) => pattern === STYLESHEET) ? [] : [[STYLESHEET, ours()] as const]),
    ...entries.filter(([pattern, entry]) => pattern !== STYLESHEET && !isOurs(entry)),
  ]);
}
