import { CssSyntaxError } from 'postcss';
import { disguiseNames, revealNames } from '../../compile/prototype-names.js';
import { checkComposesGrowth, checkValueGrowth } from '../../compile/module-growth.js';
import { parseCss } from '../../compile/parse-css.js';
import { StylesheetError } from '../../compile/stylesheet-error.js';
import type { Preprocessed } from './preprocess.js';

/**
 * Readies a CSS Module for Vite: refuses one that would grow without end, and disguises names such as `__proto__`,
 * which would be lost.
 */
export function guardModule(source: string, file: string): string {
  if (!file.endsWith('.css') || !/@value|compose|\.__proto__/i.test(source)) return source;
  let root: ReturnType<typeof parseCss>;
  try {
    root = parseCss(source, file);
  } catch {
    // The project's PostCSS config may have a parser of its own.
    return source;
  }
  try {
    checkValueGrowth(root);
    checkComposesGrowth(root);
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    throw StylesheetError.at({ file, line: error.line, column: error.column }, error.reason);
  }
  return /@value|\.__proto__/i.test(source) ? disguiseNames(source) : source;
}

/** What Vite made of a guarded module, with its names as they were written. */
export function revealModule<Output extends Preprocessed>(output: Output): Output {
  if (!output.modules) return output;
  const entries = Object.entries(output.modules).map((entry) => entry.map(revealNames));
  return { ...output, code: revealNames(output.code), modules: Object.fromEntries(entries) };
}
