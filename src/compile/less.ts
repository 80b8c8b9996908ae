import { resolve } from 'node:path';
import type { Compilation } from './compilation.js';
import { type LessApi, projectFilesPlugin } from './imports/less-files.js';
import { ruleLinesPlugin } from './less-rule-lines.js';
import { loadCompiler } from './load-compiler.js';
import { optionPath } from './project-path.js';
import { type TracedCss, tracerOf, withoutPrefix } from './source-map.js';
import { type Place, StylesheetError } from './stylesheet-error.js';

interface LessCompiler extends LessApi {
  readonly ParseTree: new (root: object, imports: Imports) => { toCSS(options: object): Less.RenderOutput };
  parse(
    source: string,
    options: object,
    done: (error: Less.RenderError | null, root: object, imports: Imports, options: object) => void,
  ): void;
}

interface Imports {
  readonly contents: Readonly<Record<string, string>>;
}

// The time that Less takes for a source map grows with the square of a file's size: half a minute for 500 kB.
const LONGEST_MAPPED_FILE = 150_000;

export function compileLess(source: string, file: string, compilation: Compilation): TracedCss {
  const { project, dependencies } = compilation;
  const less = loadCompiler<LessCompiler>(['less'], file, project.root, dependencies);
  const { additionalData, paths, plugins = [], ...options } = project.less ?? {};
  const prefix = additionalData ? `${additionalData}\n` : '';
  const folders = [paths, project.loadPaths].flat().filter((folder) => typeof folder === 'string');

  const faults: unknown[] = [];
  const result: { error?: Less.RenderError; output?: Less.RenderOutput } = {};
  // With `syncImport`, Less calls back before it returns.
  const settings = {
    ...options,
    filename: file,
    syncImport: true,
    paths: folders.map((folder) => optionPath(project.root, folder)),
    plugins: [projectFilesPlugin(less, compilation, faults), ruleLinesPlugin, ...(plugins as object[])],
  };
  less.parse(prefix + source, settings, (error, root, imports, parsedOptions) => {
    try {
      if (error) throw error;
      const isMapped = Object.values(imports.contents).every(({ length }) => length <= LONGEST_MAPPED_FILE);
      const sourceMap = isMapped && { disableSourcemapAnnotation: true };
      result.output = new less.ParseTree(root, imports).toCSS({ ...parsedOptions, sourceMap });
    } catch (fault) {
      result.error = fault as Less.RenderError;
    }
  });
  if (faults.length > 0) throw faults[0];
  const { error, output } = result;
  if (error?.message === 'Maximum call stack size exceeded')
    throw StylesheetError.at({ file }, 'It nests too deeply, or an import or a mixin repeats without end.');
  if (!output) {
    const place = {
      file: error?.filename ?? file,
      line: error?.line ?? undefined,
      column: (error?.column ?? 0) + 1,
    };
    throw StylesheetError.at(
      withoutPrefix(place, file, prefix),
      error?.message ?? 'Less did not finish. An asynchronous plugin cannot run here.',
    );
  }
  const follow = (place: Place): Place =>
    withoutPrefix({ ...place, file: resolve(file, '..', place.file) }, file, prefix);
  return { css: output.css, trace: output.map ? tracerOf(output.map, follow) : () => undefined };
}
