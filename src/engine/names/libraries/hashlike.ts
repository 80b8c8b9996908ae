const SIZE = /^[a-z]*\d+(?:x+[sl]|px|r?em|v[hw]|m?s|deg|d|x\d*|(?:of|by|to)\d+|up|cols?|st|nd|rd|th)?$/;
const WORDS = /^(?:[A-Z]?[a-z]{2,}|[hxy]\d?)(?:[A-Z][a-z]+)*(?:[A-Z]{1,2})?\d*$|^[A-Z]+\d*$/;
const UNSPEAKABLE = /[^aeiouy\d]{5}|[^aeiou\d]{6}|q[^u]/;

/**
 * People write words, numbers and sizes, so anything else is taken for a hash. This is more cautious than
 * `!isWordlike(text)`: it misses more hashes.
 */
export function looksLikeHash(text: string): boolean {
  return text.split(/[-_]/).some((part) => {
    if (part.length < 3) return false;
    const words = part.split(/(?=[A-Z])/);
    return (
      !(SIZE.test(part) || WORDS.test(part)) || words.some((word) => UNSPEAKABLE.test(word.toLowerCase()))
    );
  });
}
