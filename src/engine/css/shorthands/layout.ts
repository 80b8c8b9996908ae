import { matchDefinition } from '../grammar/accepts.js';
import {
  type Component,
  componentsOf,
  dimensionOf,
  keywordOf,
  printComponents,
  splitAt,
  word,
} from '../value.js';
import { byDefinition, type Expander, inAnyOrder, type Parts, withDefaults, zip } from './parts.js';

const ROWS = "<'grid-template-rows'>";
const COLUMNS = "<'grid-template-columns'>";

export const expandFlex: Expander = (components, longhands) => {
  if (components.length === 1 && keywordOf(components[0]) === 'none') {
    return zip(longhands, [[word('0')], [word('0')], [word('auto')]]);
  }
  // A bare zero is a basis only after two factors.
  const parts = matchDefinition("<'flex-grow'> <'flex-shrink'>? || <'flex-basis'>", components);
  if (components[0] === parts?.get('flex-basis')?.[0] && keywordOf(components[0]) === '0') return undefined;
  return withDefaults(parts, { 'flex-grow': '1', 'flex-shrink': '1', 'flex-basis': '0%' });
};

/** `grid-row`, `grid-column` and `grid-area`: a missing line copies its opposite when that is a name. */
export const expandGridPlacement: Expander = (components, longhands) => {
  const lines: (Component[] | undefined)[] = splitAt('/', components);
  if (lines.length > longhands.length) return undefined;
  for (let index = lines.length; index < longhands.length; index++) {
    const opposite = lines[Math.max(0, index - longhands.length / 2)];
    const isName = opposite?.length === 1 && opposite[0]?.type === 'word' && !dimensionOf(opposite[0]);
    lines.push(isName ? opposite : undefined);
  }
  return zip(longhands, lines);
};

export function expandGridTemplate(components: readonly Component[]): Parts | undefined {
  const parts = matchDefinition(
    `none | ${ROWS} / ${COLUMNS}
      | areas=[[<line-names>? <string> <track-size>? <line-names>?]+] [/ grid-template-columns=<plain-tracks>]?`,
    components,
  );
  const areas = parts?.get('areas');
  if (!parts || !areas) return parts;
  const isArea = ({ type }: Component): boolean => type === 'string';
  const rows = areas.flatMap((component, index) => {
    if (!isArea(component)) return [component];
    const next = areas[index + 1];
    return next && !isArea(next) && next.value !== '[' ? [] : [word('auto')];
  });
  // The names after one row and those before the next belong to the same line.
  const merged = componentsOf(printComponents(rows).replaceAll('] [', ' '));
  return zip(
    ['grid-template-areas', 'grid-template-rows', 'grid-template-columns'],
    [areas.filter(isArea), merged, parts.get('grid-template-columns')],
  );
}

export const expandGrid: Expander = (components) => {
  const flow = '[auto-flow && dense=dense?]';
  const parts = matchDefinition(
    `${ROWS} / ${flow} <'grid-auto-columns'>? | ${flow} <'grid-auto-rows'>? / ${COLUMNS}`,
    components,
  );
  if (!parts) return expandGridTemplate(components);
  const direction = word(parts.has('grid-template-rows') ? 'column' : 'row');
  return withDefaults(parts, { 'grid-auto-flow': [direction, ...(parts.get('dense') ?? [])] });
};

export const expandContainer: Expander = byDefinition("<'container-name'> [/ <'container-type'>]?");

export const expandColumns: Expander = byDefinition(
  "[<'column-width'> || <'column-count'>] [/ <'column-height'>]?",
);

/** A `none` goes to whichever of the image and the type is not given. */
export const expandListStyle: Expander = (components, longhands) => {
  const parts = inAnyOrder(components, longhands);
  const hasNone = components.some((component) => keywordOf(component) === 'none');
  return hasNone ? withDefaults(parts, { 'list-style-type': 'none' }) : parts;
};
