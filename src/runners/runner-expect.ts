export interface RunnerExpect {
  extend(matchers: object): void;
  addSnapshotSerializer(serializer: object): void;
}

// Vitest and Rstest keep `expect` here, also when their globals are off.
const HIDDEN_EXPECT: unique symbol = Symbol.for('expect-global');

/** Calls back with the runner's `expect`: now, or when Jest sets it after `setupFiles`. */
export function withRunnerExpect(register: (expect: RunnerExpect) => void): void {
  const globals = globalThis as { [HIDDEN_EXPECT]?: RunnerExpect; expect?: RunnerExpect };
  const expect = globals[HIDDEN_EXPECT] ?? globals.expect;
  if (expect) return register(expect);
  const earlier = Object.getOwnPropertyDescriptor(globalThis, 'expect');
  Object.defineProperty(globalThis, 'expect', {
    configurable: true,
    get: () => undefined,
    set(value: RunnerExpect) {
      earlier?.set?.call(globalThis, value);
      Object.defineProperty(globalThis, 'expect', {
        value,
        configurable: true,
        enumerable: true,
        writable: true,
      });
      register(value);
    },
  });
}
