import { matchDefinition } from '../grammar/accepts.js';
import { type Component, keywordOf, splitAt } from '../value.js';
import { type Expander, inAnyOrder, referTo, withDefaults, zip } from './parts.js';

function aroundBox(components: readonly Component[]): Component[][] | undefined {
  const [top, right = top, bottom = top, left = right] = components;
  return top && right && bottom && left && components.length <= 4
    ? [[top], [right], [bottom], [left]]
    : undefined;
}

export const expandBox: Expander = (components, longhands) => {
  const sides = aroundBox(components);
  return sides && zip(longhands, sides);
};

export const expandRadius: Expander = (components, longhands) => {
  const groups = splitAt('/', components).map(aroundBox);
  const [horizontal, vertical] = groups;
  if (!horizontal || groups.length > 2 || groups.includes(undefined)) return undefined;
  return zip(
    longhands,
    horizontal.map((radius, corner) => [...radius, ...(vertical?.[corner] ?? [])]),
  );
};

/** Two longhands, the second a copy of the first unless it is given. */
export const expandPair: Expander = (components, longhands) => {
  const [first = '', second = ''] = longhands;
  const parts = matchDefinition(`${referTo(longhands).join(' ')}?`, components);
  const copy = parts?.get(first);
  const hasNoBaseline = second === 'justify-content' && keywordOf(copy?.at(-1)) === 'baseline';
  return withDefaults(parts, { [second]: hasNoBaseline ? 'start' : copy });
};

/** The same value for every longhand. */
export const expandToAll: Expander = (components, longhands) =>
  new Map(longhands.map((longhand) => [longhand, components]));

/** A width, a style and a colour, for one side or several. */
export const expandBorder: Expander = (components, longhands) => {
  // Chromium lets commas stand between the parts of a border that has several sides.
  const groups =
    longhands.length > 3 && longhands[0]?.startsWith('border') ? splitAt(',', components) : [components];
  if (groups.slice(0, -1).some(({ length }) => length === 0)) return undefined;
  const line = inAnyOrder(groups.flat(), ['border-top-width', 'border-top-style', 'border-top-color']);
  // A rule between columns may be a list of lines.
  const isList = components.some(({ value }) => value === ',' || value === 'repeat');
  if (!line) return isList && longhands[0]?.includes('rule') ? 'unsupported' : undefined;
  const sides = longhands.filter((name) => !name.startsWith('border-image'));
  return zip(
    sides,
    sides.map((longhand) => line.get(longhand.replace(/^.*-/, 'border-top-'))),
  );
};

export const expandBorderImage: Expander = (components, longhands) => {
  const [source, slice, width, outset, repeat] = referTo(longhands);
  return matchDefinition(
    `${source} || ${slice} [/ ${width}? / ${outset} | / ${width}]? || ${repeat}`,
    components,
  );
};
