import { isTreeNode, type MarkupSheet, type TreeNode } from './element.js';
import { hasMark } from './has-mark.js';
import { imaginedPage } from './imagined-element.js';
import { type NodeDescription, VirtualNode } from './virtual-node.js';

export const MARKUP: unique symbol = Symbol.for('stylesnap.markup');

export interface HtmlElement {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly HtmlNode[];
}

export type HtmlNode = HtmlElement | { readonly comment: string } | string;

/** What `html()` returns. It is plain data, so reading it needs no HTML parser. */
export interface Markup {
  readonly [MARKUP]: { readonly nodes: readonly HtmlNode[]; readonly sheets: readonly MarkupSheet[] };
}

// The tags that React puts before a component's own markup.
const METADATA = new Set(['link', 'meta', 'script', 'title']);

export function isMarkup(value: object): value is Markup {
  return hasMark(value, MARKUP);
}

export function readMarkup({ [MARKUP]: { nodes, sheets } }: Markup): TreeNode | undefined {
  const root = { node: typeof document === 'undefined' ? undefined : document, sheets };
  const describe = (value: object): NodeDescription | undefined => {
    if (value === nodes) {
      const isPage = nodes.some((node) => typeof node === 'object' && 'tag' in node && node.tag === 'html');
      return {
        name: 'DocumentFragment',
        props: {},
        children: nodes.map(toPrintable),
        isElement: false,
        place: (children) => ({ root, parent: isPage ? undefined : imaginedPage(root, children) }),
      };
    }
    if (!('tag' in value)) return undefined;
    const { tag, attributes, children } = value as HtmlElement;
    const isElement = !(METADATA.has(tag) && nodes.includes(value as HtmlElement));
    return { name: tag, props: attributes, children: children.map(toPrintable), isElement };
  };
  const fragment = VirtualNode.of(nodes, describe);
  const [only, other] = fragment?.content ?? [];
  return only && other === undefined && isTreeNode(only) ? only : fragment;
}

function toPrintable(node: HtmlNode): unknown {
  return typeof node === 'object' && 'comment' in node ? commentOf(node.comment) : node;
}

/** Runners know a comment by its node type and the name of its constructor. */
export function commentOf(data: string): object {
  return { nodeType: 8, data, constructor: { name: 'Comment' } };
}
