/**
 * NO, MAYBE or YES. MAYBE is for what cannot be told, such as `:focus-visible` on a button in jsdom. `Math.min` is
 * "and", and `Math.max` is "or".
 */
export type Truth = number;

export const NO = 0;
export const MAYBE = 1;
export const YES = 2;

export function truthOf(answer: boolean | undefined): Truth {
  return answer === undefined ? MAYBE : answer ? YES : NO;
}

export function not(truth: Truth): Truth {
  return YES - truth;
}

export function some<Item>(items: Iterable<Item>, test: (item: Item) => Truth): Truth {
  let best = NO;
  for (const item of items) {
    best = Math.max(best, test(item));
    if (best === YES) break;
  }
  return best;
}

export function every<Item>(items: Iterable<Item>, test: (item: Item) => Truth): Truth {
  return not(some(items, (item) => not(test(item))));
}
