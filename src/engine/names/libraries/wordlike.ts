// The parts of an English syllable: the consonants before its vowel (onset), the vowel, and those after it (coda).
const ONSET =
  '(?:[bcdfghj-npr-tv-z]|s?qu|[bcfgps]l|[bcdfgpt]r|[cpstw]h|s[ckmnptw]|s[cpt]r|spl|[st]hr|tw|wr|kn)';
const VOWEL = '(?:[aeiouy]|[aeo][aeiouwy]|i[aeo]|u[aei]|iew)';
const CODA =
  '(?:[bcdfgk-npr-tx]|dd|tt|ff|ll|ss|zz|c[hkt]|[pst]h|l[dfkpt]|m[bp]|n[cdgkt]|r[bcdfgk-npt]|s[kpt]|[fpx]t|[nrt]ch|ght?|(?:[dp]|ng)th|mpt|[gw]n|v)';
const ABBREVIATION = '(?:btn|bg|cta|ctrl|img|lbl|lg|md|msg|sm|src|svg|txt|xl|xs)';
const WORD = new RegExp(`^(?:${ONSET}?${VOWEL}(?:${CODA}?${ONSET}?${VOWEL})*${CODA}?|${ABBREVIATION})s?$`);
// Most pairs of letters can be read aloud, but few are words.
const PAIR = /^(?:a[cnst]|b[egy]|do|en|go|i[dfnst]|lg|m[dey]|no|o[fknr]|px|sm|to|u[ip]|x[lsy])$/;
// No hash that is asked about is longer, and the bound keeps the pattern above quick.
const LONGEST = 12;

/**
 * Whether a short name can be read aloud, as `header`, `isOpen` and `item2` can. It separates a hash from a word
 * where nothing else does.
 */
export function isWordlike(text: string): boolean {
  const [, letters] = /^([A-Za-z][a-z]+(?:[A-Z][a-z]+)*)\d{0,2}$/.exec(text) ?? [];
  if (!letters) return false;
  const words = letters.split(/(?=[A-Z])/).map((word) => word.toLowerCase());
  return words.every(
    (word) => word.length > LONGEST || (word.length === 2 && words.length > 1 ? PAIR : WORD).test(word),
  );
}
