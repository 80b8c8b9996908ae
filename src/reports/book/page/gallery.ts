import { card } from './card.js';
import { element, number } from './element.js';
import { allItems, contents, type Item, labelOf, loadDetails, type Matches } from './snapshots.js';
import { addressOf, type State } from './state.js';

/** A frame costs far more than the rest of the page, so there are never more than a page of them. */
const PAGE_SIZE = 20;

export interface Gallery {
  readonly nodes: readonly Node[];
  readonly summary: string;
}

export async function gallery({ items, isInText }: Matches, state: State): Promise<Gallery> {
  const { file, snapshot } = state;
  const chosen = items.filter(
    ({ path, name }) => (!file || path === file) && (!snapshot || name === snapshot),
  );
  const pages = Math.ceil(chosen.length / PAGE_SIZE);
  const page = Math.max(1, Math.min(pages, Math.trunc(Number(state.page)) || 1));
  const shown = chosen.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
  await loadDetails(shown);

  const summary = summaryOf(chosen, state, isInText);
  const title = file ? labelOf(file).name : state.filter === 'failures' ? 'Failures' : 'All snapshots';
  const nodes = [
    element(
      'header',
      { class: 'heading' },
      element('h2', {}, title),
      element('p', {}, file ? `${summary} · ${file}` : summary),
    ),
    ...(file || page > 1 ? [] : contents.unreadable).map(({ file: path, line, message }) =>
      element('p', { class: 'warning' }, element('strong', {}, `${path}:${line}`), ` ${message}`),
    ),
    ...shown.map((item) => card(item, state)),
  ];
  if (chosen.length === 0) nodes.push(element('p', { class: 'empty' }, whyEmpty(state)));
  if (pages > 1) nodes.push(pager(page, pages, state));
  return { nodes, summary };
}

function summaryOf(items: readonly Item[], { search }: State, isInText: boolean): string {
  const failures = items.filter(({ status }) => status).length;
  return [
    `${number(items.length)} ${items.length === 1 ? 'snapshot' : 'snapshots'}`,
    search.trim() && ` with “${search.trim()}” in the ${isInText ? 'text' : 'name'}`,
    failures > 0 ? `, ${number(failures)} failed` : '',
  ].join('');
}

function whyEmpty({ search, filter, file }: State): string {
  if (allItems.length === 0) return 'No snapshots were found. Run the tests, then build the book again.';
  if (search.trim()) return 'Nothing matches the search.';
  if (filter === 'failures')
    return 'No failures were recorded. They appear when tests run with stylesnap/reporter.';
  return `This link is to a ${file ? 'snapshot' : 'page'} that is not in the book.`;
}

function pager(page: number, pages: number, state: State): HTMLElement {
  const step = (label: string, to: number, rel: string): HTMLElement =>
    element('a', { href: to >= 1 && to <= pages && addressOf({ page: String(to) }, state), rel }, label);
  return element(
    'nav',
    { class: 'pager', 'aria-label': 'Pages' },
    step('Previous', page - 1, 'prev'),
    element('span', {}, `Page ${number(page)} of ${number(pages)}`),
    step('Next', page + 1, 'next'),
  );
}
