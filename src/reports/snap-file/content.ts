import { Cursor, Mismatch } from './cursor.js';
import { parseHtml } from './parse-html.js';
import { type Printed, type PrintedElement, rootsOf } from './printed.js';
import { lineCount } from './read-text.js';
import { ValueReader } from './value-reader.js';

/** What the text of one snapshot holds. */
export interface Content {
  readonly kind: 'markup' | 'css' | 'diff' | 'value';
  readonly css: string;
  readonly roots: readonly PrintedElement[];
  /** What the roots were found in, unless that is a string of HTML. */
  readonly value?: Printed;
}

const DIFF = /^"?Snapshot Diff:\n/;
const STARTS_AS_CSS = /^(?!["<{]|\[\n)(?:\/\*.*\*\/\n\n)?(?:[^\n]+,\n)*(?:@[^\n]+;\n|[^\n]+ \{\n(?! *["<]))/;
const HTML = /^\s*<(?:[a-z][\w:-]*[\s/>]|!--|!doctype)[^]*>\s*$|^<[a-z]+>$/i;
/** The indentation of snapshots, unless `snapshotFormat` changes it. */
const STEPS = ['  ', '    '];

export function contentOf(text: string): Content {
  if (DIFF.test(text)) return { kind: 'diff', css: '', roots: [] };
  const whole = readValue(text, 0, 0);
  if (whole) return whole;
  if (!STARTS_AS_CSS.test(text)) return { kind: 'value', css: '', roots: [] };
  let [line, counted] = [0, 0];
  // The CSS block ends with the first rule that a value follows.
  for (const { index } of text.matchAll(/(?<=^\}\n\n)[^.@#/]/gm)) {
    line += lineCount(text.slice(counted, index)) - 1;
    counted = index;
    const rest = readValue(text, index, line);
    if (rest) return { ...rest, css: `${text.slice(0, index)}${rest.css}`.trim() };
  }
  return text.endsWith('}') ? { kind: 'css', css: text, roots: [] } : { kind: 'value', css: '', roots: [] };
}

function readValue(text: string, offset: number, line: number): Content | undefined {
  for (const step of STEPS) {
    const reader = new ValueReader(new Cursor(text, offset, line), step);
    try {
      return describe(reader.readAll(), reader.nestedCss.join('\n\n'), line);
    } catch (error) {
      if (!(error instanceof Mismatch)) throw error;
    }
  }
  const rest = text.slice(offset);
  return HTML.test(rest) ? { kind: 'markup', css: '', roots: [parseHtml(rest, line)] } : undefined;
}

function describe(value: Printed, css: string, line: number): Content {
  const isHtml = value.kind === 'string' && HTML.test(value.text);
  const roots = isHtml ? [parseHtml(unescapeQuotes(value.text), line)] : rootsOf(value);
  return { kind: roots.length > 0 ? 'markup' : 'value', css, roots, value: isHtml ? undefined : value };
}

/** Before Jest 29, and with `escapeString`, each quote in a string has a backslash. */
function unescapeQuotes(text: string): string {
  return /(?<!\\)"/.test(text) ? text : text.replace(/\\(["\\])/g, '$1');
}
