import type { TreeElement } from '../tree/element.js';

export const HTML = 'http://www.w3.org/1999/xhtml';
export const SVG = 'http://www.w3.org/2000/svg';

/** In a tree with no DOM, the namespace comes from the nearest `<svg>`, as in the HTML parser. */
export function namespaceOf({ source, tag, parent }: TreeElement): string {
  const known = (source as Partial<Element> | undefined)?.namespaceURI;
  if (known !== undefined) return known ?? '';
  if (tag === 'svg') return SVG;
  return parent && parent.tag.toLowerCase() !== 'foreignobject' ? namespaceOf(parent) : HTML;
}
