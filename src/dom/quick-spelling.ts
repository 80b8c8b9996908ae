import { ownEntry } from '../engine/input/own-entry.js';
import type { TreeElement } from '../engine/tree/element.js';

const TAGS_BY_DISPLAY = {
  block: `address article aside blockquote body center dd details dir div dl dt fieldset figcaption figure footer form
    h1 h2 h3 h4 h5 h6 header hgroup hr legend main menu nav ol optgroup option p pre section summary ul`,
  inline: 'area map output q',
  'inline-block': 'button input meter progress select textarea',
  'list-item': 'li',
  table: 'table',
  'table-caption': 'caption',
  'table-cell': 'td th',
  'table-column': 'col',
  'table-column-group': 'colgroup',
  'table-footer-group': 'tfoot',
  'table-header-group': 'thead',
  'table-row': 'tr',
  'table-row-group': 'tbody',
  '': 'a b br circle code em g html i img label line path polygon polyline rect small span strong svg use',
};
const DISPLAYS = new Map(
  Object.entries(TAGS_BY_DISPLAY).flatMap(([display, tags]) =>
    tags.split(/\s+/).map((tag) => [tag, display]),
  ),
);

/** Where jsdom 31 differs. It has no empty value, and `summary` depends on its parent. */
const DISPLAYS_IN_31: ReadonlyMap<string, string | undefined> = new Map([
  ...Array.from(DISPLAYS, ([tag, display]) => [tag, display || 'inline'] as const),
  ...['meter', 'progress', 'textarea'].map((tag) => [tag, 'inline'] as const),
  ['area', 'none'],
  ['html', undefined],
  ['summary', undefined],
]);
const PLAIN_OPACITY = /^(?:[01]|0\.\d{1,3}(?<!0))$/;

/**
 * How the DOM library would print a value or, with no `value`, its default. Undefined where it has to be asked.
 * `isBlockified` tells whether the element floats, is positioned out of flow, or is a flex or grid item.
 */
export type QuickSpelling = (
  element: TreeElement,
  name: string,
  value: string | undefined,
  isBlockified: () => boolean,
) => string | undefined;

/**
 * What jsdom 20 and 26, which Jest 29 and 30 bring, and jsdom 31 say of the `VISIBILITY_PROPERTIES`. Their first answer
 * costs more than all of ours in a test file, so the common ones are written down. Tests hold them to each version.
 */
export function quickSpellingFor({ navigator }: Window): QuickSpelling | undefined {
  const version = /\bjsdom\/(20|26|31)\./.exec(navigator?.userAgent ?? '')?.[1];
  if (!version) return undefined;
  if (version === '31') return spellAsJsdom31;
  const defaults = { visibility: 'visible', opacity: '', 'pointer-events': version === '20' ? '' : 'auto' };
  return (element, name, value) => {
    if (value !== undefined)
      return PLAIN_OPACITY.test(value) || /^(?!unset)[a-z-]+$/.test(value) ? value : undefined;
    if (name !== 'display') return ownEntry(defaults, name);
    return isHiddenByMarkup(element) || element.pseudo ? undefined : DISPLAYS.get(element.tag);
  };
}

function isHiddenByMarkup(element: TreeElement): boolean {
  return (
    element.attribute('hidden') !== undefined ||
    (element.tag === 'input' && /^hidden$/i.test(element.attribute('type') ?? ''))
  );
}

const spellAsJsdom31: QuickSpelling = (element, name, value, isBlockified) => {
  if (
    element.pseudo ||
    element.attributeNames.some((each) => each === name || /^(?:hidden|popover|align)$/.test(each))
  )
    return undefined;
  if (name === 'opacity') return value === undefined ? '1' : PLAIN_OPACITY.exec(value)?.[0];
  if (name !== 'display') {
    if (value === undefined) return name === 'pointer-events' ? 'auto' : 'visible';
    return /^(?:visible|hidden|collapse|auto|none)$/.exec(value)?.[0];
  }
  if (element.tag === 'html' && value === undefined) return 'block';
  const byDefault = DISPLAYS_IN_31.get(element.tag);
  if (!byDefault || isHiddenByMarkup(element)) return undefined;
  const display = value ?? byDefault;
  if (/^(?:none|contents|block|flex|grid|table|list-item)$/.test(display)) return display;
  // https://drafts.csswg.org/css-display/#transformations
  const found = /^(?:inline-(flex|grid|table)|inline|inline-block|table-[a-z-]+)$/.exec(display);
  return found ? (isBlockified() ? (found[1] ?? 'block') : display) : undefined;
};
