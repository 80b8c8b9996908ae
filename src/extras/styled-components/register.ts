import { type RunnerExpect, withRunnerExpect } from '../../runners/runner-expect.js';
import { resetStyleSheet } from './main-sheet.js';
import { containerSerializer, styleSheetSerializer } from './serializer.js';
import { toHaveStyleRule } from './to-have-style-rule.js';

interface Runner {
  readonly expect?: RunnerExpect;
  readonly beforeEach?: (hook: () => void) => void;
}

// This entry is a "dialect": it behaves as jest-styled-components does, quirks included. The mark tells a later
// `stylesnap/setup` to leave the dialect's `toHaveStyleRule` in place.
const DIALECT: unique symbol = Symbol.for('stylesnap.dialect');

/** Adds the matcher, the serializer and the reset before each test to whichever runner is running. */
export function register(): void {
  const hasGlobals = 'expect' in globalThis;
  const jestOfModule = (import.meta as { jest?: { requireActual(name: string): unknown } }).jest;
  const jest = hasGlobals ? undefined : loadJestGlobals();
  if (jest?.expect) addTo(jest.expect, jest);
  else if (jestOfModule && !hasGlobals) jestOfModule.requireActual('stylesnap/styled-components');
  else withRunnerExpect((expect) => addTo(expect, runnerApi()));
}

function addTo(expect: Partial<RunnerExpect> & { [DIALECT]?: true }, runner: Runner | undefined): void {
  runner?.beforeEach?.(resetStyleSheet);
  expect.extend?.({ toHaveStyleRule });
  expect.addSnapshotSerializer?.(containerSerializer);
  expect.addSnapshotSerializer?.(styleSheetSerializer);
  expect[DIALECT] = true;
}

/** Vitest and Rstest keep their API on the global object, also when their globals are off. */
function runnerApi(): Runner | undefined {
  const globals = globalThis as Runner & Record<string, Runner | undefined>;
  return [globals, globals.__vitest_index__, globals['@rstest/core']].find((api) => api?.beforeEach);
}

/** With `injectGlobals: false`, Jest offers its API to a CommonJS module alone, so an ES module loads that copy. */
function loadJestGlobals(): Runner | undefined {
  try {
    // The name is put together here so that no bundler follows it.
    return module.require(['@jest', 'globals'].join('/')) as Runner;
  } catch {
    return undefined;
  }
}
