import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { html, print } from '../../../src/index.ts';

function classesOf(classes, styles = '', options = {}) {
  return /class="(.*)"/.exec(print(html(`${styles}<p class="${classes}">`), options))?.[1] ?? '';
}

// biome-ignore format: a list of words
const HAND_WRITTEN = [
  'sc-header', 'sc-button', 'sc-btn', 'sc-card', 'sc-isOpen', 'sc-item-1', 'sc-panel-2', 'misc-items-3', 'col-12', 'col-1-2',
  'col-md-6', 'pure-u-1-2', 'Grid-col-12', 'css-grid', 'css-flexbox', 'css-button', 'css-module', 'css-3d', 'css-reset2',
  'active', 'isOpen', 'iOSApp', 'xAxis', 'card__title', 'card--active', 'card__root', 'my_card__title', 'Card__head__is-on',
  'Card__Title-large-2', 'nav_bar__item2', 'h1__text', '_private', 'example1', 'element2', 'MuiButton-root',
  'Mui-focused', 'md:flex', 'w-1/2', 'c100', 'a', 'text-gray-500', 'grid-cols-12', 'btn-large', 'bg-333333--on', 'Table_row__isOdd',
];

test.each([
  ['alone', '', ''],
  [
    'after a styled component',
    'sc-bdVaJa kQzTwe ',
    '<style data-styled>.kQzTwe{top:0} .active{top:0}</style>',
  ],
  ['after an Emotion class', 'css-7hq2x ', '<style data-emotion="css">.css-7hq2x .css-grid{top:0}</style>'],
  [
    'after a JSS class',
    'body-0-1-1 ',
    '<style data-jss>.body-0-1-1 .col-1-2, .col-md-6, .col-12{top:0}</style>',
  ],
])('hand-written classes stay: %s', (_, generated, styles) => {
  for (const name of HAND_WRITTEN)
    expect(classesOf(generated + name, styles)).toBe((generated && 'c0 ') + name);
});

test("none of Bootstrap's classes is taken for a generated one", () => {
  const css = readFileSync('node_modules/bootstrap/dist/css/bootstrap.css', 'utf8');
  const classes = [...new Set(css.match(/(?<=\.)[a-z][\w-]*/g))].join(' ');
  expect(classesOf(classes)).toBe(classes);
});

test.each([
  'css-7hq2x-Panel-root',
  'css-9zz1k',
  '_face_8k2p1_3',
  '_face_a1b2c3',
  'Tile_face__a1B2c',
  'Tile_face__1x2y3z0',
  'tile-module__face___a-B_c',
  'makeStyles-root-12',
  'jss12',
  'button2398957373__root',
  'wds_1_328_0_Button__root',
])('%s is generated, with or without a rule', (name) => {
  expect(classesOf(name)).toBe('c0');
});

test.each([
  'sc-bdVaJa',
  'sc-gKXOa-d',
  'Quote__Box-sc-h0wkdl-0',
  'Quote__Box-zz81-0',
  'Quote__Box-sc-a1b2c3d4-12',
  'css-0',
])('%s is a marker', (name) => {
  expect(classesOf(`${name} own-class`)).toBe('own-class');
});

test('a styled component whose hashes spell words is known by their places', () => {
  expect(classesOf('sc-header kQzTwe sc-footer', '<style data-styled>.kQzTwe{top:0}</style>')).toBe(
    'c0 sc-footer',
  );
  expect(classesOf('sc-bdVaJa button', '<style data-styled>.button{top:0}</style>')).toBe('c0');
});

test('any hashes of a styled component or an Emotion class are found', () => {
  const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
  const base52 = (number) => (number < 52 ? '' : base52(Math.floor(number / 52))) + LETTERS[number % 52];
  const hash = fc.noBias(fc.integer({ min: 0, max: 2 ** 32 - 1 }));
  fc.assert(
    fc.property(hash, hash, (id, name) => {
      const [styled, emotion] = [base52(name), `css-${name.toString(36)}`];
      const styles = `<style data-styled>.${styled}{top:0}</style><style data-emotion="css">.${emotion}{left:0}</style>`;
      expect(classesOf(`sc-${base52(id)} ${styled} ${emotion}`, styles)).toBe('c0 c1');
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('generatedNames covers an unknown library, and no attribute', () => {
  const options = { generatedNames: [/-\w{6}$/g] };
  expect(classesOf('x-abcdef x-ghijkl own', '', options)).toBe('c0 c1 own');
  expect(print(html('<p data-testid="a">'), options)).toContain('data-testid="a"');
});

test.each([':r1f:', '«r1f»', '_r_1f_'])("React's id %s is numbered wherever it stands", (id) => {
  const text = print(html(`<a aria-labelledby="${id}-x own" href="#${id}" id="${id}" name="user_r_name_">`));
  expect(text.replace(/\s+/g, ' ')).toBe(
    '<a aria-labelledby="id0-x own" href="#id0" id="id0" name="user_r_name_" />',
  );
});

test.each(['sc-biHaWy', 'sc-febsEy', 'sc-oecYy', 'sc-AriHo', 'sc-giAsie'])(
  '%s is a marker, though it can be read aloud',
  (name) => {
    expect(classesOf(`${name} own-class`)).toBe('own-class');
  },
);

test("Emotion's keyframes and labelled classes are found when their hashes spell words", () => {
  const styles = `<style data-emotion="css">
    .css-7hq2x { animation: animation-odrapo 1s } @keyframes animation-odrapo { to { top: 0 } }</style>`;
  expect(print(html(`${styles}<p class="css-7hq2x">`))).toMatch(/animation: k0 1s[^]*@keyframes k0/);
  expect(classesOf('css-euuguc-MuiTab-root css-module-root', styles)).toBe('c0 css-module-root');
});
