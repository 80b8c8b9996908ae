import { looksLikeHash } from './hashlike.js';
import { classesInText, type Library } from './library.js';
import { isWordlike } from './wordlike.js';

// A hash of the file and a count of its names. Before them stand the file and the export, but not in production.
const NAME = /^(--)?(?:(.+)__|_?)([\da-z]{6,9})$/;

/** All the names of a file share the start of their hash, so one that has a rule vouches for those that have none. */
function fileHashOf(name: string): string | undefined {
  const [, , label, tail] = NAME.exec(name) ?? [];
  return tail && (/\d$/.test(tail) || !isWordlike(tail)) && (label || !isWordlike(tail))
    ? tail.slice(0, 5)
    : undefined;
}

/** For a bundled file, which is not marked as the library's. BEM names have the shape too: `grid__col2row3`. */
function isRandom(tail: string): boolean {
  const hasWord = tail.split(/\d+/).some((letters) => letters.length > 2 && isWordlike(letters));
  return looksLikeHash(tail) && (/^1.{7}/.test(tail) || (/^.{6}\d$/.test(tail) && !hasWord));
}

export const vanillaExtract: Library = {
  name: 'vanilla-extract',
  shapes: [/^(?:--)?[\w-]+__(1[\da-z]{6}\d)$/],
  owns: (attributes, file) =>
    ('data-package' in attributes && 'data-file' in attributes) || file.endsWith('.vanilla.css'),
  evidenceOf: ({ stylesheet: { rules, keyframes } }) =>
    [
      ...keyframes.map(({ name }) => name),
      ...rules.flatMap(({ selectorList, declarations }) => [
        ...classesInText(selectorList.text),
        ...declarations.flatMap(({ property, value }) => `${property} ${value}`.match(/--[\w-]+/g) ?? []),
      ]),
    ].flatMap((name) => fileHashOf(name) ?? []),
  originOf(kind, name, evidence) {
    const [, , label, tail] = (kind !== 'scope' && kind !== 'id' && NAME.exec(name)) || [];
    if (!tail) return undefined;
    if (!evidence.has(tail.slice(0, 5)) && !(label !== undefined && isRandom(tail))) return undefined;
    if (kind === 'property') return { name: label };
    const [, file, exported] = /^([^_]+)_(.+)$/.exec(label ?? '') ?? [];
    return { name: exported, file };
  },
};
