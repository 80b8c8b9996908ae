import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Dependencies } from '../compiled.js';
import { namesWith } from '../fingerprint.js';
import type { Project } from '../options.js';
import { foldersUpFrom, optionPath, probe } from '../project-path.js';
import { readSource } from '../source-text.js';
import { StylesheetError } from '../stylesheet-error.js';

const SCRIPTS = ['.js', '.mjs', '.cjs', '.ts', '.mts', '.cts'];
const RC_NAMES = ['', '.json', ...SCRIPTS, '.yaml', '.yml'].map((extension) => `postcssrc${extension}`);
/** In the order of postcss-loader. */
const NAMES = [
  ...SCRIPTS.map((extension) => `postcss.config${extension}`),
  ...RC_NAMES.map((name) => `.${name}`),
];

/** The config that is nearest to a stylesheet, as postcss-loader finds it, or else the project's, as Vite does. */
export function findConfig(
  file: string,
  { root, postcss }: Project,
  dependencies: Dependencies,
): string | undefined {
  if (postcss === false) return undefined;
  if (postcss !== undefined) {
    const config = optionPath(root, postcss);
    if (probe(config, dependencies)) return config;
    throw new StylesheetError(`The postcss option names ${config}, which does not exist.`);
  }
  // A config that a package was published with is for its own build, and its plugins are not installed.
  const starts = /[\\/]node_modules[\\/]/.test(file) ? [root] : [dirname(file), root];
  for (const folder of new Set(starts.flatMap((start) => [...foldersUpFrom(start)]))) {
    const config =
      manifestWithConfig(folder, dependencies) ??
      firstIn(folder, NAMES, dependencies) ??
      firstIn(join(folder, '.config'), RC_NAMES, dependencies);
    if (config) return config;
  }
  return undefined;
}

function manifestWithConfig(folder: string, dependencies: Dependencies): string | undefined {
  const manifest = join(folder, 'package.json');
  const text = probe(manifest, dependencies) ? readSource(manifest) : '';
  if (!text.includes('"postcss"')) return undefined;
  try {
    return 'postcss' in JSON.parse(text) ? manifest : undefined;
  } catch (error) {
    throw StylesheetError.at({ file: manifest }, `It is not valid JSON. ${(error as Error).message}`);
  }
}

function firstIn(folder: string, names: readonly string[], dependencies: Dependencies): string | undefined {
  dependencies.add(namesWith('postcss', folder));
  try {
    const present = readdirSync(folder);
    const name = names.find((each) => present.includes(each));
    return name && join(folder, name);
  } catch {
    // The folder is not there, or cannot be listed.
    return undefined;
  }
}
