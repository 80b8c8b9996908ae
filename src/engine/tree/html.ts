import { type DefaultTreeAdapterTypes, parse, parseFragment } from 'parse5';
import { checkTreeDepth } from '../input/limits.js';
import type { MarkupSheet } from './element.js';
import { MARKUP, type Markup, type HtmlNode } from './markup.js';

const WHOLE_PAGE = /^\s*(?:<!--(?:(?!-->)[^])*-->\s*)*<(?:!doctype|html|head|body)[\s>]/i;

/** Server-rendered markup as a tree, for snapshots and matchers. Its own `<style>` tags count. */
export function html(markup: string): Markup {
  if (typeof markup !== 'string') {
    const received = markup === null ? 'null' : typeof markup;
    throw new TypeError(
      `html needs markup as a string, but received ${received}. Render it to a string first.`,
    );
  }
  const text = markup.replace(/^\ufeff/, '');
  const sheets: MarkupSheet[] = [];
  const { childNodes } = WHOLE_PAGE.test(text) ? parse(text) : parseFragment(text);
  // The styles that a server sends beside a component are no part of it.
  const nodes = convert(childNodes, sheets).filter(
    (node) => typeof node === 'string' || !('tag' in node) || node.tag !== 'style',
  );
  const holdsText = (node: HtmlNode): boolean => typeof node !== 'string' || node.trim() !== '';
  return {
    [MARKUP]: { nodes: nodes.slice(nodes.findIndex(holdsText), nodes.findLastIndex(holdsText) + 1), sheets },
  };
}

function convert(
  nodes: readonly DefaultTreeAdapterTypes.ChildNode[],
  sheets: MarkupSheet[],
  depth = 0,
): HtmlNode[] {
  checkTreeDepth(depth);
  return nodes.flatMap((node): HtmlNode | [] => {
    if ('value' in node) return node.value;
    if ('data' in node) return { comment: node.data };
    if (!('tagName' in node)) return [];
    const attributes = Object.fromEntries(
      node.attrs.map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value]),
    );
    const children = convert(node.childNodes, sheets, depth + 1);
    if (node.tagName === 'style')
      sheets.push({ css: children.filter((child) => typeof child === 'string').join(''), attributes });
    return { tag: node.tagName.toLowerCase(), attributes, children };
  });
}
