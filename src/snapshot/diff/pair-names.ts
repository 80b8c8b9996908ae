import type { NameUse } from './name-survey.js';

/** In a long list, a name is compared only with this many on each side of it, which keeps the cost linear. */
const REACH = 50;

/**
 * Pairs the names that are new with the ones that they replace, as a hash changes whenever its rule does.
 * Both must stand in the same kind of place. Of those, the most alike pair first, and equals pair in order.
 */
export function pairNames(gone: readonly NameUse[], come: readonly NameUse[]): Map<NameUse, NameUse> {
  const byPlace = new Map<string, NameUse[]>();
  const placesOf = ({ identity, places }: NameUse): string[] => [...places].map((place) => identity + place);
  for (const old of gone) {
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
  const candidates = come.flatMap((heir) =>
    [...new Set(placesOf(heir).flatMap(nearby))].map((old) => ({
      heir,
      old,
      score:
        likeness(old.carriers, heir.carriers) +
        likeness(old.places, heir.places) +
        2 * likeness(old.traits, heir.traits),
    })),
  );
  const pairs = new Map<NameUse, NameUse>();
  const replaced = new Set<NameUse>();
  for (const { heir, old } of candidates.sort((a, b) => b.score - a.score)) {
    if (pairs.has(heir) || replaced.has(old)) continue;
    pairs.set(heir, old);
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
