import type { AsymmetricMatcher, ExpectedValue, MatcherResult } from '../../matchers/matcher-types.js';
import { findRules, type RuleQuery } from './find-rules.js';
import type { ToHaveStyleRuleOptions } from './matcher-types.js';
import { settings } from './settings.js';

interface MatcherContext {
  readonly isNot?: boolean;
  readonly utils: { printExpected(value: unknown): string; printReceived(value: unknown): string };
}

const GLOBAL_STYLE_HINT =
  'Most Node builds of styled-components skip createGlobalStyle. ' +
  'Map the package to its dist/styled-components.browser.cjs.js to test global rules.';

const STRING_OR_LOOSE_SPACE = /("(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?)|(?<=[,/])\s+|\s+(?=\/|!important)/gs;

/** The matcher of jest-styled-components: it compares selector text, and the last declaration wins. */
export function toHaveStyleRule(
  this: MatcherContext,
  received: unknown,
  property: string,
  expected?: ExpectedValue,
  options: ToHaveStyleRuleOptions = {},
): MatcherResult {
  const query = queryOf(options);
  const rules = findRules(received, query);
  if (rules.length === 0) {
    const using = Object.keys(query).length > 0 ? ` using options:\n${JSON.stringify(query)}` : '';
    const hint = query.selector ? `\n\n${GLOBAL_STYLE_HINT}` : '';
    return { pass: false, message: () => `No style rules found on passed Component${using}${hint}` };
  }
  const value = rules
    .flatMap((rule) => rule.children.filter((node) => node.kind === 'declaration'))
    .findLast((declaration) => declaration.property === property)?.value;
  // With no value, the matcher asserts that the property is absent, with or without `.not`.
  const pass = this.isNot && expected === undefined ? value !== undefined : matches(value, expected);

  const message = (): string => {
    const fault =
      value === undefined
        ? `Property '${property}' not found in style rules`
        : `Value mismatch for property '${property}'`;
    return [
      `${this.utils.printReceived(pass ? 'Expected property not to match' : fault)}\n`,
      'Expected',
      // oxlint-disable-next-line typescript/no-base-to-string -- an asymmetric matcher prints its name
      `  ${this.utils.printExpected(`${property}: ${String(expected)}`)}`,
      'Received:',
      `  ${this.utils.printReceived(`${property}: ${value}`)}`,
    ].join('\n');
  };
  return { pass, message };
}

/** Unknown options stay, as suites that pass them must go on passing, and the message lists them. */
function queryOf(options: ToHaveStyleRuleOptions): RuleQuery {
  if (options === null) throw new TypeError('toHaveStyleRule takes its options as an object, not null.');
  const query: Record<string, unknown> = { ...options };
  if (options.modifier !== undefined) query.modifier = [options.modifier].flat().join('');
  if (settings.namespace && !('namespace' in query)) query.namespace = settings.namespace;
  return query;
}

function matches(written: string | undefined, expected: unknown): boolean {
  const value = written && normaliseValue(written);
  if (typeof expected === 'string') return value === normaliseValue(expected);
  // Not `instanceof`, as Jest runs tests in another realm.
  if (Object.prototype.toString.call(expected) === '[object RegExp]') {
    return (expected as RegExp).test(String(value));
  }
  const matcher = expected as Partial<AsymmetricMatcher> | null | undefined;
  return matcher?.asymmetricMatch ? matcher.asymmetricMatch(value) : value === expected;
}

function normaliseValue(value: string): string {
  return value.replace(STRING_OR_LOOSE_SPACE, '$1');
}
