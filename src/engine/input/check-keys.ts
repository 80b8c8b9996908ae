import { didYouMean } from './near-names.js';

/** Throws for an options object with a key that is not known, so that a typo never passes silently. */
export function checkKeys(
  options: unknown,
  known: readonly string[],
  owner: string,
  noun: string = 'option',
): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError(`${owner} takes its ${noun}s as an object, with any of: ${known.join(', ')}.`);
  }
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  throw new TypeError(
    `${owner} has no ${noun} "${unknown}".${didYouMean(unknown, known)}\nIt takes: ${known.join(', ')}.`,
  );
}
