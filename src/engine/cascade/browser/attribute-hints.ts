// Presentational hints: attributes that act as the weakest of the author's styles, as `width` does on `<img>`.
// https://html.spec.whatwg.org/multipage/rendering.html
// https://svgwg.org/svg2-draft/styling.html#PresentationAttributes
import { ownEntry } from '../../input/own-entry.js';
import { splitClasses, type TreeElement } from '../../tree/element.js';
import type { AttributeHint } from '../cascade.js';
import { HTML, namespaceOf, SVG } from '../namespace.js';
import type { PatchedTree } from '../patched-tree.js';

type Style = Readonly<Record<string, string | undefined>>;

const SVG_PROPERTIES =
  splitClasses(`alignment-baseline baseline-shift clip-path clip-rule color color-interpolation
  color-interpolation-filters color-rendering cursor direction display dominant-baseline fill fill-opacity fill-rule filter
  flood-color flood-opacity font-family font-size font-stretch font-style font-variant font-weight image-rendering
  letter-spacing lighting-color marker-end marker-mid marker-start mask mask-type opacity overflow paint-order
  pointer-events shape-rendering stop-color stop-opacity stroke stroke-dasharray stroke-dashoffset stroke-linecap
  stroke-linejoin stroke-miterlimit stroke-opacity stroke-width text-anchor text-decoration text-rendering
  transform-origin unicode-bidi vector-effect visibility word-spacing writing-mode`);
const BOX = ['x', 'y', 'width', 'height'];
const SVG_GEOMETRY: Readonly<Record<string, readonly string[]>> = {
  svg: BOX,
  image: BOX,
  foreignobject: BOX,
  use: ['x', 'y'],
  mask: BOX,
  rect: [...BOX, 'rx', 'ry'],
  circle: ['cx', 'cy', 'r'],
  ellipse: ['cx', 'cy', 'rx', 'ry'],
};
const TAKES_PIXELS = /^(?:[cr]?[xy]|r|width|height|font-size|\w+-spacing|baseline-shift)$/;

const EMBEDDED = /^(?:img|iframe|embed|object|video)$/;
const TABLE_PART = /^(?:table|thead|tbody|tfoot|tr|td|th|col|colgroup)$/;
const FONT_SIZES = ['x-small', 'small', 'medium', 'large', 'x-large', 'xx-large', 'xxx-large'];
const LIST_TYPES = { 1: 'decimal', a: 'lower-alpha', A: 'upper-alpha', i: 'lower-roman', I: 'upper-roman' };

const sizeOf = (text: string): string | undefined => {
  const [, number, percent] = /^\s*(\d+(?:\.\d+)?)(%?)/.exec(text) ?? [];
  return number && number + (percent || 'px');
};
const colorOf = (text: string): string => (/^[\da-f]{6}$/i.test(text) ? `#${text}` : text);

/** What each attribute of an HTML element sets, by its value and the element's tag. */
const HTML_HINTS: Readonly<Record<string, (value: string, tag: string) => Style | false>> = {
  hidden: (value, tag) =>
    value.toLowerCase() === 'until-found'
      ? { 'content-visibility': 'hidden' }
      : tag !== 'embed' && { display: 'none' },
  width: (value, tag) =>
    (EMBEDDED.test(tag) || /^(?:table|t[dh]|col|colgroup|hr)$/.test(tag)) && { width: sizeOf(value) },
  height: (value, tag) => (EMBEDDED.test(tag) || TABLE_PART.test(tag)) && { height: sizeOf(value) },
  align: (value, tag) => alignmentOf(value.toLowerCase(), tag),
  valign: (value, tag) => TABLE_PART.test(tag) && { 'vertical-align': value },
  bgcolor: (value, tag) => (tag === 'body' || TABLE_PART.test(tag)) && { 'background-color': colorOf(value) },
  text: (value, tag) => tag === 'body' && { color: colorOf(value) },
  color: (value, tag) => tag === 'font' && { color: colorOf(value) },
  face: (value, tag) => tag === 'font' && { 'font-family': value },
  size(value, tag) {
    const size = Number.parseInt(value, 10) + (/^[+-]/.test(value) ? 3 : 0);
    return tag === 'font' && { 'font-size': FONT_SIZES[Math.min(7, Math.max(1, size)) - 1] };
  },
  border(value, tag) {
    const width = sizeOf(value) ?? (tag === 'table' ? '1px' : '0px');
    if (tag === 'table')
      return { 'border-width': width, 'border-style': width === '0px' ? undefined : 'outset' };
    return (tag === 'img' || tag === 'object') && { 'border-width': width, 'border-style': 'solid' };
  },
  frameborder: (value, tag) => tag === 'iframe' && !Number.parseInt(value, 10) && { 'border-width': '0px' },
  cellspacing: (value, tag) => tag === 'table' && { 'border-spacing': sizeOf(value) },
  hspace: (value, tag) =>
    EMBEDDED.test(tag) && { 'margin-left': sizeOf(value), 'margin-right': sizeOf(value) },
  vspace: (value, tag) =>
    EMBEDDED.test(tag) && { 'margin-top': sizeOf(value), 'margin-bottom': sizeOf(value) },
  nowrap: (_, tag) => /^t[dh]$/.test(tag) && { 'white-space': 'nowrap' },
  wrap: (value, tag) =>
    tag === 'textarea' &&
    value.toLowerCase() === 'off' && { 'white-space': 'pre', 'overflow-wrap': 'normal' },
  type: (value, tag) =>
    /^(?:ol|ul|li)$/.test(tag) && { 'list-style-type': ownEntry(LIST_TYPES, value) ?? value.toLowerCase() },
  clear: (value, tag) => tag === 'br' && { clear: value.replace(/^all$/i, 'both') },
  lang: (value) => ({ '-webkit-locale': value ? JSON.stringify(value) : 'auto' }),
  draggable: (value) =>
    value === 'true'
      ? { '-webkit-user-drag': 'element', 'user-select': 'none' }
      : value === 'false' && { '-webkit-user-drag': 'none' },
  contenteditable: (value) =>
    /^(?:true|plaintext-only)?$/i.test(value) && {
      '-webkit-user-modify': value.startsWith('p') ? 'read-write-plaintext-only' : 'read-write',
      'overflow-wrap': 'break-word',
    },
};

function alignmentOf(side: string, tag: string): Style | false {
  const isEdge = side === 'left' || side === 'right';
  const centred = { 'margin-inline-start': 'auto', 'margin-inline-end': 'auto' };
  if (tag === 'table') return isEdge ? { float: side } : side === 'center' && centred;
  if (EMBEDDED.test(tag))
    return isEdge ? { float: side, 'vertical-align': 'top' } : { 'vertical-align': side };
  if (/^(?:caption|hr|input)$/.test(tag)) return false;
  const movesBlocks = /^(?:div|p)$/.test(tag) || TABLE_PART.test(tag);
  const value = side === 'middle' ? 'center' : side;
  return { 'text-align': movesBlocks && (isEdge || value === 'center') ? `-webkit-${value}` : value };
}

export function attributeHints(element: TreeElement, tree: PatchedTree): AttributeHint[] {
  const hints: AttributeHint[] = [];
  const add = (attribute: string, style: Style | false): void => {
    const declarations = Object.entries(style || {}).flatMap(([property, value]) =>
      value ? { property, value: value.trim(), isImportant: false } : [],
    );
    if (declarations.length > 0) hints.push({ attribute, declarations });
  };
  const tag = tree.tag(element);
  const namespace = element.pseudo ? '' : namespaceOf(element);
  const read = (name: string): string | undefined => tree.attribute(element, name);
  if (namespace === SVG) {
    for (const name of [...SVG_PROPERTIES, ...(ownEntry(SVG_GEOMETRY, tag.toLowerCase()) ?? [])]) {
      // A React tree has `strokeWidth`.
      const value = read(name) ?? (name.includes('-') ? read(name.replaceAll('-', '')) : undefined);
      add(name, { [name]: TAKES_PIXELS.test(name) ? value?.replace(/^\s*-?[\d.]+\s*$/, '$&px') : value });
    }
    add('transform', { transform: transformOf(read('transform')) });
    if (tag === 'path' && read('d'))
      add('d', { d: `path(${JSON.stringify(read('d')?.replace(/\s+/g, ' '))})` });
  }
  if (namespace !== HTML) return hints;
  const isImage = tag === 'input' && read('type')?.toLowerCase() === 'image';
  for (const [name, hint] of Object.entries(HTML_HINTS)) {
    const value = read(name);
    if (value !== undefined) add(name, hint(value, isImage ? 'img' : tag));
  }
  const [width, height] = ['width', 'height'].map(
    (name) => /^\d+(?:\.\d+)?(?![\d.%])/.exec(read(name) ?? '')?.[0],
  );
  if ((isImage || /^(?:img|video|canvas)$/.test(tag)) && width && height)
    add('width', { 'aspect-ratio': `auto ${width} / ${height}` });
  const table = /^t[dh]$/.test(tag) ? tree.closest(element, (each) => tree.tag(each) === 'table') : undefined;
  if (table) {
    add('cellpadding', { padding: sizeOf(tree.attribute(table, 'cellpadding') ?? '1') });
    const hasBorder = tree.has(table, 'border') && sizeOf(tree.attribute(table, 'border') ?? '') !== '0px';
    add('border', hasBorder && { 'border-width': '1px', 'border-style': 'inset', 'border-color': 'inherit' });
  }
  return hints;
}

/** SVG's own syntax has no units, needs no commas, and lets `rotate()` name its centre. */
function transformOf(text: string | undefined): string | undefined {
  return text?.replace(/(\w+)\s*\(([^)]*)\)[\s,]*/g, (_, name: string, list: string) => {
    const numbers = list.match(/[+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?/gi) ?? [];
    const [angle, x = '0', y = '0'] = numbers;
    if (name === 'rotate')
      return `translate(${x}px, ${y}px) rotate(${angle}deg) translate(${-Number(x)}px, ${-Number(y)}px) `;
    const unit = name === 'translate' ? 'px' : name.startsWith('skew') ? 'deg' : '';
    return `${name}(${numbers.map((number) => number + unit).join(', ')}) `;
  });
}
