import { hasMark } from '../engine/tree/has-mark.js';

const BARE_TEXT: unique symbol = Symbol.for('stylesnap.bareText');

/**
 * Text that a snapshot prints without quotes. It has the printed shape of an asymmetric matcher, which every runner
 * leaves to the value itself, so it needs no serializer.
 */
export class BareText {
  readonly $$typeof: symbol = Symbol.for('jest.asymmetricMatcher');

  constructor(private readonly text: string) {
    Object.defineProperty(this, BARE_TEXT, { value: true });
  }

  toString(): string {
    return this.text;
  }

  toAsymmetricMatcher(): string {
    return this.text;
  }
}

/** By a mark, as the CJS and ESM builds each have the class. */
export function isBareText(value: unknown): value is BareText {
  return hasMark(value, BARE_TEXT);
}

/** The first line of a diff. The serializer prints a string that starts with it without quotes. */
export const DIFF_HEADING = 'Snapshot Diff:\n';
