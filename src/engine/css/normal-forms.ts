// Values of one longhand that mean the same although their components differ.

/** Takes and gives the canonical components of one list item. */
type NormalForm = (parts: string[]) => string[];

const isLength = (part: string): boolean => /^(?:-?[\d.]|calc\()/.test(part);
const sorted: NormalForm = (parts) => parts.toSorted();
const withoutRepeat: NormalForm = (parts) =>
  parts.length === 2 && parts[0] === parts[1] ? parts.slice(1) : parts;

function synonyms(pairs: Readonly<Record<string, string>>): NormalForm {
  const table = new Map(Object.entries(pairs));
  return (parts) => table.get(parts.join(' '))?.split(' ') ?? parts;
}

const shadow: NormalForm = (parts) => {
  const lengths = parts.filter(isLength);
  if (lengths.length === 0) return parts;
  const color = parts.find((part) => !isLength(part) && part !== 'inset') ?? 'currentcolor';
  return [color, ...[...lengths, '0', '0'].slice(0, 4), ...parts.filter((part) => part === 'inset')];
};

const EDGES = new Map(
  Object.entries({ left: '0%', top: '0%', center: '50%', right: '100%', bottom: '100%' }),
);

/** An offset along one axis, from its start. */
const offset: NormalForm = ([edge = '', distance]) => {
  if (distance === undefined) return [EDGES.get(edge) ?? edge];
  if (EDGES.get(edge) === '0%') return [distance];
  if (distance === '0') return ['100%'];
  if (/^[\d.]+px$/.test(distance)) return [`calc(100% + -${distance})`];
  return /^[\d.-]+%$/.test(distance) ? [`${100 - Number.parseFloat(distance)}%`] : [edge, distance];
};

const position: NormalForm = (parts) => {
  const [first = '', second = 'center'] = parts;
  if (parts.length > 2) return parts;
  const isSwapped = /^(?:top|bottom)$/.test(first) || /^(?:left|right)$/.test(second);
  return (isSwapped ? [second, first] : [first, second]).map((part) => EDGES.get(part) ?? part);
};

/** Four sides, of which the last may be left out. */
const sides: NormalForm = (parts) => {
  const [top = '', right = top, bottom = top, left = right] = parts.filter((part) => part !== 'fill');
  return [top, right, bottom, left, ...parts.filter((part) => part === 'fill')];
};

const display: NormalForm = (parts) => {
  const outside = parts.find((part) => part === 'inline' || part === 'block');
  const inside = parts.filter((part) => part !== outside && part !== 'flow').toSorted();
  if (inside.length === 0) return [outside ?? 'block'];
  const name = inside.join(' ').replace(/^-webkit-(?=.*flex)/, '');
  const isInlineAlone = name === 'ruby' || name === 'math';
  if (outside !== (isInlineAlone ? 'block' : 'inline')) return [name];
  return [name === 'flow-root' ? 'inline-block' : `${outside}-${name}`];
};

const CORNER_SHAPES = {
  round: 'superellipse(1)',
  squircle: 'superellipse(2)',
  bevel: 'superellipse(0)',
  scoop: 'superellipse(-1)',
  square: 'superellipse(infinity)',
  notch: 'superellipse(-infinity)',
};

const NORMAL_FORMS: readonly (readonly [RegExp, NormalForm])[] = [
  [/^font-weight$/, synonyms({ normal: '400', bold: '700' })],
  [/^(?:box|text)-shadow$/, shadow],
  [/^(?:background|-webkit-mask)-position-[xy]$/, offset],
  [/^(?:object-position|perspective-origin)$/, position],
  [/^transform-origin$/, (parts) => [...position(parts.slice(0, 2)), parts[2] ?? '0']],
  [
    /^(?:border-.*-radius|scroll-snap-align|scale|view-timeline-inset|text-box-edge|.*-image-repeat)$/,
    withoutRepeat,
  ],
  [/-image-(?:slice|width|outset)$/, sides],
  [/^(?:background|mask)-size$/, (parts) => (parts[1] === 'auto' ? parts.slice(0, 1) : parts)],
  [
    /^(?:background|mask)-repeat$/,
    (parts) =>
      withoutRepeat(synonyms({ 'repeat no-repeat': 'repeat-x', 'no-repeat repeat': 'repeat-y' })(parts)),
  ],
  [/^display$/, display],
  [
    /^aspect-ratio$/,
    (parts) =>
      parts
        .join(' ')
        .replace(/ \/ 1(?= |$)/, '')
        .replace(/(.+) auto$/, 'auto $1')
        .split(' '),
  ],
  [
    /^translate$/,
    (parts) =>
      parts
        .join(' ')
        .replace(/(?: 0)+$/, '')
        .split(' '),
  ],
  [/^(?:align|justify)-(?:content|items|self)$/, (parts) => sorted(parts.filter((part) => part !== 'first'))],
  [/^grid-auto-flow$/, (parts) => sorted(parts.length > 1 ? parts.filter((part) => part !== 'row') : parts)],
  [
    /^grid-(?:row|column)-(?:start|end)$/,
    (parts) => sorted(parts.length > 2 ? parts.filter((part) => part !== '1') : parts),
  ],
  [
    /^grid-template-areas$/,
    (parts) =>
      parts.map((row) =>
        row
          .replace(/(?:\s|\\[nt])+/g, ' ')
          .replace(/\.+/g, '.')
          .replace(/" | "/g, '"'),
      ),
  ],
  [
    /^(?:text-decoration-line|contain|container-type|touch-action|font-variant-.*|text-indent|scrollbar-gutter|background-clip|text-emphasis-style)$/,
    sorted,
  ],
  [/^flex-wrap$/, (parts) => sorted(parts.length > 1 ? parts.filter((part) => part !== 'wrap') : parts)],
  [
    /^clip-path$/,
    (parts) => sorted(parts.length > 1 ? parts.filter((part) => part !== 'border-box') : parts),
  ],
  [/^animation-name$/, (parts) => parts.map((part) => part.replace(/^"(?!none")(.*)"$/, '$1'))],
  [/^animation-duration$/, synonyms({ auto: '0s' })],
  [
    /^font-feature-settings$/,
    (parts) =>
      parts.filter((part) => part !== '1' && part !== 'on').map((part) => (part === 'off' ? '0' : part)),
  ],
  [/^offset-rotate$/, synonyms({ auto: 'auto 0', reverse: 'auto 180deg' })],
  [/^corner-.*-shape$/, synonyms(CORNER_SHAPES)],
  [/^stroke-dasharray$/, (parts) => [parts.join(',')]],
  [/^counter-(?:reset|set)$/, (parts) => parts.filter((part) => part !== '0')],
  [/^counter-increment$/, (parts) => parts.filter((part) => part !== '1')],
  [/-timing-function$/, (parts) => parts.map(steps)],
];

function steps(easing: string): string {
  return easing
    .replace(/^step-(start|end)$/, 'steps(1 , $1)')
    .replace(/jump-(start|end)/, '$1')
    .replace(' , end)', ')');
}

export function normalFormOf(longhand: string): NormalForm | undefined {
  return NORMAL_FORMS.find(([pattern]) => pattern.test(longhand))?.[1];
}

const DIRECTIONS = new Map(Object.entries({ 'to top': '0', 'to right': '90deg', 'to left': '270deg' }));

/** The canonical arguments of a function, without those that only say what the default is. */
export function normalArguments(name: string, parts: readonly string[]): string[] {
  if (name === 'inset') {
    const [offsets = [], radii = []] = parts
      .join(' ')
      .split(' round ')
      .map((text) => text.split(' '));
    const corners = radii.some((radius) => radius !== '0')
      ? ['round', ...(radii.includes('/') ? radii : sides(radii))]
      : [];
    return parts.some((part) => part.includes(' ')) ? [...parts] : [...sides(offsets), ...corners];
  }
  if (!/^(?:repeating-)?\w+-gradient$/.test(name)) return [...parts];
  const [first = '', ...stops] = parts.join(' ').split(' , ');
  const head = (DIRECTIONS.get(first) ?? first)
    .replace(
      /^(?:to bottom|180deg|from 0)(?= |$)|\b(?:ellipse|farthest-corner)\b|at (?:center|50%)(?: center| 50%)?$/g,
      '',
    )
    .replace(/^to (top|bottom) (left|right)/, 'to $2 $1')
    .replace(/\bat (.+?)(?= in |$)/, (_, place: string) => `at ${position(place.split(' ')).join(' ')}`)
    .trim();
  // A stop with two positions is two stops.
  const spelled = [head, ...stops].map((stop) =>
    stop.replace(/^(rgb\([^)]*\)) ([^\s(]+) ([^\s(]+)$/, '$1 $2 , $1 $3'),
  );
  return [spelled.filter(Boolean).join(' , ').replace(/ +/g, ' ')];
}
