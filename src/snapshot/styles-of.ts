import { hasMark } from '../engine/tree/has-mark.js';

const STYLES_OF: unique symbol = Symbol.for('stylesnap.stylesOf');

export interface StylesOnly {
  readonly [STYLES_OF]: unknown;
}

/** A value whose snapshot is the CSS of a tree, without its markup. */
export function stylesOf(value: unknown): StylesOnly {
  return { [STYLES_OF]: value };
}

export function isStylesOnly(value: unknown): value is StylesOnly {
  return hasMark(value, STYLES_OF);
}

export function subjectOf(value: StylesOnly): unknown {
  return value[STYLES_OF];
}
