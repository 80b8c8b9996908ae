const INSERTED: unique symbol = Symbol.for('stylesnap.inserted');

/** A rule as it was given to `insertRule`, and as the DOM library printed it straight after. */
export interface InsertedRule {
  readonly text: string;
  readonly printed: string;
  /** Set where the library refused the rule, and an empty one holds its place. */
  readonly isRefused: boolean;
}

type MarkedRule = CSSRule & { [INSERTED]?: InsertedRule };

export function insertedAs(rule: MarkedRule): InsertedRule | undefined {
  return rule[INSERTED];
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
  const { defineProperty } = Reflect;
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
    if (rule && typeof text === 'string')
      defineProperty(rule, INSERTED, { value: { text, printed: rule.cssText, isRefused } });
    return index;
  }
  Reflect.set(prototype, 'insertRule', Object.assign(insertRule, { [INSERTED]: true }));
}
