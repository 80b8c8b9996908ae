import { delimiter, dirname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type * as Sass from 'sass';
import type { Compilation } from './compilation.js';
import { SassImporter, syntaxOf } from './imports/sass-importer.js';
import { loadCompiler } from './load-compiler.js';
import { type TracedCss, tracerOf, withoutPrefix } from './source-map.js';
import { StylesheetError } from './stylesheet-error.js';

export function compileSass(
  source: string,
  file: string,
  { project, dependencies, budget }: Compilation,
): TracedCss {
  const sass = loadCompiler<typeof Sass>(['sass', 'sass-embedded'], file, project.root, dependencies);
  const { additionalData, loadPaths, includePaths, importers = [], ...options } = project.sass ?? {};
  const prefix = additionalData ? `${additionalData}\n` : '';
  // `includePaths` is the older name, which many webpack and Next.js configs still have.
  const folders = [project.loadPaths, loadPaths, includePaths, process.env.SASS_PATH?.split(delimiter)];
  const importer = new SassImporter(file, {
    project: { ...project, loadPaths: folders.flat().filter((folder) => typeof folder === 'string') },
    dependencies,
    budget,
  });

  try {
    const { css, sourceMap, loadedUrls } = sass.compileString(prefix + source, {
      logger: sass.Logger.silent,
      ...options,
      url: pathToFileURL(file),
      syntax: syntaxOf(file),
      style: 'expanded',
      charset: false,
      sourceMap: true,
      importer: importer.hooks,
      importers: [
        ...(importers as Sass.Importer<'sync'>[]),
        importer.hooks,
        ...(sass.NodePackageImporter ? [new sass.NodePackageImporter(dirname(file))] : []),
      ],
    });
    for (const url of loadedUrls) if (url.protocol === 'file:') dependencies.add(fileURLToPath(url));
    return { css, trace: tracerOf(sourceMap, (place) => withoutPrefix(place, file, prefix)) };
  } catch (error) {
    const { span, sassMessage } = error as Partial<Sass.Exception>;
    if (!span || sassMessage === undefined) throw error;
    const place = {
      file: span.url?.protocol === 'file:' ? fileURLToPath(span.url.href) : file,
      line: span.start.line + 1,
      column: span.start.column + 1,
    };
    const reason = sassMessage.startsWith("Can't find stylesheet") ? importer.lastMiss : undefined;
    throw StylesheetError.at(withoutPrefix(place, file, prefix), reason ?? sassMessage);
  }
}
