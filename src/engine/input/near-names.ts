import { distance } from 'fastest-levenshtein';

const MOST_SUGGESTIONS = 3;

/** ` Did you mean …?` for a misspelt name, or nothing when no known name is near it. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const limit = Math.max(2, Math.floor(name.length / 3));
  const near = [...new Set(known)]
    .map((other) => ({ other, edits: distance(name.toLowerCase(), other.toLowerCase()) }))
    .filter(({ edits }) => edits <= limit)
    .sort((a, b) => a.edits - b.edits)
    .filter(({ edits }, _, [nearest]) => edits === nearest?.edits)
    .slice(0, MOST_SUGGESTIONS)
    .map(({ other }) => other);
  return near.length > 0 ? ` Did you mean ${near.join(' or ')}?` : '';
}
