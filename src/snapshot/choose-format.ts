// Where the user has not chosen a format, a text is in format 2, unless the stored snapshot holds it in format 1.
import { BareText, isBareText } from './bare-text.js';
import { mapLeaves } from './containers.js';
import type { SnapshotOptions } from './options.js';
import { snapshotWatch, watchSnapshotMatches } from './stored-snapshot.js';

type Print = (options: SnapshotOptions) => string;

// The texts that `print` and the diffs returned, with what format 1 made of the same values where that differs.
const OLDER_TEXTS: unique symbol = Symbol.for('stylesnap.olderTexts');
const globals = globalThis as { [OLDER_TEXTS]?: [current: string, older: string][] };
const MOST_REMEMBERED = 200;

/** For a serializer, which prints while the runner compares. */
export function printForRunner(options: SnapshotOptions, print: Print): string {
  if (options.format) return print(options);
  const { isOn, stored } = snapshotWatch() ?? {};
  // A runner that cannot be watched would fail its stored snapshots.
  if (!isOn) return print({ ...options, format: 1 });
  const current = print(options);
  if (stored === undefined || stored.trim() === current) return current;
  const older = print({ ...options, format: 1 });
  return prefersOlder(stored, current, older) ? older : current;
}

/**
 * The options for each print of a text that is handed to the user: the one to return, then any older one. By the time
 * that the text is compared the page may have changed, so both are printed at once.
 */
export function formatsToPrint(options: SnapshotOptions): SnapshotOptions[] {
  if (options.format) return [options];
  watchSnapshotMatches();
  return (snapshotWatch() ? ([2, 1] as const) : ([2] as const)).map((format) => ({
    ...options,
    format,
  }));
}

/** Takes a text for each of `formatsToPrint`, and returns the first. A snapshot of it also matches the other. */
export function handOut([current = '', older = current]: readonly string[]): string {
  const watch = snapshotWatch();
  if (older === current || !watch) return current;
  globals[OLDER_TEXTS] = [[current, older], ...(globals[OLDER_TEXTS] ?? []).slice(0, MOST_REMEMBERED)];
  watch.substitute = withOlderTexts;
  return current;
}

/** A copy of a value in which the texts that were handed out are as the stored snapshot has them. */
function withOlderTexts(received: unknown, stored: string): unknown {
  let isChanged = false;
  const replace = (leaf: unknown): unknown => {
    if (typeof leaf !== 'string' && !isBareText(leaf)) return leaf;
    let text = String(leaf);
    for (const [current, older] of globals[OLDER_TEXTS] ?? []) {
      if (!text.includes(current) || !prefersOlder(stored, current, older)) continue;
      text = text.replace(current, () => older);
      isChanged = true;
    }
    return typeof leaf === 'string' ? text : new BareText(text);
  };
  const copy = mapLeaves(received, replace, new Map());
  return isChanged ? copy : undefined;
}

/** The text may be only a part of the snapshot, and one print may be a part of the other. */
function prefersOlder(stored: string, current: string, older: string): boolean {
  // Runners even out line ends, and may escape a string's quotes.
  const plain = (text: string): string => text.replace(/\r\n?/g, '\n').replaceAll('\\', '');
  const whole = plain(stored);
  return whole.includes(plain(older)) && (older.length > current.length || !whole.includes(plain(current)));
}
