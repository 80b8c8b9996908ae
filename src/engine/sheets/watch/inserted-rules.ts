import { descriptorOf } from './intercept.js';

const INSERTED: unique symbol = Symbol.for('stylesnap.inserted');
/** The members that lead into each kind of rule, by its class. A DOM library may lack all but the first two. */
const WAYS_IN = {
  CSSStyleRule: ['style', 'selectorText', 'styleMap', 'cssRules', 'insertRule', 'deleteRule'],
  CSSMediaRule: ['cssRules', 'media', 'insertRule', 'deleteRule'],
  CSSLayerBlockRule: ['cssRules', 'insertRule', 'deleteRule'],
  CSSKeyframesRule: ['cssRules', 'name', 'findRule', 'appendRule', 'deleteRule'],
};

/** A rule as it was given to `insertRule`. */
export interface InsertedRule {
  readonly text: string;
  /** How the DOM library printed it before any edit. Undefined while no script can have made one. */
  printed: string | undefined;
  /** Set where the library refused the rule, and an empty one holds its place. */
  readonly isRefused: boolean;
}

type MarkedRule = CSSRule & { [INSERTED]?: InsertedRule };

export function insertedAs(rule: MarkedRule): InsertedRule | undefined {
  return rule[INSERTED];
}

/** How the DOM library prints an inserted rule that has not been edited. */
export function printedOf(rule: MarkedRule): string | undefined {
  const inserted = rule[INSERTED];
  if (!inserted || inserted.printed !== undefined) return inserted?.printed;
  // Printing may read the rule's members, which would lead here again.
  inserted.printed = '';
  return (inserted.printed = rule.cssText);
}

/**
 * Keeps the text that is given to `insertRule`, as a simulated DOM merges declarations that repeat a property and drops
 * what it does not know. Libraries insert before we can know of their sheet, so this is done on the prototype. That may
 * be shared between test files, so the hook keeps no state and is added once.
 */
export function keepInsertedRules(): void {
  const prototype = (globalThis.CSSStyleSheet as typeof CSSStyleSheet | undefined)?.prototype;
  const original =
    prototype && (Reflect.get(prototype, 'insertRule') as CSSStyleSheet['insertRule'] | undefined);
  if (!original || INSERTED in original || String(original).includes('[native code]')) return;

  const insert = original;
  const { defineProperty, getPrototypeOf } = Reflect;
  const printsLate = printBeforeEdits();
  function insertRule(this: CSSStyleSheet, ...args: [text: string, index?: number]): number {
    const [text, place] = args;
    let isRefused = false;
    let index: number;
    try {
      index = insert.apply(this, args);
    } catch (error) {
      // jsdom 20 cannot parse these, though a browser can.
      if (!/^\s*@(?:container|layer|scope|starting-style)\b[^{]*\{/.test(text)) throw error;
      index = insert.call(this, '@media not all {}', place);
      isRefused = true;
    }
    const rule = this.cssRules[index ?? 0];
    if (rule && typeof text === 'string') {
      const printed = printsLate.includes(getPrototypeOf(rule)) ? undefined : rule.cssText;
      defineProperty(rule, INSERTED, { value: { text, printed, isRefused } });
    }
    return index;
  }
  Reflect.set(prototype, 'insertRule', Object.assign(insertRule, { [INSERTED]: true }));
}

/**
 * jsdom 31 parses a rule's values only when they are read, and to print each new rule would slow down rendering. Where
 * every way into a rule is on its prototype, the rule is printed when one is first used. Returns those prototypes.
 */
function printBeforeEdits(): (object | null)[] {
  const hooked = Object.entries(WAYS_IN).flatMap(([name, keys]) => hookMembers(name, keys, printedOf) ?? []);
  // No hook sees `keyframes[0]`, so a step that is used goes back through its parent's `cssRules`.
  if (hooked.includes(globalThis.CSSKeyframesRule?.prototype))
    hookMembers(
      'CSSKeyframeRule',
      ['style', 'keyText'],
      ({ parentRule }) => (parentRule as CSSKeyframesRule | null)?.cssRules,
    );
  return hooked;
}

/** Calls `before` at each use of some members of a class. Returns its prototype, unless the first two are not there. */
function hookMembers(
  className: string,
  keys: readonly string[],
  before: (rule: CSSRule) => unknown,
): object | undefined {
  const { prototype } = (Reflect.get(globalThis, className) ?? {}) as { prototype?: object };
  if (!prototype || !keys.slice(0, 2).every((key) => key in prototype)) return undefined;
  const { apply } = Reflect;
  for (const key of keys) {
    const descriptor = descriptorOf(prototype, key);
    for (const part of ['get', 'set', 'value']) {
      const original: unknown = descriptor && Reflect.get(descriptor, part);
      if (!descriptor || typeof original !== 'function') continue;
      Reflect.set(descriptor, part, function (this: CSSRule, ...args: unknown[]): unknown {
        before(this);
        return apply(original, this, args);
      });
      Reflect.defineProperty(prototype, key, descriptor);
    }
  }
  return prototype;
}
