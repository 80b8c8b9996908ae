import type { Detail, Side } from '../data.js';
import { diffView, sourceView } from './code.js';
import { element } from './element.js';
import { detailOf, type Item, labelOf } from './snapshots.js';
import { PreviewFrame } from './preview-frame.js';
import { addressOf, type State } from './state.js';

const STATUS_LABELS = { failed: 'Failed', new: 'Not written' };

/** Most tests take one snapshot, so the count is shown only from the second. */
export function titleOf(name: string): string {
  return name.replace(/ 1$/, '');
}

export function card(item: Item, state: State): HTMLElement {
  const { name, path, line, status } = item;
  const detail = detailOf(item);
  const link = element(
    'a',
    { href: addressOf({ file: path, snapshot: name, page: '1' }, state) },
    titleOf(name),
  );
  const place = line === undefined ? path : `${path}:${line}`;
  return element(
    'article',
    { class: 'card', 'data-status': status },
    element(
      'header',
      {},
      element('h3', {}, link),
      status && element('span', { class: 'badge' }, STATUS_LABELS[status]),
      element(
        'span',
        { class: 'place', title: place },
        state.file ? line !== undefined && `line ${line}` : labelOf(path).name,
      ),
    ),
    detail ? bodyOf(detail, state.view, name) : note('Its data file is missing. Build the book again.'),
  );
}

function bodyOf({ sides, diff, isStoredDiff }: Detail, view: string, name: string): HTMLElement {
  if (view === 'diff') return diff ? diffView(diff) : note('No difference was recorded.');
  const isRendered = view !== 'source' && sides.some(({ preview }) => preview);
  // With nothing to render, a change reads best as a diff.
  if (diff && !isRendered && (isStoredDiff || view !== 'source')) return diffView(diff);
  const pane = ({ label, text, preview }: Side): HTMLElement =>
    element(
      'figure',
      {},
      label !== '' && element('figcaption', {}, label),
      isRendered && preview ? new PreviewFrame(preview, `${label || 'Preview'}: ${name}`) : sourceView(text),
    );
  return element('div', { class: 'sides' }, ...sides.map(pane));
}

function note(text: string): HTMLElement {
  return element('p', { class: 'note' }, text);
}
