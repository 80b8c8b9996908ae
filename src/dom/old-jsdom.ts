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

/** How the DOM library would print a value or, with no `value`, its default. Undefined where it has to be asked. */
export type QuickSpelling = (
  element: TreeElement,
  name: string,
  value: string | undefined,
) => string | undefined;

/**
 * What jsdom 20 and 26, which Jest 29 and 30 bring, say of the `VISIBILITY_PROPERTIES`. Their first answer costs more
 * than all of ours in a test file, and they will never change, so the common ones are written down.
 */
export function quickSpellingFor({ navigator }: Window): QuickSpelling | undefined {
  const version = /\bjsdom\/(20|26)\./.exec(navigator?.userAgent ?? '')?.[1];
  if (!version) return undefined;
  const defaults = { visibility: 'visible', opacity: '', 'pointer-events': version === '20' ? '' : 'auto' };
  return (element, name, value) => {
    if (value !== undefined)
      return /^(?:[01]|0\.\d{1,3}(?<!0)|(?!unset)[a-z-]+)$/.test(value) ? value : undefined;
    if (name !== 'display') return ownEntry(defaults, name);
    const isPlain = !element.pseudo && element.attribute('hidden') === undefined;
    const isHiddenInput = element.tag === 'input' && /^hidden$/i.test(element.attribute('type') ?? '');
    return isPlain && !isHiddenInput ? DISPLAYS.get(element.tag) : undefined;
  };
}
