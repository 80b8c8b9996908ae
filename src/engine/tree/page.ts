import { DomView } from './dom.js';
import type { MarkupSheet, TreeElement } from './element.js';
import { imaginedPage } from './imagined-element.js';

/** A container in the page's body for a tree with no DOM, so that `:root` and `body` rules reach it. */
export function containerInPage(
  children: () => readonly TreeElement[],
  sheets: readonly MarkupSheet[] = [],
): TreeElement {
  return typeof document === 'undefined'
    ? imaginedPage({ sheets }, children)
    : new DomView().containerIn(document, children, sheets);
}
