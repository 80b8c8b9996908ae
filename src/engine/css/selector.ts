export type Combinator = ' ' | '>' | '+' | '~';

export interface NameSelector {
  readonly kind: 'tag' | 'class' | 'id';
  /** Unescaped. The universal selector is the tag `*`. */
  readonly name: string;
  /** The prefix of a tag, as in `svg|a`. It may be `*` or empty. */
  readonly namespace?: string;
}

export interface AttributeSelector {
  readonly kind: 'attribute';
  readonly name: string;
  readonly operator?: string;
  readonly value?: string;
  readonly quote?: string;
  readonly flag?: 'i' | 's';
}

export interface PseudoSelector {
  readonly kind: 'pseudo-class' | 'pseudo-element';
  /** Without colons. Lower case when native; custom states and parts keep their case. */
  readonly name: string;
  /** The part of the argument that is no selector: `2n+1` of `:nth-child(2n+1 of .a)`. */
  readonly argument?: string;
  readonly selectors?: readonly Selector[];
  /** Written with one colon, as `:before`. */
  readonly isLegacy?: boolean;
  /** Supplied by `@scope`, so it is matched but never printed. */
  readonly isImplied?: boolean;
}

export type SimpleSelector = NameSelector | AttributeSelector | PseudoSelector | { readonly kind: 'nesting' };

export interface Compound {
  /** How it relates to the compound before it. On the first compound, only in a relative selector. */
  readonly combinator?: Combinator;
  readonly simples: readonly SimpleSelector[];
}

export type Selector = readonly Compound[];

export class SelectorSyntaxError extends Error {}

export function isPseudo(simple: SimpleSelector): simple is PseudoSelector {
  return simple.kind === 'pseudo-class' || simple.kind === 'pseudo-element';
}

/** Every simple selector from left to right, those inside `:is()` and its kin included. */
export function simplesOf(selector: Selector, found: SimpleSelector[] = []): SimpleSelector[] {
  for (const { simples } of selector) {
    for (const simple of simples) {
      found.push(simple);
      if (isPseudo(simple)) for (const inner of simple.selectors ?? []) simplesOf(inner, found);
    }
  }
  return found;
}

export function mapSimples(
  selector: Selector,
  replace: (simple: SimpleSelector) => SimpleSelector,
): Selector {
  return selector.map((compound) => ({
    ...compound,
    simples: compound.simples.map((simple) =>
      replace(
        isPseudo(simple) && simple.selectors
          ? { ...simple, selectors: simple.selectors.map((inner) => mapSimples(inner, replace)) }
          : simple,
      ),
    ),
  }));
}
