// What Chromium makes of controls and replaced elements, whatever their styles say.

interface StyledElement {
  /** The type of an input (`checkbox`), the tag of another element (`<select>`), or a pseudo-element (`::before`). */
  readonly kind: string;
  readonly has: (attribute: string) => boolean;
  /** The computed value of another longhand. */
  readonly own: (longhand: string) => string;
  /** Its value before Chromium adjusts it. */
  readonly declared: (longhand: string) => string;
}

const HAS_NO_CONTENTS =
  /^(?:[a-z-]+|<(?:img|br|wbr|video|audio|canvas|embed|iframe|object|meter|progress|select|textarea)>)$/;
const CONTROL = /^(?:(?!file|image|hidden)[a-z-]+|<(?:button|select|textarea|meter|progress)>)$/;

const isNative = ({ kind, declared }: StyledElement): boolean =>
  CONTROL.test(kind) && !/^(?:none|base)/.test(declared('appearance'));

/** The value that Chromium puts in place of `keyword`. Undefined where it keeps that. */
export function forcedValue(longhand: string, keyword: string, element: StyledElement): string | undefined {
  const { kind } = element;
  if (longhand === 'display')
    return keyword === 'contents' && HAS_NO_CONTENTS.test(kind) ? 'none' : undefined;
  if (kind === '<textarea>')
    return /^overflow-[xy]$/.test(longhand) && keyword === 'visible' ? 'auto' : undefined;
  if (kind === '<table>')
    return longhand === 'text-align' && keyword.startsWith('-webkit-') ? 'start' : undefined;
  if (kind === '<select>')
    return longhand === 'line-height' && isNative(element) && !element.has('multiple') ? 'normal' : undefined;
  if (kind !== 'checkbox' && kind !== 'radio') return undefined;
  if (kind === 'radio' && longhand.endsWith('-radius') && isNative(element)) return '50%';
  if (!/^(?:padding-\w+|border-\w+-(?:style|width|color))$/.test(longhand) || !isNative(element))
    return undefined;
  return longhand.endsWith('style') ? 'none' : longhand.endsWith('color') ? element.own('color') : '0px';
}

/** A control is always one box, so `display: inline` computes to `inline-block`. */
export function controlDisplay(keyword: string, element: StyledElement): string | undefined {
  if (element.kind !== '<button>' && !isNative(element)) return undefined;
  if (/^(?:inline|inline-table|table-.*)$/.test(keyword)) return 'inline-block';
  return keyword === 'list-item' || keyword === 'table' ? 'block' : undefined;
}
