import type { IndexedRule } from '../rules/rule-index.js';
import type { TreeElement } from '../tree/element.js';
import type { Cascade } from './cascade.js';

/** Hears what tests do with styles. There is a listener only while `stylesnap/coverage` is on. */
export interface UsageListener {
  /** Elements that a test prints or asserts on. */
  met(elements: readonly TreeElement[]): void;
  printed(rules: readonly IndexedRule[]): void;
  /** The rules that won in an assertion that passed. */
  asserted(rules: readonly (IndexedRule | undefined)[]): void;
  /** A `toHaveCssStyle` assertion that passed. */
  assertedComputed(cascade: Cascade, element: TreeElement, longhands: readonly string[]): void;
}

// Global, so that the CommonJS and the ESM build share it.
const USAGE: unique symbol = Symbol.for('stylesnap.usage');
const globals = globalThis as { [USAGE]?: { listener?: UsageListener } };

export function usage(): { listener?: UsageListener } {
  return (globals[USAGE] ??= {});
}
