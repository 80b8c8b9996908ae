import { ownEntry } from '../input/own-entry.js';
import recorded from './defaults.json';
import { parseDeclarations } from './parse-stylesheet.js';
import { SelectorList } from './selector-list.js';
import type { Declaration, StyleRule, Stylesheet } from './stylesheet.js';

/** `baseSelect` is for a `<select>` under `appearance: base-select`, and what is in it. */
export type DefaultSheet = 'html' | 'baseSelect' | 'svg';

/** Chromium's own stylesheet for a kind of element. `scripts/record-defaults.mjs` records it. */
export function defaultStylesheet(name: DefaultSheet): Stylesheet {
  return {
    rules: recorded[name].map(ruleOf),
    keyframes: [],
    descriptorRules: [],
    layers: [],
    refusals: [],
  };
}

/** Undefined for a colour that is the user's choice, such as `highlight`. */
export function systemColor(name: string, isDark: () => boolean): string | undefined {
  return ownEntry<string[]>(recorded.colors, name)?.[isDark() ? 1 : 0];
}

/** A test meets few kinds of element, so a rule's body is parsed on first use. */
function ruleOf(text: string): StyleRule {
  const brace = text.indexOf(' { ');
  let declarations: Declaration[] | undefined;
  return {
    selectorList: new SelectorList(text.slice(0, brace)),
    get declarations() {
      return (declarations ??= parseDeclarations(text.slice(brace + 3, -2)));
    },
    blocks: [],
    layer: [],
    offset: 0,
    line: 1,
    column: 1,
  };
}
