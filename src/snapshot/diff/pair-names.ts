import type { NameUse } from './name-survey.js';

/** In a long list, a name is compared only with this many on each side of it, which keeps the cost linear. */
const REACH = 50;

/**
 * Maps each added name to the removed one that it replaces, as a hash changes whenever its rule does. Both must stand
 * in the same kind of place. The most alike are paired first, and equals in order.
 */
export function pairNames(removed: readonly NameUse[], added: readonly NameUse[]): Map<NameUse, NameUse> {
  const byPlace = new Map<string, NameUse[]>();
  const placesOf = ({ identity, places }: NameUse): string[] => [...places].map((place) => identity + place);
  for (const old of removed) {
    for (const place of placesOf(old)) {
      const uses = byPlace.get(place) ?? [];
      byPlace.set(place, uses);
      uses.push(old);
    }
  }
  const seen = new Map<string, number>();
  const nearby = (place: string): NameUse[] => {
    const position = seen.get(place) ?? 0;
    seen.set(place, position + 1);
    return byPlace.get(place)?.slice(Math.max(0, position - REACH), position + REACH) ?? [];
  };
  const candidates = added.flatMap((successor) =>
    [...new Set(placesOf(successor).flatMap(nearby))].map((old) => ({
      successor,
      old,
      score:
        likeness(old.carriers, successor.carriers) +
        likeness(old.places, successor.places) +
        2 * likeness(old.traits, successor.traits),
    })),
  );
  const pairs = new Map<NameUse, NameUse>();
  const replaced = new Set<NameUse>();
  for (const { successor, old } of candidates.sort((a, b) => b.score - a.score)) {
    if (pairs.has(successor) || replaced.has(old)) continue;
    pairs.set(successor, old);
    replaced.add(old);
  }
  return pairs;
}

/** The share of their members that two sets have in common. */
function likeness(a: ReadonlySet<unknown>, b: ReadonlySet<unknown>): number {
  let shared = 0;
  for (const member of a) if (b.has(member)) shared++;
  return shared && shared / (a.size + b.size - shared);
}
