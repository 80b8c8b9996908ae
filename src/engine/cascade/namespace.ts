import type { TreeElement } from '../tree/element.js';

export const HTML = 'http://www.w3.org/1999/xhtml';
export const SVG = 'http://www.w3.org/2000/svg';

/** A tree with no DOM has it from the nearest `<svg>`, as the HTML parser does. */
export function namespaceOf({ source, tag, parent }: TreeElement): string {
  const known = (source as Partial<Element> | undefined)?.namespaceURI;
  if (known !== undefined) return known ?? '';
  if (tag === 'svg') return SVG;
  return parent && parent.tag.toLowerCase() !== 'foreignobject' ? namespaceOf(parent) : HTML;
}
