import { parseSelectors } from '../../css/parse-selector.js';
import { parseStylesheet } from '../../css/parse-stylesheet.js';
import { checkKeys } from '../../input/check-keys.js';
import { splitClasses } from '../../tree/element.js';
import { copiesOf } from './live-css.js';
import { readRecord } from './read-record.js';
import type { SheetRecord } from '../record.js';
import { openRegistry } from './registry.js';

export interface SheetDescription {
  css: string;
  /** Source names to generated ones: `{ root: 'Button◼root' }`. */
  classes?: Readonly<Record<string, string>>;
  /** State names to selectors: `{ busy: '[data-busy]' }`. `$0` stands for a parameter. */
  states?: Readonly<Record<string, string>>;
  /** Part names to selectors, relative to their owner: `{ label: '> .label' }`. */
  parts?: Readonly<Record<string, string>>;
}

const FIELDS = ['css', 'classes', 'states', 'parts'];

/** Brings in the CSS of any styling system. Returns a function that removes it. */
export function registerSheet(sheet: SheetDescription): () => void {
  check(sheet);
  const { css, classes = {}, states = {}, parts = {} } = sheet;
  const locals = Object.entries(classes).map(([name, generated]) => ({
    name,
    classes: splitClasses(generated),
  }));
  const registry = openRegistry();
  const id = `registered:${Math.random()}:${registry.entries.length}`;
  const stylesheet = parseStylesheet(css);
  const record: SheetRecord = {
    id,
    css,
    ...copiesOf(stylesheet, css),
    locals,
    names: locals.flatMap(({ name, classes: [generated] }) => (generated ? [{ name, generated }] : [])),
    sharedType: {
      states: mapValues(states, (selector) => ({
        selector,
        parameter: selector.includes('$0') ? { type: 'string' } : undefined,
      })),
      parts: mapValues(parts, (selector) => ({
        selectors: [selector.includes('&') ? selector : `& ${selector}`],
      })),
    },
  };
  readRecord(record, stylesheet);
  registry.add(record);
  return () => registry.remove(id);
}

function mapValues<Value>(
  table: Readonly<Record<string, string>>,
  map: (text: string) => Value,
): Record<string, Value> {
  return Object.fromEntries(Object.entries(table).map(([name, text]) => [name, map(text)]));
}

function check(sheet: SheetDescription): void {
  if (typeof sheet?.css !== 'string')
    throw new TypeError('registerSheet needs the CSS as text: registerSheet({ css }).');
  checkKeys(sheet, FIELDS, 'registerSheet', 'field');
  for (const field of ['classes', 'states', 'parts'] as const) {
    const table: unknown = sheet[field];
    if (table === undefined) continue;
    if (typeof table !== 'object' || table === null || Array.isArray(table))
      throw new TypeError(`registerSheet needs an object for ${field}, keyed by name.`);
    for (const [name, text] of Object.entries(table)) {
      if (typeof text !== 'string') throw new TypeError(`registerSheet needs a string for ${field}.${name}.`);
      try {
        if (field !== 'classes') parseSelectors(text.replaceAll('$0', 'x'));
      } catch (cause) {
        throw new TypeError(`registerSheet needs a selector for ${field}.${name}, but got "${text}".`, {
          cause,
        });
      }
    }
  }
}
