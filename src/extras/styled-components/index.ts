import type { ExpectedValue } from '../../matchers/matcher-types.js';
import type { ToHaveStyleRuleOptions } from './matcher-types.js';
import { register } from './register.js';
import { toHaveStyleRule } from './to-have-style-rule.js';

export { resetStyleSheet } from './main-sheet.js';
export type { ToHaveStyleRuleMatchers, ToHaveStyleRuleOptions } from './matcher-types.js';
export { styleSheetSerializer } from './serializer.js';
export {
  disableCSSCache,
  enableCSSCache,
  type StyledComponentsSerializerOptions,
  setStyleRuleOptions,
  setStyleSheetSerializerOptions,
} from './settings.js';

/** For `expect.extend`, as the Vitest fork has it. The matcher works with any runner's `expect`. */
export function buildToHaveStyleRule(_expect?: unknown): typeof toHaveStyleRule {
  return toHaveStyleRule;
}

// Declared as members, so that they override the `toHaveStyleRule` that `stylesnap/setup` has these interfaces inherit.
declare global {
  namespace jest {
    // jest-styled-components declares these three, and test helpers are typed with them.
    interface AsymmetricMatcher {}
    type Value = ExpectedValue;
    interface Options extends ToHaveStyleRuleOptions {}

    // oxlint-disable-next-line no-unused-vars -- the parameters must repeat those of @types/jest
    interface Matchers<R, T = {}> {
      toHaveStyleRule(property: string, expected?: ExpectedValue, options?: ToHaveStyleRuleOptions): R;
    }
  }
  namespace Chai {
    interface Assertion {
      toHaveStyleRule(property: string, expected?: ExpectedValue, options?: ToHaveStyleRuleOptions): void;
    }
  }
}

declare module 'expect' {
  interface Matchers<R extends void | Promise<void>> {
    toHaveStyleRule(property: string, expected?: ExpectedValue, options?: ToHaveStyleRuleOptions): R;
  }
}

register();
