// @vitest-environment jsdom
import { createElement as h } from 'react';
import { describe, expect, test } from 'vitest';
import { html, print, snapshotDiff } from '../../src/index.ts';
import { page } from '../support/pages.js';
import { project } from '../support/project.js';

const flat = (value, options) => print(value, options).replace(/\s+/g, ' ');
const classesOf = (classes, options, styles = '') =>
  /class="(.*)"/.exec(print(html(`${styles}<p class="${classes}">`), options))[1];

test('a variant prints after its base rule, also when that waits for a rule that it beats', () => {
  const tree = page(
    '.plain { color: gray } .pill { color: teal } .pill.wide { width: 9em }',
    '<b class="pill wide plain"></b>',
  );
  const selectorsIn = (format) => print(tree, { format }).match(/^\.\S+/gm);
  expect(selectorsIn(2)).toEqual(['.plain', '.pill', '.pill.wide']);
  expect(selectorsIn(1)).toEqual(['.pill.wide', '.plain', '.pill']);
});

test('format pins diffs too, and takes nothing but 1 and 2', () => {
  const [a, b] = ['', 'x'].map((text) => html(`<p class="go2947163892">${text}</p>`));
  expect(snapshotDiff(a, b, { format: 1 })).toContain('go2947163892');
  expect(snapshotDiff(a, b, { format: 2 })).toContain('class="c0"');
  expect(() => print(a, { format: '1' })).toThrow('print: format must be 1 or 2.');
});

describe('evidence before shape', () => {
  // biome-ignore format: a list of words
  test.each([
    'icon_set__16x16', 'img_box__16by9', 'card_body__h1Title', 'text_size__14px-bold', 'video_size__1080p', 'tone_red__shade500',
    'api_tab__v2-beta', '_card_facade', 'footer', 'f1', 'reset', 'r-value', 'go2024', 'xlarge', 'xxsmall', 'x1x2x3x', 'm_10',
    'jsx-runtime', 'jsx-1', 'svelte-select', 'css-var-root', 'mantine-Button-root', 'fui-FluentProvider', 'pad_r_10_px',
    'md:rtl:pl-2', 'dark:required:p-0', 'css-var-red', 'grid__col2row3',
  ])('%s is hand-written', (name) => {
    expect(classesOf(`${name} own`)).toBe(`${name} own`);
  });

  test("a class of the project's own source is hand-written, whatever its shape", () => {
    const { load } = project({
      'a.module.css': ':global(.grid_col__x9Y2z) { top: 0 }',
      'b.css': '.hBoxXL { top: 0 } .Tile_face__a1B2c { top: 0 }',
    });
    expect(classesOf('grid_col__x9Y2z hBoxXL Tile_face__a1B2c')).toBe('c0 c1 c2');
    for (const file of ['a.module.css', 'b.css']) load(file);
    // A plain file may hold a library that was built with CSS Modules.
    expect(classesOf('grid_col__x9Y2z hBoxXL Tile_face__a1B2c')).toBe('grid_col__x9Y2z hBoxXL c0');
  });

  test("but not where the library's tag has a rule for it", () => {
    project({ 'a.css': '.css-7hq2x { top: 0 }' }).load('a.css');
    expect(classesOf('css-7hq2x', {}, '<style data-emotion="css">.css-7hq2x{left:0}</style>')).toBe('c0');
  });

  test.each([
    ['svelte-header', '<style id="svelte-header">b.svelte-header{top:0}</style>'],
    ['go42', '<style id="_goober">.go42{top:0}</style>'],
    ['jsx-42', '<style data-styled-jsx>p.jsx-42{top:0}</style>'],
    ['fabric', '<style data-make-styles-bucket="d">.fabric{top:0}</style>'],
    ['css-header', '<style data-css-hash="a">:where(.css-header).ant-btn{top:0}</style>'],
    ['_1hiof570', '<style data-package="a" data-file="b">._1hiof571{top:0}</style>'],
    ['x1x2x3x', '<style>.x1x2x3x:not(#\\#){top:0}</style>'],
  ])('%s is generated where a sheet vouches for it', (name, styles) => {
    expect([classesOf(name), classesOf(name, {}, styles)]).toEqual([name, 'c0']);
  });

  test("digits after the name of keyframes are Vue's only beside their scope", () => {
    const css = '.a { animation: sale-20240101 1s } @keyframes sale-20240101 { to { top: 0 } }';
    expect(flat(page(css, '<p class="a"></p>'))).toContain('sale-20240101');
    expect(flat(page(`${css} b[data-v-20240101] { top: 0 }`, '<p class="a"></p>'))).not.toContain(
      'sale-20240101',
    );
  });

  test("StyleX's variables are told from a person's by their hash", () => {
    const tree = html('<p style="--x1iu0zrv: 1; --xpadding: 1; --xoffset: 1; --xpos100: 1">');
    expect(flat(tree)).toBe('<p style="--v0: 1; --xpadding: 1; --xoffset: 1; --xpos100: 1;" />');
  });

  test('a utility that starts with x is hand-written, though its rule is atomic', () => {
    const names = ['xscroll', 'icon-x24x24', 'x100'];
    const styles = `<style>${names.map((name) => `.${name}{top:0}`).join('')}</style>`;
    expect(classesOf(names.join(' '), {}, styles)).toBe(names.join(' '));
  });

  test('writtenNames outweighs a shape, a record and generatedNames', () => {
    const { own } = project({ 'a.module.css': '.own { top: 0 }' }).load('a.module.css');
    const options = { writtenNames: [/^css-7/g, /own/], generatedNames: [/^css-/] };
    expect(classesOf(`css-7hq2x css-9zz1k ${own}`, options)).toBe(`css-7hq2x c0 ${own}`);
    expect(() => print(null, { writtenNames: ['a'] })).toThrow(
      'writtenNames must be an array of regular expressions',
    );
  });
});

describe('ids', () => {
  test.each([
    [':r1f:', '\\:r1f\\:'],
    ['«r1f»', '\\«r1f\\»'],
    ['_r_1f_', '_r_1f_'],
  ])("React's %s has one number in classes, selectors and values", (id, escaped) => {
    const css = `.tip-${escaped}[data-for="${id}"] { --size${escaped}: 1; mask: url("#${id}") } #box${escaped} { top: 0 }`;
    expect(flat(page(css, `<p class="tip-${id}" data-for="${id}" id="box${id}"></p>`))).toBe(
      '.tip-id0[data-for="id0"] { --sizeid0: 1; mask: url("#id0"); } #boxid0 { top: 0; } <p class="tip-id0" data-for="id0" id="boxid0" />',
    );
  });

  test('a <style> that stays in the markup loses them too, but other text does not', () => {
    expect(flat(page('', '<p id="_r_1_"><style>[for="_r_1_"]{top:0}</style>_r_1_</p>'))).toBe(
      '<p id="id0" > <style> [for="id0"]{top:0} </style> _r_1_ </p>',
    );
  });

  test('in such a <style>, an escaped id is replaced and an escaped variant is not', () => {
    const css = String.raw`#\:r1\:, .md\:rtl\:a{top:0}`;
    expect(flat(page('', `<p><style>${css}</style></p>`))).toContain(String.raw`#id0, .md\:rtl\:a{`);
  });

  test("Svelte's and Solid's count only where those are loaded", () => {
    const tree = html('<p id="c1-name" aria-owns="c7 cl-3">');
    expect(flat(tree)).toBe('<p aria-owns="c7 cl-3" id="c1-name" />');
    Object.assign(globalThis, { Solid$$: true, __svelte: { uid: 2 } });
    const text = flat(tree);
    for (const name of ['Solid$$', '__svelte']) delete globalThis[name];
    expect(text).toBe('<p aria-owns="c7 id0" id="id1-name" />');
  });
});

test("a prop that is named css but is not Emotion's prints as it is", () => {
  expect(flat(h('p', { css: { name: 'a' } }))).toBe('<p css={ { "name": "a", } } />');
});

test.each([
  ['an attribute', '.a[lang]', '<b class="a"></b><b class="a" lang="en"></b>'],
  ['an id', '.a#b', '<b class="a"></b><b class="a" id="b"></b>'],
  ['a sibling', 'i + .a', '<b class="a"></b><i></i><b class="a"></b>'],
  ['a child', '.a:has(i)', '<b class="a"></b><b class="a"><i></i></b>'],
  ['an ancestor', '.b .a', '<i><b class="a"></b></i><i class="b"><b class="a"></b></i>'],
  ["an ancestor's attribute", ':is([lang]) .a', '<i><b class="a"></b></i><i lang="en"><b class="a"></b></i>'],
])('a rule prints that tells the second of two like elements by %s', (_, selector, markup) => {
  expect(flat(page(`${selector} { top: 0 }`, `<p>${markup}</p>`))).toContain(`${selector} { top: 0; }`);
});
