export type Axis = 'x' | 'y';

/** A rectangle as the viewport sees it. */
export interface Box {
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly left: number;
}

/** The border box, or nothing for an element that has no box. */
export function borderBox(element: Element): Box | undefined {
  const box = element.getBoundingClientRect();
  return box.width > 0 || box.height > 0 || element.getClientRects().length > 0 ? box : undefined;
}

/** What can be seen without scrolling, less the scrollbars. */
export function viewportBox(page: Document): Box {
  const { clientWidth, clientHeight } = page.scrollingElement ?? page.documentElement;
  return { top: 0, left: 0, right: clientWidth, bottom: clientHeight };
}

/** All that can be scrolled to. */
export function pageBox(page: Document): Box {
  const { scrollWidth, scrollHeight, clientWidth } = page.scrollingElement ?? page.documentElement;
  const { direction, writingMode } = getComputedStyle(page.body ?? page.documentElement);
  const growsLeft = writingMode === 'horizontal-tb' ? direction === 'rtl' : writingMode.endsWith('rl');
  const left = (growsLeft ? clientWidth - scrollWidth : 0) - scrollOf(page, 'x');
  const top = -scrollOf(page, 'y');
  return { top, left, right: left + scrollWidth, bottom: top + scrollHeight };
}

export function scrollOf({ defaultView }: Document, axis: Axis): number {
  return (axis === 'x' ? defaultView?.scrollX : defaultView?.scrollY) ?? 0;
}
