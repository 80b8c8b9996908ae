import { contentsList } from './contents-list.js';
import { finder, showState, themeSwitch, toolbar } from './controls.js';
import { button, element } from './element.js';
import { gallery } from './gallery.js';
import { onKey } from './keyboard.js';
import { contents, findMatches } from './snapshots.js';
import type { PreviewFrame } from './preview-frame.js';
import { addressOf, currentState, type State } from './state.js';

const PLACE = ['file', 'snapshot', 'page', 'search', 'filter'] as const;
const SETTINGS = ['view', 'width', 'hover', 'focus', 'dark'] as const;
/** In milliseconds. Drawing the frames for every letter would slow the typing. */
const TYPING_PAUSE = 120;

const navigation = element('nav', { id: 'contents', 'aria-label': 'Contents' });
const cards = element('div', { class: 'gallery', tabindex: '-1' });
const status = element('p', { class: 'unseen', role: 'status' });
const drawer = button('Contents', () => showDrawer(drawer.getAttribute('aria-expanded') !== 'true'), {
  class: 'drawer',
  'aria-controls': 'contents',
  'aria-expanded': 'false',
});
let shown: State | undefined;
let turn = 0;

/** On a narrow screen the contents fold away. */
function showDrawer(isOpen: boolean): void {
  drawer.setAttribute('aria-expanded', String(isOpen));
}

async function render(): Promise<void> {
  const state = currentState();
  const own = ++turn;
  showState(state);
  if (shown && state.search !== shown.search) {
    await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE));
    if (own !== turn) return;
  }
  const hasMoved = PLACE.some((key) => state[key] !== shown?.[key]);
  if (hasMoved || state.view !== shown?.view) {
    const matches = await findMatches(state);
    const { nodes, summary } = await gallery(matches, state);
    if (own !== turn) return;
    const hadFocus = cards.contains(document.activeElement);
    cards.replaceChildren(...nodes);
    status.textContent = summary;
    if (hadFocus) cards.focus({ preventScroll: true });
    if (hasMoved) showContents(contentsList(matches.items, state));
  } else for (const frame of cards.querySelectorAll<PreviewFrame>('preview-frame')) frame.update();
  if (!hasMoved) carrySettings(state);
  shown = state;
}

function showContents(list: HTMLElement): void {
  const hadFocus = navigation.contains(document.activeElement);
  navigation.replaceChildren(list);
  const current = list.querySelector<HTMLElement>('[aria-current]');
  if (hadFocus) {
    showDrawer(false);
    (navigation.offsetHeight > 0 ? current : cards)?.focus({ preventScroll: true });
  }
  current?.scrollIntoView({ block: 'nearest' });
  scrollTo(0, 0);
}

/** Links were made under other settings. Following one must not bring those back. */
function carrySettings(state: State): void {
  const settings = Object.fromEntries(SETTINGS.map((key) => [key, state[key]]));
  for (const link of document.querySelectorAll<HTMLAnchorElement>('a[href]'))
    link.href = addressOf(settings, currentState(link.hash));
}

document.title = `${contents.title} · Snapshots`;
document.body.append(
  button('Skip to the snapshots', () => cards.focus(), { class: 'skip' }),
  element(
    'aside',
    {},
    element(
      'header',
      {},
      element('h1', {}, element('small', {}, 'Snapshot book'), contents.title),
      drawer,
      themeSwitch(),
    ),
    finder(),
    navigation,
  ),
  element('main', {}, toolbar(), status, cards),
);
addEventListener('keydown', onKey);
addEventListener('hashchange', () => void render());
void render();
