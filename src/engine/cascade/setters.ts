import { isLogical, mayBecome, physicalNamesOf } from '../css/logical-properties.js';
import { oncePer } from '../css/once-per.js';
import { isSetByAll, longhandsOf } from '../css/properties.js';
import { QUERIED_BY, QUERIED_LONGHANDS } from '../css/queried-properties.js';
import type { Declaration } from '../css/stylesheet.js';

/** A declaration that sets some physical longhand in some writing mode. */
export interface Setter {
  readonly declaration: Declaration;
  /** Its place in its rule. */
  readonly position: number;
  /** The longhand that it sets, which may be a logical one. */
  readonly longhand: string;
}

/** Each longhand that some declarations set, in their order. */
export function settersIn(declarations: readonly Declaration[]): Setter[] {
  return declarations.flatMap((declaration, position) =>
    longhandsOf(declaration.property).map((longhand) => ({ declaration, position, longhand })),
  );
}

const NONE: readonly Setter[] = [];

/** By physical longhand, as a theme's rule may hold thousands. */
const indexOf = oncePer((declarations: readonly Declaration[]): ReadonlyMap<string, readonly Setter[]> => {
  const index = new Map<string, Setter[]>();
  for (const setter of settersIn(declarations)) {
    const { longhand } = setter;
    for (const physical of isLogical(longhand) ? physicalNamesOf(longhand) : [longhand])
      if (!index.get(physical)?.push(setter)) index.set(physical, [setter]);
  }
  return index;
});

export function settersOf(declarations: readonly Declaration[], physical: string): readonly Setter[] {
  if (QUERIED_LONGHANDS.includes(physical)) return queriedSetters(declarations, physical);
  const index = indexOf(declarations);
  const named = index.get(physical) ?? NONE;
  const resets = index.get('all');
  if (!resets || physical === 'all' || !isSetByAll(physical)) return named;
  return [...named, ...resets.map((reset) => ({ ...reset, longhand: physical }))];
}

function queriedSetters(declarations: readonly Declaration[], longhand: string): Setter[] {
  const setters: Setter[] = [];
  declarations.forEach((declaration, position) => {
    const { property } = declaration;
    if (property === 'all' || QUERIED_BY.get(property) === longhand)
      setters.push({ declaration, position, longhand });
  });
  return setters;
}

/** Whether a declaration sets a physical longhand in some writing mode. */
export function maySet({ property }: Declaration, physical: string): boolean {
  return property === 'all' || longhandsOf(property).some((longhand) => mayBecome(longhand, physical));
}
