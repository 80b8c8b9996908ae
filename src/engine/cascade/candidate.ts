import { oncePer } from '../css/once-per.js';
import { commonValidityOf } from '../css/queried-properties.js';
import { type Expansion, expand } from '../css/shorthands/expand.js';
import type { Declaration } from '../css/stylesheet.js';
import { NO, type Truth, YES } from '../css/truth.js';
import { UnevaluableError } from '../css/unevaluable-error.js';
import { locate } from '../sheets/sheet.js';
import type { Contender } from './precedence.js';

/** A `Contender` for one longhand, with whether it applies. A failure message lists those that do not, too. */
export interface Candidate extends Contender {
  /** The longhand that it sets, which may be a logical one. */
  readonly longhand: string;
  /** Whether it applies: its selector matches, its conditions are on, and the browser keeps it. */
  readonly truth: Truth;
  /** What makes the browser drop it. */
  readonly flaw?: 'declaration' | 'selector';
}

export const expansionOf: (declaration: Declaration) => Expansion = oncePer((declaration) => {
  const { property, value } = declaration;
  const isValid = commonValidityOf(declaration);
  if (isValid === undefined) return expand(property, value);
  return isValid ? new Map([[property, value]]) : 'invalid';
});

/** The first candidate that applies. Throws when one that may apply comes before it and differs. */
export function winnerOf(candidates: readonly Candidate[]): Candidate | undefined {
  const winner = candidates.find(({ truth }) => truth === YES);
  for (const candidate of candidates) {
    if (candidate === winner) break;
    const { declaration, match, truth } = candidate;
    const isSame =
      declaration.property === winner?.declaration.property && declaration.value === winner.declaration.value;
    if (truth === NO || isSame || !match) continue;
    const where = locate(match.rule, match.sheet);
    if (match.truth !== YES) {
      const fix = `Say which you mean: { modifier: '${match.undecidedPseudo}' } or { modifier: ':not(${match.undecidedPseudo})' }.`;
      throw new UnevaluableError(`${match.undecidedPseudo} (${where})`, fix);
    }
    const { blocks } = match.rule;
    const queries = blocks
      .filter(({ kind }) => kind === 'media' || kind === 'container')
      .map(({ kind, params }) => `@${kind} ${params}`);
    throw new UnevaluableError(
      `${queries.join(' ')} (${where})`,
      blocks.some(({ kind }) => kind === 'container')
        ? "Give the container's width and height, or name the query with toHaveStyleRule's `container` option."
        : "Name the query with toHaveStyleRule's `media` option.",
    );
  }
  return winner;
}
