import { matchers } from '../matchers/matchers.js';
import { answerOnImport } from '../dom/answer-on-import.js';
import { keepInsertedRules } from '../engine/sheets/watch/inserted-rules.js';
import { watchSnapshotMatches } from '../snapshot/stored-snapshot.js';
import { type RunnerExpect, withRunnerExpect } from './runner-expect.js';
import { setupSerializer } from './setup-serializer.js';
import { forgetEarlierFiles } from './shared-worker.js';

const REGISTERED: unique symbol = Symbol.for('stylesnap.setup');
// Set by `stylesnap/styled-components`, which has a `toHaveStyleRule` of its own.
const DIALECT: unique symbol = Symbol.for('stylesnap.dialect');

/** Adds the matchers and the serializer to the given `expect`, or else to the runner's. */
export function register(expect?: RunnerExpect & { [REGISTERED]?: true; [DIALECT]?: true }): void {
  // These run at each call, as a runner that does not isolate files may have made a new window.
  answerOnImport();
  keepInsertedRules();
  forgetEarlierFiles();
  if (!expect) return withRunnerExpect(register);
  // To register again would put our matchers and serializer over those that the user has added since.
  if (expect[REGISTERED]) return;
  if (typeof expect.extend !== 'function' || typeof expect.addSnapshotSerializer !== 'function') {
    throw new TypeError(
      'stylesnap/setup needs the `expect` of Jest, Vitest or Rstest, but the global `expect` is another. ' +
        "Load stylesnap/setup before the file that replaces it, or import `matchers` from 'stylesnap'.",
    );
  }
  watchSnapshotMatches();
  const { toHaveStyleRule, ...others } = matchers;
  expect.extend(expect[DIALECT] ? others : { toHaveStyleRule, ...others });
  expect.addSnapshotSerializer(setupSerializer);
  expect[REGISTERED] = true;
}
