import type { Declaration } from './stylesheet.js';

/** The properties that decide whether a person can see or reach an element. Role queries and user-event read them. */
export const VISIBILITY_PROPERTIES: ReadonlySet<string> = new Set([
  'display',
  'visibility',
  'opacity',
  'content-visibility',
  'pointer-events',
]);

const NONE: readonly string[] = [];
/** A design system may repeat one long block of custom properties in every sheet. */
const inLongBlocks = new WeakMap<readonly Declaration[], readonly string[]>();

/** The visibility properties that some declarations set. No shorthand but `all` has one among its longhands. */
export function visibilityPropertiesIn(declarations: readonly Declaration[]): readonly string[] {
  const isLong = declarations.length > 30;
  let found = isLong ? inLongBlocks.get(declarations) : undefined;
  if (found) return found;
  found = NONE;
  for (const { property } of declarations) {
    if (property === 'all') found = [...VISIBILITY_PROPERTIES];
    else if (VISIBILITY_PROPERTIES.has(property) && !found.includes(property)) found = [...found, property];
  }
  if (isLong) inLongBlocks.set(declarations, found);
  return found;
}
