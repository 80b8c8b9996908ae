import fs from 'node:fs';
import path from 'node:path';
import type { StylableConfig } from '@stylable/core';
import type { Dependencies } from '../compiled.js';
import type { Project } from '../options.js';
import { findUp, isFile, isFolder, optionPath, probe } from '../project-path.js';
import { StylesheetError } from '../stylesheet-error.js';
import { requireUserModule } from '../user-module.js';

interface ConfigModule {
  readonly default?: ConfigModule;
  readonly defaultConfig?: (fileSystem: object) => Partial<StylableConfig>;
}

const CONFIG_NAMES = ['js', 'cjs', 'mjs'].map((extension) => `stylable.config.${extension}`);

/** Stylable and its configs expect the functions of `fs` and `path` in one object. */
export const FILE_SYSTEM: typeof fs & typeof path = Object.assign(Object.create(fs), {
  ...path,
  fileExistsSync: isFile,
  directoryExistsSync: isFolder,
  readJsonFileSync: (file: string): unknown => JSON.parse(fs.readFileSync(file, 'utf8')),
  cwd: () => process.cwd(),
});

/** What the project's `stylable.config.js` gives to every Stylable integration. */
export function loadStylableConfig(
  { root, stylableConfig }: Project,
  dependencies: Dependencies,
): Partial<StylableConfig> {
  if (stylableConfig === false) return {};
  const file =
    stylableConfig === undefined
      ? findUp(root, CONFIG_NAMES, dependencies)
      : optionPath(root, stylableConfig);
  if (!file) return {};
  if (!probe(file, dependencies))
    throw new StylesheetError(`The stylableConfig option names ${file}, which does not exist.`);
  try {
    const loaded = requireUserModule(file, dependencies) as ConfigModule;
    return (loaded.defaultConfig ?? loaded.default?.defaultConfig)?.(FILE_SYSTEM) ?? {};
  } catch (error) {
    throw StylesheetError.at({ file }, `Cannot load the Stylable config. ${(error as Error).message}`);
  }
}
