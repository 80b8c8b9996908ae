import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { html, print, registerSheet } from '../../../src/index.ts';
import { DOM_LIBRARIES, page } from '../../support/pages.js';

test("markup's own styles count, with no DOM", () => {
  const note = html('<style>.a{top:0}.a:hover{top:1px}</style><p class="a">x</p>');
  expect(note).toHaveStyleRule('top', '0');
  expect(note).toHaveStyleRule('top', '1px', { modifier: ':hover' });
  expect(print(note)).toBe(
    '.a {\n  top: 0;\n}\n\n.a:hover {\n  top: 1px;\n}\n\n<p\n  class="a"\n>\n  x\n</p>',
  );
});

test('the styles of one string never reach another', () => {
  const [first, second] = [html('<style>.a{top:0}</style><p class="a">'), html('<p class="a">')];
  expect(print([first, second]).match(/top: 0/g)).toHaveLength(1);
  expect(second).not.toHaveStyleRule('top');
});

test('its own styles follow the registered sheets', () => {
  const remove = registerSheet({ css: '.a{top:1px;left:1px}' });
  expect(html('<style>.a{top:2px}</style><p class="a">')).toHaveCssStyle({ top: '2px', left: '1px' });
  remove();
});

test('a style tag keeps its media, and one of another type is no sheet', () => {
  const note = html(
    '<style media="print">.a{top:0}</style><style type="text/less">.a{left:0}</style><p class="a">',
  );
  expect(note).not.toHaveStyleRule('top');
  expect(note).toHaveStyleRule('top', '0', { media: 'print' });
  expect(note).not.toHaveStyleRule('left');
});

test('a style tag in a template is inert', () => {
  expect(html('<p class="a"><template><style>.a{top:0}</style></template>')).not.toHaveStyleRule('top');
});

test('a whole page has its own root and body', () => {
  const whole = html(
    '<!doctype html><html class="dark"><style>:root{--ink:navy}.dark>body>p{color:var(--ink)}</style><p>x',
  );
  expect(whole).toHaveCssStyle({ color: 'navy' }, { modifier: 'p' });
  expect(whole).toHaveStyleRule('--ink', 'navy');
});

test('preload links beside a component do not hide it from the matchers', () => {
  expect(html('<link rel="preload"><style>img{top:0}</style><img>')).toHaveStyleRule('top', '0');
});

test('several elements are no receiver for a matcher', () => {
  expect(() => expect(html('<i></i><b></b>')).not.toHaveStyleRule('top')).toThrow(/2 elements/);
});

test.each([
  '<p class="a" title="&lt;&quot;">a &amp; b<!-- note --><br></p>',
  '<svg class="a" viewBox="0 0 1 1"><linearGradient id="g"/><use xlink:href="#g"/></svg>',
  '<table class="a"><tr><td>1</table>',
])('prints as the DOM does: %s', (markup) => {
  expect(print(html(`<style>.a{top:0}</style>\n${markup}\n`))).toBe(print(page('.a{top:0}', markup)));
});

test('markup with no styles prints as markup', () => {
  expect(print(html('<i></i><b></b>'))).toBe('<DocumentFragment>\n  <i />\n  <b />\n</DocumentFragment>');
  expect(print(html(''))).toBe('<DocumentFragment />');
});

test('a nested style tag stays unless it holds generated names', () => {
  const text = print(
    html('<p><style>p{top:0}</style><style>.css-7hq2x{left:0}</style><b class="css-7hq2x">'),
  );
  expect(text).toContain('p{top:0}');
  expect(text).not.toContain('7hq2x');
});

test('anything but a string is refused', () => {
  expect(() => html({})).toThrow('html needs markup as a string, but received object');
});

test('the set-up file loads no HTML parser', () => {
  const { metafile } = buildSync({
    entryPoints: ['src/runners/setup.ts'],
    bundle: true,
    write: false,
    metafile: true,
    packages: 'external',
    format: 'esm',
    logLevel: 'silent',
  });
  expect(Object.keys(metafile.inputs)).toContain('src/engine/tree/markup.ts');
  expect(Object.keys(metafile.inputs)).not.toContain('src/engine/tree/html.ts');
});

test("a collection of happy-dom's is not taken for markup", () => {
  const { children } = page('', '<p><b></b></p>', DOM_LIBRARIES['happy-dom']);
  expect(print(children)).toBe('HTMLCollection [\n  <b />,\n]');
});
