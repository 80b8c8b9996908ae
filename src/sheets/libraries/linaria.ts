import type { NameOrigin } from '../vocabulary.js';
import { classesInText, type Library, type UnmarkedSheets, type Facts } from './library.js';
import { isWordlike } from './wordlike.js';

// The variable's first letter and a hash of its place, after its whole name with `displayName`.
const CLASS = /^(?:(\w+)_)?([a-z]1?[\da-z]{4,6})$/;
// Under `NODE_ENV=test`, a styled component also gets this.
const COUNTED = /^mocked-styled-\d+$/;

function readClass(name: string): NameOrigin | undefined {
  const [, written, hash] = CLASS.exec(name) ?? [];
  return hash && !isWordlike(hash) ? { name: written } : undefined;
}

/** A built file has no mark, but there too a dynamic value is a variable that is named after its class. */
function isVouchedFor(name: string, facts: Facts, others: UnmarkedSheets): boolean {
  if (!readClass(name)) return false;
  return (
    facts.has(name) ||
    (facts.size === 0 &&
      /\d/.test(name) &&
      others
        .rulesNaming(name)
        .some(({ rule }) => rule.declarations.some(({ value }) => value.includes(`--${name}-`))))
  );
}

export const linaria: Library = {
  name: 'Linaria',
  shapes: [COUNTED, /^--(?:\w+_)?[a-z](1?[\da-z]{6})-\d+$/],
  owns: (_, file) => /\.(?:wyw-in-js|linaria)\.css$/.test(file),
  factsOf: ({ stylesheet }) =>
    stylesheet.rules.flatMap(({ selectorList }) => classesInText(selectorList.text)),
  originOf(kind, name, facts, others) {
    if (kind === 'class' && COUNTED.test(name)) return { isMarker: true };
    if (kind === 'class') return isVouchedFor(name, facts, others) ? readClass(name) : undefined;
    const [, owner] = (kind === 'property' && /^--(\w+)-\d+$/.exec(name)) || [];
    if (owner) return isVouchedFor(owner, facts, others) ? {} : undefined;
    const [, written, user = ''] = (kind === 'keyframes' && /^(.+)-(\w+)$/.exec(name)) || [];
    return isVouchedFor(user, facts, others) ? { name: written } : undefined;
  },
  /** A component with no declarations has a class but no rule. It follows the counted one, after those it extends. */
  *readClassList(classes) {
    let isAfterCounted = false;
    for (const name of classes) {
      const origin: NameOrigin | undefined = isAfterCounted ? readClass(name) : undefined;
      if (origin) yield [name, origin];
      isAfterCounted = origin !== undefined || COUNTED.test(name);
    }
  },
};
