import { parseSelectors } from '../../css/parse-selector.js';
import { parseSyntax } from '../../css/parse-syntax.js';
import type { Compound, Selector, SimpleSelector } from '../../css/selector.js';
import { ModifierError } from './modifier-error.js';

/** A modifier, split around `&`. In `.dark &:hover > a`, the three parts are `.dark`, `&:hover` and `> a`. */
export interface ParsedModifier {
  /** Ancestors and earlier siblings. */
  readonly before: Selector;
  readonly own: Compound;
  /** The way to the element that is asserted on, where that is not `&` itself. */
  readonly after: Selector;
}

export function parseModifier(text: string): ParsedModifier {
  // Throws for brackets that are nested past the limit.
  parseSyntax(`${text}{}`, 'sheet');
  const [selector, other] = parseSelectors(text.trim()).map((each) => each.map(withoutImpliedFocus));
  if (!selector || other) throw new ModifierError('It is a list. Make one assertion for each selector.');
  const index = selector.findLastIndex(({ simples }) => simples.some(({ kind }) => kind === 'nesting'));
  const [first] = selector;
  const isAttached = !first?.combinator && /^(?:pseudo|attribute)/.test(first?.simples[0]?.kind ?? '');
  const at = index < 0 && isAttached ? 0 : index;
  const own = selector[at];
  if (!own) return { before: [], own: { simples: [] }, after: selector };
  if (first?.combinator) throw new ModifierError('It cannot both start with a combinator and hold "&".');
  return { before: selector.slice(0, at), own, after: selector.slice(at + 1) };
}

/** `:focus-visible` brings `:focus` with it, so to name both asks no more. */
function withoutImpliedFocus(compound: Compound): Compound {
  const isState = (simple: SimpleSelector, name: string): boolean =>
    simple.kind === 'pseudo-class' && simple.name === name;
  const { simples } = compound;
  const isRedundant = (simple: SimpleSelector, at: number): boolean =>
    isState(simple, 'focus') &&
    [simples[at - 1], simples[at + 1]].some((next) => next && isState(next, 'focus-visible'));
  return { ...compound, simples: simples.filter((simple, at) => !isRedundant(simple, at)) };
}
