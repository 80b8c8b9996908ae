import { stateSelector } from '../../engine/cascade/modifier/custom-state.js';
import { parseSelectors } from '../../engine/css/parse-selector.js';
import { printSimple } from '../../engine/css/print-selector.js';
import { isPseudo, type Selector, type SimpleSelector } from '../../engine/css/selector.js';
import { ownEntry } from '../../engine/input/own-entry.js';
import type { SheetRecord } from '../../engine/sheets/record.js';

/** One way to compile the start of a selector, and the type whose states and parts may follow. */
interface CompiledPrefix {
  readonly text: string;
  readonly type?: number;
}

/** What a selector in a sheet's source names compiles to. A part can stand for several selectors. */
export function compileSelector(selector: Selector, record: SheetRecord): Selector[] {
  return compileText(selector, record).flatMap(parseSelectors);
}

function compileText(selector: Selector, record: SheetRecord, type?: number): string[] {
  let prefixes: CompiledPrefix[] = [{ text: '', type }];
  for (const { combinator, simples } of selector) {
    if (combinator) prefixes = prefixes.map(({ text }) => ({ text: `${text} ${combinator} ` }));
    for (const simple of simples) prefixes = prefixes.flatMap((prefix) => append(prefix, simple, record));
  }
  return prefixes.map(({ text }) => text);
}

function append(
  { text, type }: CompiledPrefix,
  simple: SimpleSelector,
  record: SheetRecord,
): CompiledPrefix[] {
  if (simple.kind === 'class' || simple.kind === 'id') {
    const local = record.locals?.find(({ name }) => name === simple.name);
    const name = local?.classes[0] ?? simple.name;
    return [{ text: text + printSimple({ ...simple, name }), type: local?.type ?? type }];
  }
  if (!isPseudo(simple)) return [{ text: text + printSimple(simple), type }];

  const { kind, name, argument, selectors } = simple;
  const { states, parts } = record.types?.[type ?? -1] ?? {};
  const definition = kind === 'pseudo-class' ? ownEntry(states, name) : undefined;
  if (definition) return [{ text: text + stateSelector({ name, definition, record }, argument), type }];
  const part = kind === 'pseudo-element' ? ownEntry(parts, name) : undefined;
  if (part) return part.selectors.map((each) => ({ text: text + each.slice(1), type: part.type }));
  const inner = selectors?.flatMap((each) => compileText(each, record, type).flatMap(parseSelectors));
  return [{ text: text + printSimple({ ...simple, selectors: inner }), type }];
}
