// A serializer is not told what its text will be compared with. Jest, Vitest and Rstest all compare in one method,
// `SnapshotState.match`, so a wrapper around that can say. It only looks: the verdict stays the runner's.

interface MatchRequest {
  readonly testName: string;
  readonly received: unknown;
  readonly key?: string;
  readonly isInline?: boolean;
  readonly inlineSnapshot?: string;
  /** Set by `toMatchFileSnapshot`. */
  readonly rawSnapshot?: { readonly content?: string };
}

interface SnapshotState {
  readonly _counters: { get(testName: string): number | undefined };
  readonly _snapshotData: Readonly<Record<string, string | undefined>>;
  readonly _updateSnapshot: string;
  match: ((this: SnapshotState, request: MatchRequest) => unknown) & { [WATCH]?: Watch };
}

interface ExpectState {
  snapshotState?: unknown;
}

export interface Watch {
  /** Whether the runner's comparisons are seen. */
  isOn: boolean;
  /** During a comparison, the text that must be matched. Undefined for a new snapshot, and under `-u`. */
  stored?: string;
  /** Gives the value to compare in place of the received one. */
  substitute?: (received: unknown, stored: string) => unknown;
}

// Global, so that the CJS and ESM builds share it and `resetModules` keeps it.
const WATCH: unique symbol = Symbol.for('stylesnap.snapshotWatch');
const JEST_MATCHERS: unique symbol = Symbol.for('$$jest-matchers-object');
// Vitest and Rstest keep the state of each `expect` in this map.
const EXPECT_STATES: unique symbol = Symbol.for('matchers-object');
const HIDDEN_EXPECT: unique symbol = Symbol.for('expect-global');
const globals = globalThis as {
  [WATCH]?: Watch;
  [JEST_MATCHERS]?: { readonly state?: ExpectState };
  [EXPECT_STATES]?: WeakMap<object, ExpectState>;
  [HIDDEN_EXPECT]?: object;
};

/** Undefined outside the runners that we know. */
export function snapshotWatch(): Watch | undefined {
  return globals[WATCH];
}

/** Starts to watch the runner, if there is one yet. It may get its `SnapshotState` only later. */
export function watchSnapshotMatches(): void {
  const states = globals[EXPECT_STATES];
  const jestState = globals[JEST_MATCHERS]?.state;
  if (globals[WATCH] || (!states && !jestState)) return;
  const watch: Watch = { isOn: false };
  globals[WATCH] = watch;
  if (states) {
    // Each call of `expect` reads its state first.
    const get = states.get.bind(states);
    states.get = (expect) => {
      const state = get(expect);
      wrapMatch(state?.snapshotState, watch);
      return state;
    };
    states.get(globals[HIDDEN_EXPECT] ?? states);
  } else if (jestState) {
    let { snapshotState } = jestState;
    wrapMatch(snapshotState, watch);
    Object.defineProperty(jestState, 'snapshotState', {
      configurable: true,
      enumerable: true,
      get: () => snapshotState,
      set(next) {
        snapshotState = next;
        wrapMatch(next, watch);
      },
    });
  }
}

function isKnown(state: Partial<SnapshotState>): state is SnapshotState {
  return Boolean(state.match && state._counters?.get && state._snapshotData && state._updateSnapshot);
}

/** On the prototype, as some matchers make a state of their own for each file. */
function wrapMatch(state: unknown, watch: Watch): void {
  if (!state || !isKnown(state)) return;
  watch.isOn = true;
  const prototype = Object.getPrototypeOf(state) as SnapshotState;
  const { match } = prototype;
  if (!match[WATCH]) {
    prototype.match = function watchedMatch(request) {
      const current = prototype.match[WATCH] ?? watch;
      const stored = storedFor(this, request);
      const { received } = request;
      current.stored = stored;
      try {
        const substitute = stored === undefined ? undefined : current.substitute?.(received, stored);
        return match.call(this, substitute === undefined ? request : { ...request, received: substitute });
      } finally {
        current.stored = undefined;
      }
    };
  }
  prototype.match[WATCH] = watch;
}

function storedFor(state: SnapshotState, request: MatchRequest): string | undefined {
  const { testName, key, isInline, inlineSnapshot, rawSnapshot } = request;
  if (state._updateSnapshot === 'all') return undefined;
  if (isInline) return inlineSnapshot;
  if (rawSnapshot) return rawSnapshot.content ?? undefined;
  // Jest escapes the line breaks of a test's name.
  const name = key ?? `${testName} ${(state._counters.get(testName) ?? 0) + 1}`;
  return (
    state._snapshotData[name] ?? state._snapshotData[name.replaceAll('\r', '\\r').replaceAll('\n', '\\n')]
  );
}
