import type { MatcherResult } from './matcher-types.js';
import { BareText } from '../snapshot/bare-text.js';
import type { DiffOptions } from '../snapshot/diff/options.js';
import { diffValues } from '../snapshot/diff/snapshot-diff.js';

interface SnapshotState {
  match(request: object): { pass: boolean; key: string; actual?: string; expected?: string };
}

/** What Jest, Vitest and Rstest tell a matcher about the running test. */
interface RunnerContext {
  readonly isNot?: boolean;
  readonly currentTestName?: string;
  readonly currentConcurrentTestName?: () => string | undefined;
  readonly currentTestIdentity?: () => object | undefined;
  readonly testFailing?: boolean;
  readonly error?: Error;
  readonly task?: { readonly id: string };
  readonly snapshotState?: SnapshotState;
  readonly dontThrow?: () => void;
  readonly utils?: { diff?(expected: unknown, actual: unknown): string | null | undefined };
}

export function toMatchDiffSnapshot(
  this: unknown,
  a: unknown,
  b: unknown,
  options?: DiffOptions | null,
  name?: string,
): MatcherResult & { actual?: string; expected?: string } {
  const context = this as RunnerContext;
  const { snapshotState, error, testFailing } = context;
  if (context.isNot) throw new Error('toMatchDiffSnapshot cannot be used with .not.');
  if (name !== undefined && typeof name !== 'string')
    throw new TypeError('toMatchDiffSnapshot: the name must be a string.');
  if (!snapshotState)
    throw new Error(
      'toMatchDiffSnapshot needs the snapshots of Jest, Vitest or Rstest. Call it inside a test.',
    );
  const received = new BareText(diffValues(a, b, options ?? {}, 'toMatchDiffSnapshot'));

  const isJest = Boolean(context.dontThrow);
  const title = context.currentConcurrentTestName?.() ?? context.currentTestName;
  const testName = [title, name].filter(Boolean).join(isJest ? ': ' : ' > ');
  // Like its own snapshot matchers, Jest then goes on with the test and reports the failure at its end.
  if (!testFailing) context.dontThrow?.();
  const { pass, key, actual, expected } = snapshotState.match({
    testId: isJest ? undefined : testIdOf(context),
    testIdentity: context.currentTestIdentity?.(),
    testName,
    received,
    isInline: false,
    error,
    testFailing,
  });
  const message = (): string => {
    if (expected === undefined)
      return `Snapshot \`${key}\` was not written, as this run may not add snapshots. Run with -u to write it.\n\n${actual}`;
    // The other runners print the difference themselves.
    return `Snapshot \`${key}\` mismatched${isJest ? `\n\n${context.utils?.diff?.(expected, actual)}` : ''}`;
  };
  return { pass, message, actual: actual?.trim(), expected: expected?.trim() };
}

/** Without the test's id, a retry would store a second snapshot and pass. Vitest 3 keeps it in its worker. */
function testIdOf({ task }: RunnerContext): string | undefined {
  if (task) return task.id;
  const { __vitest_worker__: worker } = globalThis as {
    __vitest_worker__?: { current?: { id: string; concurrent?: boolean } };
  };
  if (!worker?.current?.concurrent) return worker?.current?.id;
  throw new Error(
    'toMatchDiffSnapshot cannot tell which concurrent test called it. Use expect(snapshotDiff(a, b)).toMatchSnapshot(), with the expect of the test context.',
  );
}
