import { LIBRARIES } from '../../engine/names/libraries/all.js';
import { looksLikeHash } from '../../engine/names/libraries/hashlike.js';

/** The tool whose names look like this one. */
export function toolOfName(name: string): string | undefined {
  const fits = (shape: RegExp): boolean => {
    const match = shape.exec(name);
    return match !== null && (match[1] === undefined || looksLikeHash(match[1]));
  };
  return LIBRARIES.find(({ shapes }) => shapes.some(fits))?.name;
}

export function holdsGeneratedId(text: string): boolean {
  return LIBRARIES.some(({ ids }) => ids !== undefined && text.search(ids) >= 0);
}
