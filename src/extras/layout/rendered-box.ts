import { type Box, borderBox, pageBox, viewportBox } from './box.js';

/** The properties that, unless `none`, make an element the containing block of its fixed descendants. */
const HOLDS_FIXED = ['transform', 'translate', 'rotate', 'scale', 'perspective', 'filter', 'backdrop-filter'];

/** The part of an element that is painted: what clipping leaves of it, inside the page. */
export function renderedBox(element: Element): Box | undefined {
  const whole = borderBox(element);
  if (!whole || element.checkVisibility?.() === false) return undefined;
  const limits = [whole];
  // The `position` of the last box on the way up that contains the element.
  let position = '';
  for (let each: Element | undefined = element; each; each = parentOf(each)) {
    const style = getComputedStyle(each);
    if (style.display === 'contents') continue;
    limits.push(...clipsOf(each, style));
    if (each === element) position = style.position;
    else if (contains(style, position)) {
      limits.push(...overflowOf(each, style));
      position = style.position;
    }
    // The top layer escapes every ancestor.
    if (each.matches(':is(:modal, :popover-open)')) break;
  }
  limits.push((position === 'fixed' ? viewportBox : pageBox)(element.ownerDocument));
  const box = {
    top: Math.max(...limits.map(({ top }) => top)),
    right: Math.min(...limits.map(({ right }) => right)),
    bottom: Math.min(...limits.map(({ bottom }) => bottom)),
    left: Math.max(...limits.map(({ left }) => left)),
  };
  return box.right > box.left && box.bottom > box.top ? box : undefined;
}

function parentOf(element: Element): Element | undefined {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
}

/** Whether an ancestor is in the chain of containing blocks. Only those clip with `overflow`. */
function contains(ancestor: CSSStyleDeclaration, position: string): boolean {
  if (position !== 'absolute' && position !== 'fixed') return true;
  return (
    (position === 'absolute' && ancestor.position !== 'static') ||
    HOLDS_FIXED.some((name) => (ancestor.getPropertyValue(name) || 'none') !== 'none') ||
    /layout|paint|strict|content/.test(ancestor.contain) ||
    /transform|translate|rotate|scale|perspective|filter/.test(ancestor.willChange)
  );
}

function overflowOf(element: Element, style: CSSStyleDeclaration): Box[] {
  const [clipsX, clipsY] = [style.overflowX, style.overflowY].map(
    (overflow) => overflow !== 'visible' || /paint|strict|content/.test(style.contain),
  );
  const isInline = style.display === 'inline' && element.localName !== 'svg';
  if ((!clipsX && !clipsY) || isInline) return [];
  // The root's overflow belongs to the viewport, as does the body's when the root has none.
  const { documentElement, body } = element.ownerDocument;
  if (element === documentElement) return [];
  if (element === body && getComputedStyle(documentElement).overflow === 'visible') return [];

  const box = element.getBoundingClientRect();
  const { x, y } = scaleOf(element, box);
  const border = (side: string): number => Number.parseFloat(style.getPropertyValue(`border-${side}-width`));
  return [
    {
      top: clipsY ? box.top + border('top') * y : -Infinity,
      right: clipsX ? box.right - border('right') * x : Infinity,
      bottom: clipsY ? box.bottom - border('bottom') * y : Infinity,
      left: clipsX ? box.left + border('left') * x : -Infinity,
    },
  ];
}

/** `clip` and `clip-path`, which cut an element and all its descendants. */
function clipsOf(element: Element, style: CSSStyleDeclaration): Box[] {
  const { clipPath, position } = style;
  const rect = /^(?:absolute|fixed)$/.test(position) && /^rect\((.*)\)$/.exec(style.getPropertyValue('clip'));
  if (!rect && clipPath === 'none') return [];
  const box = element.getBoundingClientRect();
  const { x, y } = scaleOf(element, box);
  const clips: Box[] = [];
  if (rect) {
    const [top, right, bottom, left] = (rect[1] ?? '').split(',').map(Number.parseFloat);
    const offset = (length = Number.NaN, auto: number): number => (Number.isNaN(length) ? auto : length);
    clips.push({
      top: box.top + offset(top, 0) * y,
      right: box.left + offset(right, box.width / x) * x,
      bottom: box.top + offset(bottom, box.height / y) * y,
      left: box.left + offset(left, 0) * x,
    });
  }
  if (clipPath === 'none') return clips;

  const insets = /^inset\(([^()]*?)(?: round [^()]*)?\)$/.exec(clipPath)?.[1];
  if (!insets) {
    throw new Error(
      `Cannot tell what is rendered under "clip-path: ${clipPath}": only inset() with plain lengths is understood. ` +
        "Assert on the element's own edges instead.",
    );
  }
  const [top = '', right = top, bottom = top, left = right] = insets.split(' ');
  const pixels = (length: string, size: number, scale: number): number =>
    Number.parseFloat(length) * (length.endsWith('%') ? size / 100 : scale);
  return clips.concat({
    top: box.top + pixels(top, box.height, y),
    right: box.right - pixels(right, box.width, x),
    bottom: box.bottom - pixels(bottom, box.height, y),
    left: box.left + pixels(left, box.width, x),
  });
}

/** How much transforms have enlarged an element. Computed lengths do not count them. */
function scaleOf(element: Element, { width, height }: DOMRect): { x: number; y: number } {
  const { offsetWidth, offsetHeight } = element as HTMLElement;
  const ratio = (shown: number, laidOut: number): number =>
    shown > 0 && laidOut > 0 && Math.abs(shown - laidOut) >= 1 ? shown / laidOut : 1;
  return { x: ratio(width, offsetWidth), y: ratio(height, offsetHeight) };
}
