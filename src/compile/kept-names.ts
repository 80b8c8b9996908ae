import { unescapeCss } from '../engine/css/identifier.js';
import type { SheetRecord } from '../engine/sheets/record.js';
import type { Compiled } from './compiled.js';

const MARKED_NAME = /(\.)?((?:[\w\-\u0080-\uffff]|\\[\da-f]{1,6}\s?|\\.)+)/gi;

/** Makes a CSS Module export each class with its source name after it. The rules keep the generated names alone. */
export function keepSourceNames(compiled: Compiled): Compiled {
  const { records, exports } = compiled;
  if (exports.kind !== 'module') return compiled;
  const sourceNames = new Map(records.flatMap(classesOf));
  const withSourceName = (word: string): string =>
    sourceNames.has(word) ? `${word} ${sourceNames.get(word)}` : word;
  const values = Object.entries(exports.values).map(([key, value]) => [
    key,
    value.replace(/\S+/g, withSourceName),
  ]);
  return {
    ...compiled,
    records: records.map((record) => (record.names ? { ...record, keepsNames: true } : record)),
    exports: { ...exports, values: Object.fromEntries(values) },
  };
}

/** A module also names ids and animations. A name that the CSS lacks is a class whose empty rule was dropped. */
function classesOf({ names = [], css }: SheetRecord): [generated: string, name: string][] {
  if (names.length === 0) return [];
  const classes = new Set<string>();
  const others = new Set<string>();
  for (const [, mark, name = ''] of css.matchAll(MARKED_NAME))
    (mark === '.' ? classes : others).add(unescapeCss(name));
  return names
    .filter(({ generated, name }) => generated !== name && (classes.has(generated) || !others.has(generated)))
    .map(({ generated, name }) => [generated, name]);
}
