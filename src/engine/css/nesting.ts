import {
  mapSimples,
  type PseudoSelector,
  type Selector,
  type SimpleSelector,
  simplesOf,
} from './selector.js';
import { specificityOf } from './specificity.js';

const NESTING: SimpleSelector = { kind: 'nesting' };
const SCOPE_ROOT: PseudoSelector = {
  kind: 'pseudo-class',
  name: 'where',
  selectors: [[{ simples: [{ kind: 'pseudo-class', name: 'scope' }] }]],
};
// Past this many, `:is()` is shorter and faster than spelling out each combination.
const MOST_COMBINATIONS = 32;

const isNesting = (simple: SimpleSelector): boolean => simple.kind === 'nesting';

/** Replaces `&` with the parent rule's selectors. https://drafts.csswg.org/css-nesting/#nest-selector */
export function resolveNesting(
  selectors: readonly Selector[],
  written: readonly Selector[],
  hasLostNesting: boolean = false,
): Selector[] {
  // `&` cannot stand for a pseudo-element.
  const parents = written.filter((parent) =>
    simplesOf(parent).every(({ kind }) => kind !== 'pseudo-element'),
  );
  const canSpellOut =
    parents.length === 1 ||
    (parents.length * selectors.length <= MOST_COMBINATIONS &&
      new Set(parents.map(specificityOf)).size === 1);
  const anyParent: PseudoSelector = { kind: 'pseudo-class', name: 'is', selectors: parents };

  return selectors.flatMap((own) => {
    const isRelative =
      own[0]?.combinator !== undefined || !(hasLostNesting || simplesOf(own).some(isNesting));
    if (hasLostNesting && !isRelative) return [own];
    const selector = isRelative ? prepend(NESTING, own) : own;
    const spelled = canSpellOut ? parents.map((parent) => spellOut(selector, parent, parents.length)) : [];
    if (spelled.length > 0 && spelled.every((result) => result !== undefined)) return spelled;
    return [mapSimples(selector, (simple) => (isNesting(simple) ? anyParent : simple))];
  });
}

/** Inside `@scope`, a selector that does not say where the root is starts from it. */
export function resolveInScope(selectors: readonly Selector[]): Selector[] {
  return selectors.map((selector) => {
    const namesRoot = simplesOf(selector).some(
      (simple) => isNesting(simple) || (simple.kind === 'pseudo-class' && simple.name === 'scope'),
    );
    if (namesRoot && !selector[0]?.combinator) return resolveAtTop(selector);
    return prepend({ ...SCOPE_ROOT, isImplied: true }, resolveAtTop(selector));
  });
}

export function resolveAtTop(selector: Selector): Selector {
  if (!simplesOf(selector).some(isNesting)) return selector;
  return mapSimples(selector, (simple) => (isNesting(simple) ? SCOPE_ROOT : simple));
}

function prepend(simple: SimpleSelector, [first, ...rest]: Selector): Selector {
  return [
    { simples: [simple] },
    { combinator: first?.combinator ?? ' ', simples: first?.simples ?? [] },
    ...rest,
  ];
}

/** Writes the parent in place of `&`, where that means the same as `:is(parent)`. */
function spellOut(selector: Selector, parent: Selector, parentCount: number): Selector | undefined {
  const subject = parent.at(-1);
  if (!subject) return undefined;
  const places = selector.flatMap(({ simples }, index) => simples.filter(isNesting).map(() => index));
  if (places.length !== simplesOf(selector).filter(isNesting).length) return undefined;
  if (places.length > 1 && (parentCount > 1 || parent.length > 1)) return undefined;
  if (parent.length > 1 && places[0] !== 0) return undefined;

  const compounds = selector.map(({ combinator, simples }, index) => ({
    combinator: index === 0 && parent.length > 1 ? subject.combinator : combinator,
    simples: simples.flatMap((simple) => (isNesting(simple) ? subject.simples : [simple])),
  }));
  const hasMisplacedTag = compounds.some(
    ({ simples }) => simples.findLastIndex(({ kind }) => kind === 'tag') > 0,
  );
  return hasMisplacedTag ? undefined : [...parent.slice(0, -1), ...compounds];
}
