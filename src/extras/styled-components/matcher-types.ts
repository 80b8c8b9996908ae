import type { ExpectedValue, StyleRuleOptions } from '../../matchers/matcher-types.js';

export interface ToHaveStyleRuleOptions extends Pick<StyleRuleOptions, 'modifier' | 'layer'> {
  media?: string;
  supports?: string;
  container?: string;
  /** The prefix that `StyleSheetManager` gives every selector. */
  namespace?: string;
  /** The whole selector of a rule, such as one from `createGlobalStyle`. The receiver is then ignored. */
  selector?: string;
}

export interface ToHaveStyleRuleMatchers<Result = void> {
  /** Asserts the last value that the component's rules give a property. */
  toHaveStyleRule(property: string, expected?: ExpectedValue, options?: ToHaveStyleRuleOptions): Result;
}
