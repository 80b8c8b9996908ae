// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { html, print, snapshotDiff } from '../../src/index.ts';
import { project } from '../support/project.js';

const SOURCE = { classNames: 'source' };
const classesIn = (text) => /class="(.*)"/.exec(text)[1];

function modules(...paths) {
  const { load } = project(
    Object.fromEntries(paths.map((path, at) => [path, `.root { order: ${at} } .own${at} { top: 0 }`])),
  );
  return paths.map(load);
}

test('the markup is what identity-obj-proxy gave, spaces and all', () => {
  const styles = project({
    'card.module.css':
      '.root { animation: fade 1s } .is-open { top: 0 } #hint { top: 0 } @keyframes fade { to { top: 0 } }',
  }).load('card.module.css');
  const markupWith = (names) =>
    html(`<p class="${names.root}  own ${names['is-open']} " id="${names.hint}"></p>`);
  const text = print(markupWith(styles), SOURCE);
  expect(text.slice(text.indexOf('<p'))).toBe(print(markupWith(new Proxy({}, { get: (_, name) => name }))));
  expect(text).toMatch(/^\.root \{\n {2}animation: fade 1s;[^]*@keyframes fade/);
});

test.each([
  [['a/card.module.css', 'a/tile.module.css'], 'card_root tile_root own0 own1'],
  [['Card/index.module.css', 'Tile/styles.module.css'], 'Card_root Tile_root own0 own1'],
  [['a/card.module.css', 'b/card.module.css'], 'card_root card_root_2 own0 own1'],
])('only the names that clash get their file: %j', (paths, expected) => {
  const [a, b] = modules(...paths);
  expect(classesIn(print(html(`<p class="${a.root} ${b.root} ${a.own0} ${b.own1}">`), SOURCE))).toBe(
    expected,
  );
});

test('a hand-written class keeps its name', () => {
  const [card] = modules('card.module.css');
  expect(classesIn(print(html(`<p class="${card.root} root">`), SOURCE))).toBe('card_root root');
});

test('a name with no known source is numbered', () => {
  expect(classesIn(print(html('<p class="css-7hq2x">'), SOURCE))).toBe('c0');
});

test('a clash on one side of a diff does not show as a change of the other name', () => {
  const [card, tile] = modules('card.module.css', 'tile.module.css');
  const [before, after] = ['', `<b class="${tile.root}"></b>`].map((inner) =>
    html(`<p class="${card.root}">a${inner}</p>`),
  );
  const diff = snapshotDiff(before, after, { ...SOURCE, expand: true });
  expect(diff).toMatch(/^ +class="card_root"[^]*^\+ +class="tile_root"/m);
});
