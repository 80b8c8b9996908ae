import { looksLikeHash } from './hashlike.js';
import { isListed, type Library, namesShaped, type PlacedRule } from './library.js';
import { isWordlike } from './wordlike.js';

// Keyframes end in `-B`. In debug mode a class or a variable starts with its property or key.
const HASHED = /^(?:--)?(?:([\w-]+)-)?(x1?[\da-z]{4,6})(?:-B)?$/;

/** In a built file, StyleX ranks its rules by layers such as `priority1`, or by `:not(#\#)`. */
function isWeighed({ rule: { selectorList, layer } }: PlacedRule): boolean {
  return (
    selectorList.text.includes('#\\#') ||
    layer.some((name) => typeof name === 'string' && /^priority\d+$/.test(name))
  );
}

/** With no CSS loaded a class stays, as its hash is then all that tells one style from another. */
export const stylex: Library = {
  name: 'StyleX',
  shapes: [/^(?:--)?x(1[\da-z]{6})(?:-B)?$/],
  owns: (attributes, file) => 'data-stylex' in attributes || /(?:^|[/:])stylex\.css$/.test(file),
  injectsOnUse: true,
  isAlsoBuilt: true,
  debugAttributes: ['data-style-src'],
  evidenceOf: (sheet) => [
    ...namesShaped(HASHED, sheet),
    ...sheet.stylesheet.rules.flatMap(({ declarations }) =>
      declarations.flatMap(({ property, value }) => `${property} ${value}`.match(/--[\w-]+/g) ?? []),
    ),
  ],
  originOf(kind, name, evidence, others) {
    const [, key, hash] = HASHED.exec(name) ?? [];
    if (!hash) return undefined;
    if (kind === 'keyframes') return name.endsWith('-B') ? {} : undefined;
    const isHash = !isWordlike(hash) && !/^x+(?:small|large|[sl]?\d*)$/.test(hash);
    // With no sheet to vouch for it, a name may be an `x` and a word: `--xpadding`.
    const isRandom = hash.length > 6 && looksLikeHash(hash.slice(1));
    if (kind === 'property') return isHash && (evidence.has(name) || isRandom) ? { name: key } : undefined;
    if (isListed(kind, name, evidence) && (isHash || key === undefined)) return {};
    if (kind !== 'class' || !isHash) return undefined;
    const isSure = isRandom && key === undefined && /\d/.test(hash);
    return others.rulesNaming(name).some((placed) => isSure || isWeighed(placed)) ? {} : undefined;
  },
};
