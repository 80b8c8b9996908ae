import { oncePer } from './once-per.js';
import type { Selector, SimpleSelector } from './selector.js';

// The three counts share one number, so that specificities compare by subtraction.
const CLASS = 2 ** 16;
const ID = 2 ** 32;

/** https://drafts.csswg.org/selectors/#specificity-rules */
export const specificityOf: (selector: Selector) => number = oncePer((selector) => {
  let sum = 0;
  for (const { simples } of selector) for (const simple of simples) sum += weightOf(simple);
  return sum;
});

export function printSpecificity(specificity: number): string {
  return `${Math.floor(specificity / ID)},${Math.floor((specificity % ID) / CLASS)},${specificity % CLASS}`;
}

function weightOf(simple: SimpleSelector): number {
  switch (simple.kind) {
    case 'id':
      return ID;
    case 'class':
    case 'attribute':
      return CLASS;
    case 'tag':
      return simple.name === '*' ? 0 : 1;
    case 'nesting':
      return 0;
    case 'pseudo-element':
      return 1 + heaviest(simple.selectors);
    case 'pseudo-class':
      if (simple.name === 'where') return 0;
      if (simple.name === '-webkit-any') return CLASS;
      return (['is', 'not', 'has'].includes(simple.name) ? 0 : CLASS) + heaviest(simple.selectors);
  }
}

function heaviest(selectors: readonly Selector[] = []): number {
  return selectors.reduce((most, selector) => Math.max(most, specificityOf(selector)), 0);
}
