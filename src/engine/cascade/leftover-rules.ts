// styled-components writes `& + &` with the component's id, which all its variants share, and never takes a rule back.
// So a rule for the props of an earlier test would style this one's elements.
import { oncePer } from '../css/once-per.js';
import { isReadingAsFormat1 } from '../rules/format-1-reading.js';
import type { Sheet } from '../sheets/sheet.js';
import type { StyleSet } from '../rules/style-set.js';
import type { TreeElement } from '../tree/element.js';
import type { PatchedTree } from './patched-tree.js';

interface Fiber {
  readonly return: Fiber | null;
  readonly dependencies?: { readonly firstContext: ContextRead | null } | null;
}

interface ContextRead {
  readonly memoizedValue?: { readonly styleSheet?: { toString(): string } };
  readonly next: ContextRead | null;
}

const SEPARATOR = '/*!sc*/\n';
const GROUP_END = /^data-styled\.g\d+\[id="(.+)"\]\{content:"(.*)"\}$/;
// A selector that starts with a class and names the same one again.
const NAMES_ITSELF = /(?:^|[{,])\s*\.([\w-]+)(?![\w-])[^{,]*\.\1(?![\w-])/;

const namesItself = oncePer(({ attributes, css }: Sheet) =>
  Boolean(attributes && 'data-styled' in attributes && NAMES_ITSELF.test(css ?? '')),
);
const known = new WeakMap<StyleSet, { sheets: number; variants: Map<string, string[]> }>();

/** Whether a rule was written only for variants of a component that are not rendered now. */
export function isLeftOver(sheet: Sheet, styles: StyleSet, element: TreeElement, tree: PatchedTree): boolean {
  if (!sheet.css || !namesItself(sheet) || isReadingAsFormat1()) return false;
  const variants = variantsByRule(styles, element)?.get(sheet.css);
  if (!variants) return false;
  const isVariant = (each: TreeElement): boolean => each.classes.some((name) => variants.includes(name));
  if (isVariant(element)) return false;
  const top = [element, ...tree.ancestors(element)].at(-1) ?? element;
  for (const other of tree.descendants(top)) if (isVariant(other)) return false;
  return true;
}

function variantsByRule(styles: StyleSet, element: TreeElement): Map<string, string[]> | undefined {
  if (known.get(styles)?.sheets !== styles.sheets.length) {
    const output = librarySheetOf(element)?.toString();
    if (output === undefined) return undefined;
    known.set(styles, { sheets: styles.sheets.length, variants: readOutput(output) });
  }
  return known.get(styles)?.variants;
}

/** The library's own sheet, from the context that the nearest styled component has read. */
function librarySheetOf({ source, pseudo, parent }: TreeElement): { toString(): string } | undefined {
  if (pseudo && parent) return librarySheetOf(parent);
  const key = Object.keys(source ?? {}).find((name) =>
    /^(?:__reactFiber\$|__reactInternalInstance\$|_fiber$)/.test(name),
  );
  for (
    let fiber = key ? (Reflect.get(source as object, key) as Fiber | null) : null;
    fiber;
    fiber = fiber.return
  ) {
    for (let read = fiber.dependencies?.firstContext; read; read = read.next)
      if (read.memoizedValue?.styleSheet) return read.memoizedValue.styleSheet;
  }
  return undefined;
}

/** Reads the text that the library gives a server: each component's rules, then its variants' classes in order. */
function readOutput(output: string): Map<string, string[]> {
  const variants = new Map<string, string[]>();
  let rules: string[] = [];
  for (const text of output.split(SEPARATOR)) {
    const [, id, list] = GROUP_END.exec(text) ?? [];
    if (!id) {
      rules.push(text);
      continue;
    }
    const owners = id.startsWith('sc-global') ? [] : ownersOf(rules, list?.split(',').filter(Boolean) ?? []);
    for (const [index, owner] of owners.entries()) {
      const rule = rules[index] ?? '';
      if (!rule.includes(`.${owner}`)) variants.set(rule, [...(variants.get(rule) ?? []), owner]);
    }
    rules = [];
  }
  return variants;
}

/** The variant that each rule was written for. None where that cannot be told. */
function ownersOf(rules: readonly string[], names: readonly string[]): string[] {
  const named = rules.map((rule) => names.find((name) => rule.includes(`.${name}`)));
  const evenly = rules.map((_, index) => names[Math.floor((index * names.length) / rules.length)] ?? '');
  const startsEach = named[0] !== undefined && names.every((name) => named.includes(name));
  if (startsEach) return named.map((_, index) => named.slice(0, index + 1).findLast(Boolean) ?? '');
  const isEven = rules.length % names.length === 0 && named.every((name, at) => !name || name === evenly[at]);
  return isEven ? evenly : [];
}
