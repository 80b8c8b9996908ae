import {
  ADDRESS_ATTRIBUTES,
  DISARMED,
  type Preview,
  type PreviewNode,
  SHADOW_ROOT,
  type Theme,
} from '../data.js';
import type { State } from './state.js';
import { markRoot, sheetsOf } from './theme.js';

/** Every preview's frame starts as this document, and is filled through the DOM. */
export const BLANK_DOCUMENT: string = `<!doctype html><meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; base-uri 'none'; form-action 'none'">`;

// In the first layer, so that any rule of the snapshot beats it.
const BASE_CSS = `@layer stylesnap-book {
  html { font-family: system-ui, sans-serif; background: Canvas; }
  body { margin: 24px; }
  [data-book-focus] { outline: auto 1px; }
  book-stand-in { display: inline-block; padding: 4px 8px; border: 1px dashed #8a8fa0; border-radius: 6px; font: 12px ui-monospace, monospace; opacity: 0.75; }
}`;
const SVG = 'http://www.w3.org/2000/svg';
const FOCUSABLE =
  ':is(a[href], button, input, select, textarea, summary, [tabindex], [contenteditable]):not(:disabled)';
/** Escapes and strings are matched so as to be skipped. */
const SELECTOR_TOKEN = /\\.|"(?:\\.|[^"\\])*"|:(hover|focus-within|focus-visible|focus)(?![\w-])|\[([\w-]+)/g;

/** Fills a frame's document. Returns its elements, those in shadow roots too. */
export function fillDocument(page: Document, { css, nodes }: Preview, theme: Theme): Element[] {
  const elements: Element[] = [page.documentElement, page.body];
  const append = (parent: Element | ShadowRoot, node: PreviewNode): void => {
    if (typeof node === 'string') return parent.append(node);
    if (node.tag === SHADOW_ROOT) {
      const root = shadowOf(parent === page.body ? parent.appendChild(page.createElement('div')) : parent);
      for (const child of node.children) append(root, child);
      return;
    }
    const own = node.isSvg
      ? undefined
      : [page.documentElement, page.head, page.body].find((each) => each.localName === node.tag);
    const created = own ?? (node.isSvg ? page.createElementNS(SVG, node.tag) : page.createElement(node.tag));
    for (const [name, value] of node.attributes) created.setAttribute(name, value);
    for (const child of node.children) append(created, child);
    if (own) return;
    parent.append(created);
    elements.push(created);
  };
  for (const sheet of [BASE_CSS, ...sheetsOf(theme), css])
    append(page.head, { tag: 'style', attributes: [], children: [sheet] });
  for (const node of nodes) append(page.body, node);
  markRoot(page, theme, css);
  for (const each of elements) rewriteRules((each as Partial<LinkStyle>).sheet?.cssRules ?? []);
  page.addEventListener('click', (event) => event.preventDefault());
  return elements;
}

function shadowOf(host: Element | ShadowRoot): Element | ShadowRoot {
  try {
    return (host as Element).attachShadow({ mode: 'open' });
  } catch {
    // The element cannot be a host, so the content shows in place.
    return host;
  }
}

/** Lets attributes stand in for states, at the same specificity. */
function rewriteRules(rules: Iterable<CSSRule>): void {
  for (const rule of rules as Iterable<Partial<CSSStyleRule>>) {
    const selector = rule.selectorText?.replace(
      SELECTOR_TOKEN,
      (token, state?: string, attribute?: string) => {
        if (state) return `:is(${token}, [data-book-${state.replace('-visible', '')}])`;
        return attribute && ADDRESS_ATTRIBUTES.includes(attribute) ? `[${DISARMED}${attribute}` : token;
      },
    );
    if (selector !== rule.selectorText) rule.selectorText = selector;
    rewriteRules(rule.cssRules ?? []);
  }
}

/** Hovers every element, and focuses every one that can take focus. */
export function forceStates(elements: readonly Element[], { hover, focus }: State): void {
  const focused = new Set(focus ? elements.filter((each) => each.matches(FOCUSABLE)) : []);
  const around = new Set(focused);
  for (const each of around) {
    const parent = each.parentElement ?? (each.parentNode as Partial<ShadowRoot> | null)?.host;
    if (parent) around.add(parent);
  }
  for (const each of elements) {
    each.toggleAttribute('data-book-hover', Boolean(hover));
    each.toggleAttribute('data-book-focus', focused.has(each));
    each.toggleAttribute('data-book-focus-within', around.has(each));
  }
}
