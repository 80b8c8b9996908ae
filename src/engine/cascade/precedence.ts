import type { Declaration } from '../css/stylesheet.js';
import type { MatchedRule } from './matched-rules.js';

/** A declaration that competes in the cascade, with all that it is ranked by. */
export interface Contender {
  readonly declaration: Declaration;
  /** Its place in its rule. */
  readonly position: number;
  /** Absent for inline style and attributes. */
  readonly match?: MatchedRule;
  /** Set for a rule of the browser's own stylesheet. */
  readonly isDefault?: boolean;
  /** The attribute that stands for it, such as `width`. */
  readonly attribute?: string;
}

export type Criterion =
  'importance' | 'origin' | 'context' | 'inline' | 'layer' | 'specificity' | 'proximity' | 'order';

const reversedIfImportant = ({ declaration }: Contender, rank: number = 0): number =>
  declaration.isImportant ? -rank : rank;

/** Higher wins, and an earlier criterion outweighs all later ones. https://drafts.csswg.org/css-cascade-6/#cascade-sort */
const CRITERIA: readonly (readonly [Criterion, (contender: Contender) => number])[] = [
  ['importance', ({ declaration }) => Number(declaration.isImportant)],
  [
    'origin',
    (contender) => reversedIfImportant(contender, contender.isDefault ? 0 : contender.attribute ? 1 : 2),
  ],
  ['context', (contender) => reversedIfImportant(contender, contender.match?.context)],
  ['inline', ({ match }) => Number(!match)],
  ['layer', (contender) => reversedIfImportant(contender, contender.match?.layerRank)],
  ['specificity', ({ match }) => match?.specificity ?? 0],
  ['proximity', ({ match }) => -(match?.proximity ?? 0)],
  ['order', ({ match }) => match?.order ?? 0],
  ['order', ({ position }) => position],
];

/** Sorts the winner first. */
export function byPrecedence(a: Contender, b: Contender): number {
  for (const [, rank] of CRITERIA) if (rank(a) !== rank(b)) return rank(a) > rank(b) ? -1 : 1;
  return 0;
}

export function decidingCriterion(a: Contender, b: Contender): Criterion {
  return CRITERIA.find(([, rank]) => rank(a) !== rank(b))?.[0] ?? 'order';
}
