import type { NameOrigin } from '../source-names.js';
import type { Library, NameKind } from './library.js';
import { isWordlike } from './wordlike.js';

// `_face_8k2p1_3` in a build, where 3 is the line; `_face_a1b2c3` under Vitest.
const VITE = /^_(.+)_(?:[\da-z]{5}_\d+|[\da-f]{6})$/;
// `Tile_face__a1B2c` from Next.js and Create React App, `tile-module__face___a1B2c` from other loaders.
const WITH_FILE = /^([^_]+?)([-_]module)?__?([^_].*?)(___?)([\w-]{5,8})$/;
// Sizes, ratios and numbered steps: `16x16`, `120px`, `6of12`, `h1Title`, `step100`.
const MEASURE =
  /^(?:\d+(?:x|of|by|to)\d+|\d+(?:px|r?em|v[hw]|ms|deg|pct|dpi|x+[sl]|cols?|up|st|nd|rd|th|[hkpwx])|[hvx]\d|[1-9]\d*00|(?:19|20)\d\d)$/;
const NUMBERED_WORD = /^(?:[hv]\d|\d{1,2})?([A-Za-z][a-z]{2,}(?:[A-Z][a-z]+)*)(?:\d{3,4}|XX?[SL])?$/;

function isWritten(part: string): boolean {
  if (isWordlike(part) || /^\d\d?$/.test(part) || MEASURE.test(part)) return true;
  const word = NUMBERED_WORD.exec(part)?.[1] ?? '';
  return word.length > 3 && isWordlike(word);
}

/** `isWrittenPart` judges each part of a tail that may be a hash, or BEM's: `my_card__title`, `icon_set__16x16`. */
export function readModuleName(
  kind: NameKind,
  name: string,
  isWrittenPart: (part: string) => boolean,
): NameOrigin | undefined {
  if (kind !== 'class' && kind !== 'keyframes' && kind !== 'id') return undefined;
  const [, local] = VITE.exec(name) ?? [];
  if (local) return { name: local };
  const [, file, isModule, key, separator, hash = ''] = WITH_FILE.exec(name) ?? [];
  if (!file) return undefined;
  const isHash = /[A-Z\d]/.test(hash) && !hash.split(/[-_]/).every(isWrittenPart);
  return isModule || separator === '___' || isHash ? { name: key, file } : undefined;
}

/** The names in a library that was built with CSS Modules, whose class maps we never see. */
export const cssModules: Library = {
  name: 'CSS Modules',
  // Vitest, Vite, Turbopack, then the usual css-loader templates.
  shapes: [
    /^_.+_(?=[a-f]*\d)[\da-f]{6}$/,
    /^_.+_[\da-z]{5}_\d+$/,
    /-module(?:-s[ac]ss-module)?__[\w-]{6}__./,
    /-module_{1,2}.+?(?:_{2,3}|--)[\w-]{5}$/,
    /^[^_]+_.*?(?:_{2,3}|--)([\da-zA-Z][\w-]{4}|[\da-zA-Z]{6,10})$/,
    /^[^_]+___([\w-]{5})$/,
  ],
  // Some words are hexadecimal numbers too: `_card_facade`.
  originOf: (kind, name) =>
    /^_.+_[a-f]{6}$/.test(name) && isWordlike(name.slice(-6))
      ? undefined
      : readModuleName(kind, name, isWritten),
};
