import { isListed, type Library, namesShaped } from './library.js';
import { isWordlike } from './wordlike.js';

// `f` starts an atomic class or keyframes, and `r` a reset class.
const HASHED = /^[fr]1?[\da-z]{3,6}$/;
// A sequence class stands for a list of atomic classes, and has no rule.
const SEQUENCE = /^___[\da-z]{7}(?:_[\da-z]{7})?$/;
// The provider's class ends in React's id, without the colons that React 18 puts around it.
const PROVIDER = /^fui-FluentProvider.*r_?[\da-v]+[_»]?$/;

/** Griffel, and Fluent UI 9, which is built on it. */
export const griffel: Library = {
  name: 'Griffel',
  shapes: [SEQUENCE, /^[fr](1[\da-z]{6})$/, PROVIDER],
  owns: (attributes) => 'data-make-styles-bucket' in attributes || PROVIDER.test(attributes.id ?? ''),
  injectsOnUse: true,
  isAlsoBuilt: true,
  repeatsMedia: true,
  evidenceOf: (sheet) => namesShaped(HASHED, sheet),
  originOf(kind, name, evidence) {
    if (kind === 'class' && SEQUENCE.test(name)) return { isMarker: true };
    return isListed(kind, name, evidence) || (kind === 'class' && PROVIDER.test(name)) ? {} : undefined;
  },
  /** The DOM may have refused a class's rule, or the CSS may have been extracted to a file. */
  readClassList(classes) {
    const start = classes.findIndex((name) => SEQUENCE.test(name));
    const atoms =
      start < 0 ? [] : classes.slice(start).filter((name) => HASHED.test(name) && !isWordlike(name));
    return atoms.map((name) => [name, {}]);
  },
  isTheme: (_, { id = '' }) => PROVIDER.test(id),
};
