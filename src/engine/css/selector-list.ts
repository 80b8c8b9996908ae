import { LIMITS, LimitError } from '../input/limits.js';
import { oncePer } from './once-per.js';
import { resolveAtTop, resolveInScope, resolveNesting } from './nesting.js';
import { parseSelectors } from './parse-selector.js';
import { isPseudo, type PseudoSelector, type Selector, SelectorSyntaxError, simplesOf } from './selector.js';
import { validated } from './selector-validity.js';

interface Resolved {
  readonly selectors: readonly Selector[];
  readonly unknown: readonly PseudoSelector[];
}

/** A rule's selectors. Most rules never come near an element, so they are parsed on first use. */
export class SelectorList {
  private resolved: Resolved | undefined;

  constructor(
    readonly text: string,
    /** What `&` stands for. */
    readonly parent?: SelectorList | 'scope',
  ) {}

  /** With nesting resolved. Empty when the text is malformed. */
  get selectors(): readonly Selector[] {
    return this.resolve().selectors;
  }

  /** The pseudo-classes and pseudo-elements for which Chromium drops the whole rule. */
  get unknownPseudos(): readonly PseudoSelector[] {
    return this.resolve().unknown;
  }

  private resolve(): Resolved {
    this.resolved ??= withinLimit(this.parse(), this.text);
    return this.resolved;
  }

  /** An `&` counts as written even where `:is()` has dropped the selector that holds it. */
  private forgivesNesting(own: readonly Selector[]): boolean {
    const [only, other] = own;
    if (!only || other || simplesOf(only).some(({ kind }) => kind === 'nesting')) return false;
    return /:(?:is|where)\([^"'\\[]*&/i.test(this.text);
  }

  private parse(): Resolved {
    const { parent } = this;
    const unknown = parent instanceof SelectorList ? [...parent.unknownPseudos] : [];
    let own: Selector[];
    try {
      own = parseSelectors(this.text).map((selector) => validated(selector, unknown));
    } catch (error) {
      if (error instanceof SelectorSyntaxError) return { selectors: [], unknown };
      throw error;
    }
    if (parent === 'scope') return { selectors: resolveInScope(own), unknown };
    if (parent)
      return {
        selectors:
          parent.selectors.length > 0 ? resolveNesting(own, parent.selectors, this.forgivesNesting(own)) : [],
        unknown,
      };
    return { selectors: own.some(([first]) => first?.combinator) ? [] : own.map(resolveAtTop), unknown };
  }
}

/** Each `&` shares its parent's selectors, so their number can double at each level while the objects stay few. */
const sizeOf: (selectors: readonly Selector[]) => number = oncePer((selectors) => {
  let size = 0;
  for (const selector of selectors) {
    for (const { simples } of selector) {
      for (const simple of simples)
        size += 1 + (isPseudo(simple) && simple.selectors ? sizeOf(simple.selectors) : 0);
    }
  }
  return size;
});

function withinLimit(resolved: Resolved, text: string): Resolved {
  if (sizeOf(resolved.selectors) <= LIMITS.selectorSize) return resolved;
  const excess = `the selector "${text.slice(0, 40)}", which has more than %d parts once its nesting is resolved`;
  throw new LimitError('selectorSize', excess, 'Nest less deeply, or repeat "&" less.');
}
