import { isListed, type Library, leadingNames } from './library.js';

/** Fela hands out `a`, `b`, `c` in the order of first use, so only its sheets can tell them from other names. */
export const fela: Library = {
  name: 'Fela',
  shapes: [],
  owns: (attributes) => 'data-fela-type' in attributes,
  injectsOnUse: true,
  evidenceOf: (sheet, attributes) => (attributes['data-fela-type'] === 'STATIC' ? [] : leadingNames(sheet)),
  originOf: (kind, name, evidence) => (isListed(kind, name, evidence) ? {} : undefined),
};
