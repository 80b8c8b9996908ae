import { descriptorOf } from './intercept.js';

const INSERTED: unique symbol = Symbol.for('stylesnap.inserted');
/** All the ways into a style rule. */
const EDITING_MEMBERS = ['style', 'styleMap', 'selectorText', 'cssRules', 'insertRule', 'deleteRule'];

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
      const printed = getPrototypeOf(rule) === printsLate ? undefined : rule.cssText;
      defineProperty(rule, INSERTED, { value: { text, printed, isRefused } });
    }
    return index;
  }
  Reflect.set(prototype, 'insertRule', Object.assign(insertRule, { [INSERTED]: true }));
}

/**
 * jsdom 31 parses a rule's values only when they are read, and to print each new rule would slow down rendering. Where
 * every way into a style rule is on its prototype, the rule is printed when one is first used. Returns that prototype.
 */
function printBeforeEdits(): object | undefined {
  const prototype = (globalThis.CSSStyleRule as typeof CSSStyleRule | undefined)?.prototype;
  if (!prototype || !['style', 'selectorText'].every((key) => key in prototype)) return undefined;
  const { apply } = Reflect;
  for (const key of EDITING_MEMBERS) {
    const descriptor = descriptorOf(prototype, key);
    for (const part of ['get', 'set', 'value']) {
      const original: unknown = descriptor && Reflect.get(descriptor, part);
      if (!descriptor || typeof original !== 'function') continue;
      Reflect.set(descriptor, part, function (this: MarkedRule, ...args: unknown[]): unknown {
        printedOf(this);
        return apply(original, this, args);
      });
      Reflect.defineProperty(prototype, key, descriptor);
    }
  }
  return prototype;
}
