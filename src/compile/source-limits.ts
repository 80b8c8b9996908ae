import { LIMITS } from '../engine/input/limits.js';
import { StylesheetError } from './stylesheet-error.js';

const HIDES_BRACES = String.raw`\\[^]|/\*[^]*?(?:\*/|$)|"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'|url\([^"'()]*\)`;
const IN_CSS = new RegExp(`${HIDES_BRACES}|[{}]`, 'gi');
const IN_PREPROCESSOR = new RegExp(`${HIDES_BRACES}|//.*|[{}]`, 'gi');

/** Our parser has the same limits, but a compiler could work for minutes before it gets there. */
export function withinLimits(source: string, file: string): string {
  if (source.length > LIMITS.sheetSize) {
    throw StylesheetError.at(
      { file },
      `It has more than ${LIMITS.sheetSize.toLocaleString('en-US')} characters. Split it, or import only what the test needs.`,
    );
  }
  if (source.split('{', LIMITS.nesting + 2).length <= LIMITS.nesting + 1) return source;
  let depth = 0;
  for (const { 0: token, index } of source.matchAll(/\.css$/i.test(file) ? IN_CSS : IN_PREPROCESSOR)) {
    if (token === '}') depth = Math.max(0, depth - 1);
    if (token !== '{' || ++depth <= LIMITS.nesting) continue;
    const lines = source.slice(0, index + 1).split('\n');
    throw StylesheetError.at(
      { file, line: lines.length, column: lines.at(-1)?.length, source },
      `Blocks are nested more than ${LIMITS.nesting} deep. Is a bracket left open?`,
    );
  }
  return source;
}
