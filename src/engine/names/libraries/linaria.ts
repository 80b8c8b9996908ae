import type { NameOrigin } from '../source-names.js';
import { classesInText, type Evidence, type Library, type UnmarkedSheets } from './library.js';
import { isWordlike } from './wordlike.js';

// The variable's first letter and a hash of its place, after its whole name with `displayName`.
const CLASS = /^(?:(\w+)_)?([a-z]1?[\da-z]{4,6})$/;
// Under `NODE_ENV=test`, a styled component also gets a numbered class.
const COUNTED = /^mocked-styled-\d+$/;

function isRandom(name: string): boolean {
  return !isWordlike(CLASS.exec(name)?.[2] ?? 'word');
}

function originOfClass(name: string): NameOrigin {
  return { name: CLASS.exec(name)?.[1] };
}

/**
 * A bundled file is not marked as Linaria's. There a class shows by a dynamic value, whose variable is named after it.
 */
function isOwnClass(name: string, evidence: Evidence, others: UnmarkedSheets): boolean {
  if (evidence.has(name)) return true;
  if (!/\d/.test(name) || !isRandom(name)) return false;
  return others
    .rulesNaming(name)
    .some(({ rule }) => rule.declarations.some(({ value }) => value.includes(`--${name}-`)));
}

export const linaria: Library = {
  name: 'Linaria',
  shapes: [COUNTED, /^--(?:\w+_)?[a-z](1?[\da-z]{6})-\d+$/],
  owns: (_, file) => /\.(?:wyw-in-js|linaria)\.css$/.test(file),
  // A class that reads as a word is taken for a global one, unless it is a whole selector of the usual length.
  evidenceOf: ({ stylesheet }) =>
    stylesheet.rules.flatMap(({ selectorList: { text } }) =>
      classesInText(text).filter(
        (name) => isRandom(name) || (text === `.${name}` && name.length > 6 && CLASS.test(name)),
      ),
    ),
  originOf(kind, name, evidence, others) {
    if (kind === 'class' && COUNTED.test(name)) return { isMarker: true };
    if (kind === 'class') return isOwnClass(name, evidence, others) ? originOfClass(name) : undefined;
    const [, owner] = (kind === 'property' && /^--(\w+)-\d+$/.exec(name)) || [];
    if (owner) return isOwnClass(owner, evidence, others) ? {} : undefined;
    const [, written, user = ''] = (kind === 'keyframes' && /^(.+)-(\w+)$/.exec(name)) || [];
    return isOwnClass(user, evidence, others) ? { name: written } : undefined;
  },
  /**
   * A component with no declarations has a class but no rule. That class follows `mocked-styled-0`, after the classes
   * that it extends.
   */
  *readClassList(classes) {
    let isAfterCounted = false;
    for (const name of classes) {
      const isOwn: boolean = isAfterCounted && isRandom(name);
      if (isOwn) yield [name, originOfClass(name)];
      isAfterCounted = isOwn || COUNTED.test(name);
    }
  },
};
