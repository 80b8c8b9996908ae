import type { StyleMatchers } from './matcher-types.js';
import type { DiffOptions } from '../snapshot/diff/options.js';
import { toHaveCssStyle } from './to-have-css-style.js';
import { toHaveStyleRule } from './to-have-style-rule.js';
import { toMatchDiffSnapshot } from './to-match-diff-snapshot.js';

export interface Matchers<Result> extends StyleMatchers<Result> {
  /** Compares the diff from the received value to `other` with its stored snapshot. */
  toMatchDiffSnapshot(other: unknown, options?: DiffOptions | null, name?: string): Result;
}

/** For `expect.extend`. `stylesnap/setup` registers them for you. */
export const matchers: {
  toHaveStyleRule: typeof toHaveStyleRule;
  toHaveCssStyle: typeof toHaveCssStyle;
  toMatchDiffSnapshot: typeof toMatchDiffSnapshot;
} = {
  // Each matcher here only forwards, so that its code is not loaded until a test calls it.
  toHaveStyleRule(...args) {
    return toHaveStyleRule.apply(this, args);
  },
  toHaveCssStyle(...args) {
    return toHaveCssStyle.apply(this, args);
  },
  toMatchDiffSnapshot(...args) {
    return toMatchDiffSnapshot.apply(this, args);
  },
};
