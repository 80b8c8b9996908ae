import { button, element, number } from './element.js';
import { allItems } from './snapshots.js';
import { changeState, type State } from './state.js';

/** A change of what is listed starts from the top. */
const FROM_THE_TOP = { file: '', snapshot: '', page: '1' };
const THEME_KEY = 'stylesnap-theme';

/** Radio buttons, so that the arrow keys work as they do everywhere. */
function choice(
  key: keyof State,
  legend: string,
  options: [value: string, ...label: (Node | string)[]][],
): HTMLElement {
  const labels = options.map(([value, ...label]) => {
    const input = element('input', { type: 'radio', name: key, value });
    input.addEventListener('change', () =>
      changeState({ ...(key === 'filter' && FROM_THE_TOP), [key]: value }),
    );
    return element('label', {}, input, element('span', {}, ...label));
  });
  return element('div', { class: 'choice', role: 'radiogroup', 'aria-label': legend }, ...labels);
}

function toggle(key: keyof State, label: string, title: string): HTMLElement {
  const input = element('input', { type: 'checkbox', name: key, value: 'on' });
  input.addEventListener('change', () => changeState({ [key]: input.checked ? 'on' : '' }));
  return element('label', { title }, input, element('span', {}, label));
}

export function toolbar(): HTMLElement {
  const widths = ['375', '768', '1280'].map((width): [string, string] => [width, width]);
  return element(
    'div',
    { class: 'toolbar' },
    choice('view', 'View', [
      ['rendered', 'Rendered'],
      ['source', 'Source'],
      ['diff', 'Diff'],
    ]),
    choice('width', 'Viewport width', [['fit', 'Fit'], ...widths]),
    element(
      'div',
      { class: 'toggles', role: 'group', 'aria-label': 'Preview states' },
      toggle('hover', 'Hover', 'Apply :hover to every element'),
      toggle('focus', 'Focus', 'Apply :focus to every element that can take it'),
      toggle('dark', 'Dark canvas', 'Preview with prefers-color-scheme: dark'),
    ),
  );
}

export function finder(): HTMLElement {
  const search = element('input', {
    type: 'search',
    name: 'search',
    placeholder: 'Search',
    'aria-label': 'Search',
    'aria-keyshortcuts': '/',
  });
  search.addEventListener('input', () => changeState({ ...FROM_THE_TOP, search: search.value }));
  const count = (total: number, kind?: string): HTMLElement =>
    element('small', { class: kind }, number(total));
  const failures = allItems.filter(({ status }) => status).length;
  return element(
    'div',
    { class: 'finder', role: 'search' },
    element('div', { class: 'search' }, search, element('kbd', { 'aria-hidden': 'true' }, '/')),
    choice('filter', 'Show', [
      ['all', 'All ', count(allItems.length)],
      ['failures', 'Failures ', count(failures, failures > 0 ? 'failures' : undefined)],
    ]),
  );
}

export function showState(state: State): void {
  for (const input of document.querySelectorAll('input')) {
    const value = state[input.name as keyof State];
    if (input.type !== 'search') input.checked = input.value === value;
    else if (input.value !== value) input.value = value;
  }
}

/** The page follows the system's colour scheme until this button is pressed. */
export function themeSwitch(): HTMLElement {
  const { dataset } = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)');
  const remembered = (theme?: string): string | undefined => {
    try {
      if (theme) localStorage.setItem(THEME_KEY, theme);
      return localStorage.getItem(THEME_KEY) ?? undefined;
    } catch {
      // Storage is off, so the choice lasts as long as the page.
      return theme;
    }
  };
  const show = (theme: string = system.matches ? 'dark' : 'light'): void => {
    dataset.theme = theme;
    control.setAttribute('aria-pressed', String(theme === 'dark'));
  };
  const control = button(undefined, () => show(remembered(dataset.theme === 'dark' ? 'light' : 'dark')), {
    class: 'theme',
    'aria-label': 'Dark theme',
    title: 'Switch between light and dark',
  });
  system.addEventListener('change', () => show(remembered()));
  show(remembered());
  return control;
}
