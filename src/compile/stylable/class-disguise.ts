import { disguiseNames, hasPrototypeName } from '../prototype-names.js';

// Comments, strings and URLs match first, so that nothing inside them does.
const TEXT = String.raw`/\*[^]*?(?:\*/|$)|"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|url\([^)]*\)`;
const CLASS = String.raw`(?:\.|::)\w+(?![\w-])`;
const CLASS_LIST = String.raw`(?:@st-import|-st-(?:named|extends|(?:partial-)?mixin)\s*:)(?:[^;{}"'()]|\([^()]*\))*`;
const PLACES = new RegExp(`${TEXT}|(${CLASS}|${CLASS_LIST})`, 'g');

/** Disguises a name such as `constructor` only where it can be a class, so JS mixins get their arguments as written. */
export function disguiseClasses(source: string): string {
  if (!hasPrototypeName(source)) return source;
  return source.replace(PLACES, (whole, names?: string) =>
    names
      ? names.replace(/\([^)]*\)|\/\*[^]*?\*\/|([\w-]+)/g, (part, word) =>
          word ? disguiseNames(part) : part,
        )
      : whole,
  );
}
