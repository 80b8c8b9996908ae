import { titleOf } from './card.js';
import { button, element, number } from './element.js';
import { type Item, labelOf } from './snapshots.js';
import { addressOf, type State } from './state.js';

const MOST_NAMES = 100;
const ROWS_AT_ONCE = 500;

function link(href: string, isCurrent: boolean, ...children: (Node | string | false)[]): HTMLElement {
  return element('a', { href, 'aria-current': isCurrent && 'page' }, ...children);
}

function summary(name: string, items: readonly Item[]): (Node | false)[] {
  const failures = items.filter(({ status }) => status).length;
  return [
    element('span', { class: 'name' }, name),
    failures > 0 && element('small', { class: 'failures' }, `${number(failures)} failed`),
    element('small', {}, number(items.length)),
  ];
}

/** The files that have a match, under their folders. The open one lists its snapshots. */
export function contentsList(items: readonly Item[], state: State): HTMLElement {
  const folders = new Map<string, Map<string, Item[]>>();
  for (const item of items) {
    const { folder } = labelOf(item.path);
    const files = folders.get(folder) ?? new Map<string, Item[]>();
    folders.set(folder, files);
    if (!files.get(item.path)?.push(item)) files.set(item.path, [item]);
  }
  const address = (file: string, snapshot = ''): string => addressOf({ file, snapshot, page: '1' });
  const snapshotRow = ({ path, name, status }: Item): HTMLElement =>
    element(
      'li',
      { 'data-status': status },
      link(
        address(path, name),
        state.snapshot === name,
        element('span', { class: 'name', title: name }, titleOf(name)),
      ),
    );

  const list = element(
    'ul',
    {},
    element('li', {}, link(address(''), state.file === '', ...summary('All files', items))),
  );
  const fileRow = (path: string, own: readonly Item[]): HTMLElement => {
    const isOpen = state.file === path;
    const opener = link(address(path), isOpen && !state.snapshot, ...summary(labelOf(path).name, own));
    opener.title = path;
    return element(
      'li',
      {},
      opener,
      isOpen && element('ul', {}, ...own.slice(0, MOST_NAMES).map(snapshotRow)),
    );
  };
  const rows = [...folders].flatMap(([folder, files]) => [
    ...(folder
      ? [{ path: undefined, make: () => element('li', { class: 'folder', title: folder }, folder) }]
      : []),
    ...Array.from(files, ([path, own]) => ({ path, make: () => fileRow(path, own) })),
  ]);
  const addRows = (start: number, end: number): void => {
    list.append(...rows.slice(start, end).map(({ make }) => make()));
    if (end >= rows.length) return;
    const showMore = (): void => {
      list.lastElementChild?.remove();
      const last = list.lastElementChild;
      addRows(end, end + ROWS_AT_ONCE);
      last?.querySelector('a')?.focus();
    };
    list.append(element('li', {}, button('Show more files', showMore, { class: 'more' })));
  };
  addRows(0, rows.findIndex(({ path }) => path === state.file) + ROWS_AT_ONCE);
  return list;
}
