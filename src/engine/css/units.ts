const TYPES: readonly [type: string, unit: RegExp][] = [
  ['length', /^(?:px|cm|mm|q|in|pt|pc|r?(?:em|ex|ch|cap|ic|lh)|(?:[sld]?v|cq)(?:w|h|i|b|min|max))$/],
  ['percentage', /^%$/],
  ['angle', /^(?:deg|g?rad|turn)$/],
  ['time', /^m?s$/],
  ['resolution', /^(?:x|dppx|dpi|dpcm)$/],
  ['flex', /^fr$/],
];

const ABSOLUTE = new Map<string, Dimension>(
  Object.entries({
    px: { in: 96, pt: 4 / 3, pc: 16, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6 },
    deg: { turn: 360, grad: 0.9, rad: 180 / Math.PI },
    s: { ms: 0.001 },
    dppx: { x: 1, dpi: 1 / 96, dpcm: 2.54 / 96 },
  }).flatMap(([unit, sizes]) =>
    Object.entries(sizes).map(([name, number]): [string, Dimension] => [name, { number, unit }]),
  ),
);

export interface Dimension {
  readonly number: number;
  /** Lower case, and empty for a plain number. */
  readonly unit: string;
}

export function typeOfUnit(unit: string): string | undefined {
  return TYPES.find(([, pattern]) => pattern.test(unit))?.[0];
}

/** In pixels, degrees, seconds or dots per pixel, unless the unit is a relative one. */
export function toBaseUnit({ number, unit }: Dimension): Dimension {
  const base = ABSOLUTE.get(unit);
  return base ? { number: number * base.number, unit: base.unit } : { number, unit };
}

/** Browsers keep six significant digits of a fraction. */
export function printDimension({ number, unit }: Dimension, digits: number = 6): string {
  return `${Number.isInteger(number) ? number : Number(number.toPrecision(digits))}${unit}`;
}
