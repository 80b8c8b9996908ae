/**
 * How far a test took a rule. It is reached when it matches an element, or would in some state, and checked when a
 * snapshot prints it or it wins an assertion that passes. Each level implies those before it.
 */
export const UNREACHED = 0;
export const REACHED = 1;
export const CHECKED = 2;
export type Level = typeof UNREACHED | typeof REACHED | typeof CHECKED;

/** A rule is known by where it was written, so all that a mixin or a loop makes of it is one rule. */
export type RuleUse = readonly [line: number, column: number, level: Level];

/** What one test file did with the stylesheets that it imported. It is JSON, as it comes from a worker. */
export interface TestFileResult {
  /** By source file, relative to the project's root. */
  readonly files: Readonly<Record<string, readonly RuleUse[]>>;
  /** The first error that kept elements from being matched. */
  readonly fault?: string;
}
