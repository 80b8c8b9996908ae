import { foreignContent } from 'parse5';
import type { Content } from '../snap-file/content.js';
import { parseHtml } from '../snap-file/parse-html.js';
import { isFragment, type Printed, type PrintedElement } from '../snap-file/printed.js';
import { type Preview, type PreviewElement, type PreviewNode, SHADOW_ROOT } from './data.js';
import { attributesOf, plainValue } from './preview-attributes.js';
import { withShadowStyles } from './shadow-styles.js';

/** Elements that run, fetch or navigate, and show nothing themselves. */
const LEFT_OUT = new Set(['script', 'noscript', 'link', 'meta', 'base', 'source', 'track', 'param']);
/** Elements that show another document. */
const EMBEDS = new Set(['iframe', 'frame', 'frameset', 'fencedframe', 'object', 'embed', 'portal']);
const HOST_NAME = /^[a-z][\w-]*$/;

/** The page that a snapshot's markup stands for, as data. It is never written out as HTML, so text stays text. */
export function previewOf({ css, roots, value }: Content): Preview | undefined {
  if (roots.length === 0) return undefined;
  const nodes = (value ? rootsToDraw(value) : roots).flatMap((root) => nodesOf(root, false));
  return withShadowStyles({ css, nodes });
}

/** What Testing Library's `render` returns holds its component twice. `baseElement` also has the portals. */
function rootsToDraw(value: Printed): PrintedElement[] {
  if (!('entries' in value)) return value.kind === 'element' ? [value] : [];
  const hasBase = value.entries.some(
    (entry) => entry.name === 'baseElement' && entry.value.kind === 'element',
  );
  return value.entries.flatMap((entry) =>
    hasBase && entry.name === 'container' ? [] : rootsToDraw(entry.value),
  );
}

function nodesOf(node: PrintedElement | string, isInSvg: boolean): PreviewNode[] {
  if (typeof node === 'string') return [node];
  const name = node.name.toLowerCase();
  const has = (attribute: string): boolean => node.attributes.some((each) => each.name === attribute);
  if (name === SHADOW_ROOT || (name === 'template' && has('shadowrootmode')))
    return [
      { tag: SHADOW_ROOT, attributes: [], children: node.children.flatMap((child) => nodesOf(child, false)) },
    ];
  if (!HOST_NAME.test(node.name)) {
    const children = node.children.flatMap((child) => nodesOf(child, isInSvg));
    return children.length > 0 || isFragment(node) ? children : [standIn(node.name)];
  }
  if (LEFT_OUT.has(name)) return [];
  if (EMBEDS.has(name)) return [standIn(name)];

  const isSvg = isInSvg || name === 'svg';
  const attributes = attributesOf(node, isSvg);
  // An SVG animation could put an address back.
  if (attributes.some(([key, value]) => key === 'attributeName' && value.endsWith('href'))) return [];
  const children = childrenOf(node).flatMap((child) => nodesOf(child, isSvg && name !== 'foreignobject'));
  if (!isSvg) return [withValue({ tag: name, attributes, children })];
  // Runners print DOM names in lower case, and SVG knows only `linearGradient`.
  return [
    { tag: foreignContent.SVG_TAG_NAMES_ADJUSTMENT_MAP.get(name) ?? node.name, isSvg, attributes, children },
  ];
}

function childrenOf({ attributes, children }: PrintedElement): PrintedElement['children'] {
  const inner = attributes.find(({ name }) => name === 'dangerouslySetInnerHTML');
  const html = inner && (plainValue(inner.value) as Record<string, unknown> | undefined)?.__html;
  return typeof html === 'string' ? [parseHtml(html)] : children;
}

/** React gives `<textarea>` and `<select>` a `value` prop, which HTML has no attribute for. */
function withValue(element: PreviewElement): PreviewElement {
  const valueOf = ({ attributes }: PreviewElement): string | undefined => new Map(attributes).get('value');
  const value = valueOf(element);
  if (value === undefined) return element;
  if (element.tag === 'textarea') return { ...element, children: [value] };
  const select = (node: PreviewNode): PreviewNode => {
    if (typeof node === 'string') return node;
    const isChosen = node.tag === 'option' && (valueOf(node) ?? node.children[0]) === value;
    if (isChosen) return { ...node, attributes: [...node.attributes, ['selected', '']] };
    return { ...node, children: node.children.map(select) };
  };
  return element.tag === 'select' ? (select(element) as PreviewElement) : element;
}

/** A label in place of what cannot be shown. */
function standIn(name: string): PreviewElement {
  return { tag: 'book-stand-in', attributes: [], children: [`<${name}>`] };
}
