import { posix } from 'node:path';
import { scopeModule } from '../../compile/css-modules.js';
import { StylesheetError } from '../../compile/stylesheet-error.js';
import { didYouMean } from '../../engine/input/near-names.js';
import { ownEntry } from '../../engine/input/own-entry.js';
import { type CompiledSheet, pairNodes } from './compiled-sheet.js';
import { parseStrictly, withCodeFrame } from './css-outline.js';
import type { MemoryFiles } from './memory-files.js';

/** Compiles a CSS Module, with names such as `button__root`. Plain CSS comes out as it went in. */
export function compileModule(
  path: string,
  files: MemoryFiles,
  importers: readonly string[] = [],
): CompiledSheet {
  const text = files.read(path);
  const source = parseStrictly(text, path);
  const output = source.clone();
  const sheet = { source, output, counterparts: pairNodes(source, output), exports: {}, reports: [] };
  if (importers.length === 0 && !/\.modules?\.css$/.test(path)) return sheet;

  const chain = [...importers, path];
  const readExport = (request: string, name: string): string => {
    const fault = (reason: string): StylesheetError => {
      const { line, col: column } = source.source?.input.fromOffset(Math.max(0, text.indexOf(request))) ?? {};
      return StylesheetError.at({ file: path, line, column, source: text }, reason);
    };
    const other = [posix.resolve(path, '..', request), `/node_modules/${request.replace(/^~/, '')}`].find(
      (each) => files.paths.includes(each),
    );
    if (!other) throw fault(`Cannot find "${request}" among the sources: ${files.paths.join(', ')}.`);
    if (chain.includes(other))
      throw fault(`These modules import each other: ${[...chain, other].join(' → ')}.`);
    const { exports } = compileModule(other, files, chain);
    const value = ownEntry<string>(exports, name);
    if (value !== undefined) return value;
    throw fault(`"${request}" does not export "${name}".${didYouMean(name, Object.keys(exports))}`);
  };
  const namespace = posix
    .basename(path)
    .replace(/(?:\.modules?)?\.css$/, '')
    .replace(/[^\w\-\u0080-\uffff]/g, '');
  const { values } = withCodeFrame(path, text, () =>
    scopeModule(output, path, readExport, (name) => `${namespace}__${name}`),
  );
  return { ...sheet, exports: values };
}
