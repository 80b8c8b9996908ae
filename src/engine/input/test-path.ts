interface Expect {
  getState?(): { testPath?: string };
}

// Vitest and Rstest keep `expect` here, also when their globals are off.
const HIDDEN_EXPECT: unique symbol = Symbol.for('expect-global');
// Jest keeps the state of its matchers here, also when its globals are off.
const JEST_MATCHERS: unique symbol = Symbol.for('$$jest-matchers-object');

/** The path of the test file that is running, if one is. */
export function runningTestPath(): string | undefined {
  const globals = globalThis as {
    [HIDDEN_EXPECT]?: Expect;
    [JEST_MATCHERS]?: { state?: { testPath?: string } };
  };
  return globals[HIDDEN_EXPECT]?.getState?.().testPath ?? globals[JEST_MATCHERS]?.state?.testPath;
}
