import type { Theme } from '../data.js';

// A theme's rules for a whole page would take away the frame's margin, or stretch it.
const FRAME_CSS = `@layer stylesnap-book {
  html, body { height: auto !important; min-height: 0 !important; }
  body { margin: 24px !important; }
}`;

/** The sheets that go before a snapshot's own. */
export function sheetsOf({ sheets }: Theme): readonly string[] {
  return sheets.length > 0 ? [FRAME_CSS, ...sheets] : [];
}

/** Gives the theme's attributes to `<html>`, and also to `<body>` if a selector looks for them there. */
export function markRoot(page: Document, { sheets, rootAttributes }: Theme, css: string): void {
  const isOnBody = (selector: string): boolean =>
    [css, ...sheets].some((text) => text.includes(`body${selector}`));
  const targetsOf = (selector: string): Element[] =>
    isOnBody(selector) ? [page.documentElement, page.body] : [page.documentElement];
  for (const [name, value] of rootAttributes) {
    if (name === 'class') {
      for (const each of value.match(/\S+/g) ?? [])
        for (const root of targetsOf(`.${each}`)) root.classList.add(each);
    } else {
      // A snapshot of a whole page has the last word.
      for (const root of targetsOf(`[${name}`)) if (!root.hasAttribute(name)) root.setAttribute(name, value);
    }
  }
}
