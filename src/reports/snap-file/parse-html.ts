import { type DefaultTreeAdapterTypes, parse, parseFragment } from 'parse5';
import type { PrintedElement } from './printed.js';

type Node = DefaultTreeAdapterTypes.ChildNode;

/** Browsers nest no deeper, and unclosed tags in a long string would overflow the stack. */
const MOST_DEPTH = 512;

/** Reads plain HTML, as in a snapshot of `innerHTML` or of a Vue wrapper's `html()`. */
export function parseHtml(html: string, firstLine: number = 0): PrintedElement {
  const convert = (node: Node, depth: number): PrintedElement['children'] => {
    if ('value' in node) return [node.value];
    if (!('tagName' in node) || depth > MOST_DEPTH) return [];
    const place = node.sourceCodeLocation;
    const lineOf = (start = place?.startLine ?? 1): number => firstLine + start - 1;
    const attributes = node.attrs.map(({ name, value }) => ({
      name,
      value: { kind: 'string', text: value } as const,
      line: lineOf(place?.attrs?.[name.toLowerCase()]?.startLine),
    }));
    const children = ('content' in node ? node.content : node).childNodes.flatMap((child) =>
      convert(child, depth + 1),
    );
    return [{ kind: 'element', name: node.tagName, line: lineOf(), attributes, children }];
  };
  const options = { sourceCodeLocationInfo: true };
  const isDocument = /^\s*<(?:!doctype|html|body)\b/i.test(html);
  const { childNodes } = isDocument ? parse(html, options) : parseFragment(html, options);
  return {
    kind: 'element',
    name: '#html',
    line: firstLine,
    attributes: [],
    children: childNodes.flatMap((child) => convert(child, 1)),
  };
}
