import { stripVTControlCharacters } from 'node:util';
import type { Failure } from './results.js';

/** One test file's run, in the same terms for both runners. */
export interface FileRun {
  readonly path: string;
  readonly project: string;
  readonly failures: readonly Failure[];
  /** The tests that did not run, whose earlier failures still stand. */
  readonly skipped: readonly string[];
}

interface Comparison {
  readonly message?: unknown;
  readonly expected?: unknown;
  readonly actual?: unknown;
}

/** The parts of Jest's `TestResult` that are read. */
export interface JestFile {
  readonly testFilePath: string;
  readonly displayName?: { readonly name: string };
  readonly testResults: readonly {
    readonly fullName: string;
    readonly status: string;
    readonly failureDetails?: readonly unknown[];
  }[];
}

/** The parts of Vitest's `TestModule` that are read. */
export interface VitestModule {
  readonly moduleId: string;
  readonly project: { readonly name: string };
  readonly children: {
    allTests(): Iterable<{
      readonly fullName: string;
      result(): { readonly state: string; readonly errors?: readonly unknown[] } | undefined;
    }>;
  };
}

interface TestRun {
  readonly test: string;
  readonly state: string | undefined;
  readonly comparisons: readonly unknown[];
}

const SNAPSHOT_NAME = /^Snapshot name: `([^]*? \d+)`$|^Snapshot `([^]* \d+)` (?:mismatched|was not written)/m;

export function runOfJest({ testFilePath, displayName, testResults }: JestFile): FileRun {
  const tests = testResults.map(({ fullName, status, failureDetails = [] }) => ({
    test: fullName,
    state: status,
    comparisons: failureDetails.map(
      (detail) => (detail as { matcherResult?: unknown } | null)?.matcherResult,
    ),
  }));
  return summarize(testFilePath, displayName?.name ?? '', tests);
}

export function runOfVitest({ moduleId, project, children }: VitestModule): FileRun {
  const tests = Array.from(children.allTests(), (test) => ({
    test: test.fullName,
    state: test.result()?.state,
    comparisons: test.result()?.errors ?? [],
  }));
  return summarize(moduleId, project.name, tests);
}

function summarize(path: string, project: string, tests: readonly TestRun[]): FileRun {
  const failures = tests
    .filter(({ state }) => state === 'failed')
    .flatMap(({ test, comparisons }) => comparisons.flatMap((each) => failureOf(test, each ?? {}) ?? []));
  return {
    path,
    project,
    // Each retry of a test reports the same snapshot again.
    failures: [...new Map(failures.map((failure) => [failure.name, failure])).values()],
    skipped: tests.filter(({ state }) => state !== 'failed' && state !== 'passed').map(({ test }) => test),
  };
}

function failureOf(test: string, { message, expected, actual }: Comparison): Failure | undefined {
  if (typeof message !== 'string' || typeof actual !== 'string') return undefined;
  const [, escaped, plain] = SNAPSHOT_NAME.exec(stripVTControlCharacters(message)) ?? [];
  const name = escaped?.replace(/\\(`|\\|\$\{)/g, '$1') ?? plain;
  if (name === undefined) return undefined;
  return { test, name, expected: typeof expected === 'string' ? expected : undefined, actual };
}
