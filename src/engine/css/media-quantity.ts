import { resolveRelative, type UnitSizes } from './resolve-relative.js';
import type { Dimension } from './units.js';
import { dimensionOf, word } from './value.js';

/** A length in pixels, a resolution in dppx, a number or a ratio. In a query, an em is the default font size. */
export function quantityOf(value: string, viewport: UnitSizes): Dimension | undefined {
  const resolved = resolveRelative(value, { sizes: { ...viewport, em: () => 16, rem: () => 16 } });
  const [, dividend = '', divisor = '1'] = /^([+-]?[\d.]+[a-z]*)(?: \/ ([\d.]+))?$/.exec(resolved) ?? [];
  const dimension = dimensionOf(word(dividend));
  return dimension && { ...dimension, number: dimension.number / Number(divisor) };
}
