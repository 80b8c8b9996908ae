import { dirname } from 'node:path';
import type { Compilation } from '../compilation.js';
import type { Dependencies } from '../compiled.js';
import { findUp } from '../project-path.js';
import { trackScript } from '../script-files.js';
import { type TracedCss, tracerOf } from '../source-map.js';
import { StylesheetError } from '../stylesheet-error.js';
import { findConfig } from './find-config.js';
import { runPostcss } from './thread.js';

const LOCK_FILES = ['package-lock.json', 'yarn.lock', 'pnpm-lock.yaml', 'bun.lock'];

/** Runs the project's PostCSS config, if it has one. */
export function applyProjectPostcss(
  input: TracedCss,
  file: string,
  { project, dependencies }: Compilation,
): TracedCss {
  const config = findConfig(file, project, dependencies);
  if (!config) return input;
  const configFiles: Dependencies = new Set();
  trackScript(config, configFiles);
  // Plugins change with their versions and with the browsers that they target.
  for (const names of [LOCK_FILES, ['.browserslistrc', 'browserslist'], ['package.json']])
    findUp(dirname(config), names, configFiles);

  const outcome = runPostcss({ css: input.css, file, config, root: project.root }, configFiles);
  for (const each of configFiles) dependencies.add(each);
  if ('reason' in outcome) {
    const { reason, file: faulty = file, line, column = 1 } = outcome;
    const place = faulty === file && line !== undefined ? input.trace(line, column) : undefined;
    throw StylesheetError.at(place ?? { file: faulty, line, column }, `${reason} (while running ${config})`);
  }
  for (const dependency of outcome.dependencies) dependencies.add(dependency);
  return {
    css: outcome.css,
    trace: tracerOf(outcome.map, (place) =>
      place.file === file ? input.trace(place.line, place.column) : place,
    ),
  };
}
