// A role query asks about every element, so the few longhands that it needs are found and checked with no table of
// properties and no grammar. To load those would cost a test file more than all its queries.
import type { Declaration } from './stylesheet.js';
import { VISIBILITY_PROPERTIES } from './visibility-properties.js';

/** The `VISIBILITY_PROPERTIES`, and those that can change one of them: a float is a block, and an animation may fade. */
export const QUERIED_LONGHANDS: readonly string[] = [
  ...VISIBILITY_PROPERTIES,
  'position',
  'float',
  'animation-name',
];

/** From each property, but `all`, that sets one of the `QUERIED_LONGHANDS`, to that longhand. */
export const QUERIED_BY: ReadonlyMap<string, string> = new Map([
  ...QUERIED_LONGHANDS.map((name) => [name, name] as const),
  ['-webkit-opacity', 'opacity'],
  ['animation', 'animation-name'],
  ['-webkit-animation', 'animation-name'],
  ['-webkit-animation-name', 'animation-name'],
]);

/** CSS text that does not match this sets none of them. */
export const MAY_SET_QUERIED: RegExp =
  /[{;\s](?:display|(?:content-)?visibility|pointer-events|position|float|all)\s*:|opacity|animation|[\\/]/i;

const COMMON_VALUES = new Map([
  [
    'display',
    /^(?:none|contents|block|inline|list-item|(?:inline-)?(?:flex|grid|table)|inline-block|table-(?:row|cell|(?:row|header|footer)-group)|-webkit-(?:inline-)?(?:box|flex))$/,
  ],
  ['visibility', /^(?:visible|hidden|collapse)$/],
  ['opacity', /^(?:[01]|0?\.\d+)$/],
  ['pointer-events', /^(?:none|auto)$/],
  ['position', /^(?:static|relative|absolute|fixed|sticky)$/],
  ['float', /^(?:none|left|right)$/],
]);
const NONE: readonly string[] = [];
/** A design system may repeat one long block of custom properties in every sheet. */
const inLongBlocks = new WeakMap<readonly Declaration[], readonly string[]>();

/** Whether a declaration is valid, where it gives a queried longhand one of its usual values. */
export function commonValidityOf({ property, value }: Declaration): boolean | undefined {
  // Prefixers add `display: -ms-flexbox`.
  if (property === 'display' && /^-ms-[a-z-]+$/.test(value)) return false;
  return COMMON_VALUES.get(property)?.test(value) || undefined;
}

export function queriedLonghandsIn(declarations: readonly Declaration[]): readonly string[] {
  const isLong = declarations.length > 30;
  let found = isLong ? inLongBlocks.get(declarations) : undefined;
  if (found) return found;
  found = NONE;
  for (const { property } of declarations) {
    const longhand = QUERIED_BY.get(property);
    if (property === 'all') found = QUERIED_LONGHANDS;
    else if (longhand && !found.includes(longhand)) found = [...found, longhand];
  }
  if (isLong) inLongBlocks.set(declarations, found);
  return found;
}
