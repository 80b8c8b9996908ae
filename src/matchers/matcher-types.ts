export interface AsymmetricMatcher {
  asymmetricMatch(value: unknown): boolean;
}

/** `undefined` asserts that the property is absent. `object` is an asymmetric matcher, as some runners type them. */
export type ExpectedValue = string | number | RegExp | AsymmetricMatcher | object | undefined;

/** A selector relative to the element, a styled component, or the array that its `css` helper returns. */
export type Modifier = string | readonly unknown[] | { readonly styledComponentId: string } | object;

export interface StyleRuleOptions {
  modifier?: Modifier;
  /** Switches on the `@media` blocks with this query. An array reaches blocks that are nested. */
  media?: string | readonly string[];
  supports?: string | readonly string[];
  container?: string | readonly string[];
  /** Asks that the winning rule be in this cascade layer. */
  layer?: string;
}

export interface CssStyleOptions {
  modifier?: Modifier;
  /** Media features by their CSS names, such as `{ width: 375, 'prefers-color-scheme': 'dark' }`. */
  device?: Readonly<Record<string, string | number>>;
  /** The size of the query container in pixels. Without it, size queries are off. */
  container?: { width?: number; height?: number };
}

export interface StyleMatchers<Result> {
  /** Asserts which rule wins the cascade for a property. With no value, asserts that one does. */
  toHaveStyleRule(property: string, expected?: ExpectedValue, options?: StyleRuleOptions): Result;
  /** Asserts what the element ends up with, after inline style, inheritance, `var()` and media queries. */
  toHaveCssStyle(styles: Readonly<Record<string, ExpectedValue>>, options?: CssStyleOptions): Result;
}

export interface MatcherContext {
  readonly isNot?: boolean;
}

export interface MatcherResult {
  pass: boolean;
  message(): string;
}
