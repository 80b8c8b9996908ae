import { once } from 'node:events';
import { createServer } from 'node:http';
import { createElement as h } from 'react';
import { expect, onTestFinished, test } from 'vitest';
import { print } from '../../../src/index.ts';
import { page as domOf } from '../../support/pages.js';
import { eventually, inPreview, styleOf, useBooks } from './open-book.js';

const openBook = useBooks();
const show = (text, options) => openBook({ A: { 'a 1': text } }, options);
const Icon = () => null;

test('rebuilds React props, style objects, SVG and components', async () => {
  const tree = h(
    Icon,
    {},
    h(
      'p',
      { className: 'c0', style: { marginTop: 7, lineHeight: 2, '--gap': 3 } },
      'a < ',
      'b',
      h('div', {}, '!'),
    ),
    h(
      'svg',
      { viewBox: '0 0 9 9' },
      h('path', { strokeWidth: 3, d: 'M0 0L5 5' }),
      h('foreignObject', {}, h('b')),
    ),
    h('select', { value: 'two' }, h('option', {}, 'one'), h('option', {}, 'two')),
    h('button', { disabled: false, onClick() {}, dangerouslySetInnerHTML: { __html: '<i>in</i>' } }),
    h(Icon, { name: 'x' }),
  );
  const page = await show(`.c0 {\n  top: 5px;\n}\n\n${print(tree)}`);
  const paragraph = inPreview(page, 'body > p');
  expect(await paragraph.textContent()).toBe('a < b!');
  expect(await paragraph.getAttribute('style')).toBe('--gap: 3; line-height: 2; margin-top: 7px;');
  expect(await styleOf(paragraph, 'top')).toBe('5px');
  expect(await inPreview(page, 'svg').evaluate((svg) => svg.viewBox.baseVal.width)).toBe(9);
  expect(await styleOf(inPreview(page, 'path'), 'stroke-width')).toBe('3px');
  expect(await inPreview(page, 'b').evaluate((b) => b.namespaceURI)).toMatch(/xhtml$/);
  expect(await inPreview(page, 'select').inputValue()).toBe('two');
  expect(await inPreview(page, 'button:enabled > i').textContent()).toBe('in');
  expect(await inPreview(page, 'book-stand-in').textContent()).toBe('<Icon>');
});

test('gives SVG from a DOM its capitals back, and keeps selectors on addresses working', async () => {
  const html = '<a class="a" href="/docs"><svg><linearGradient id="g"/></svg></a>';
  const page = await show(print(domOf('.a[href^="/docs"]:any-link { top: 5px }', html)));
  expect(await inPreview(page, '#g').evaluate((node) => node.constructor.name)).toBe(
    'SVGLinearGradientElement',
  );
  expect(await styleOf(inPreview(page, 'a'), 'top')).toBe('5px');
});

test("keeps a shadow root's rules inside it", async () => {
  const css = 'b {\n  top: 1px;\n}\n\n/* #shadow-root of x-a */\n\nb {\n  left: 2px;\n}';
  const markup =
    '<x-a>\n  <#shadow-root>\n    <b\n      id="in"\n    />\n    <slot />\n  </#shadow-root>\n  <b\n    id="out"\n  />\n</x-a>';
  const page = await show(`${css}\n\n${markup}`);
  expect(await styleOf(inPreview(page, '#in'), 'inset')).toBe('auto auto auto 2px');
  expect(await styleOf(inPreview(page, '#out'), 'top')).toBe('1px');
});

test('applies hover, focus, widths and a dark canvas', async () => {
  const css = String.raw`.a\:hover:hover { top: 1px } .b:focus-visible { top: 2px } .a\:hover:focus-within { left: 3px }
    @media (max-width: 400px) { .b { left: 4px } } @media (prefers-color-scheme: dark) { .b { right: 5px } }`;
  // Playwright's own colour scheme would overrule the frame's.
  const page = await show(print(domOf(css, '<p class="a:hover"><button class="b"></button></p>')), {
    colorScheme: null,
  });
  for (const [control, selector, property, value] of [
    ['Hover', 'p', 'top', '1px'],
    ['Focus', 'button', 'top', '2px'],
    ['375', 'button', 'left', '4px'],
    ['Dark canvas', 'button', 'right', '5px'],
  ]) {
    expect(await styleOf(inPreview(page, selector), property)).toBe('auto');
    await page.getByLabel(control).check();
    await eventually(() => styleOf(inPreview(page, selector), property)).toBe(value);
  }
  expect(await styleOf(inPreview(page, 'p'), 'left')).toBe('3px');
  await page.getByLabel('1280').check();
  await eventually(() => inPreview(page, 'p').evaluate(() => innerWidth)).toBe(1280);
});

test('makes a frame as tall as its content', async () => {
  const page = await show(print(h('div', { style: { height: 300 } })));
  expect(await inPreview(page, 'div').evaluate(() => innerHeight)).toBe(348);
});

test('renders both sides of a stored diff that leaves nothing out', async () => {
  const page = await show('Snapshot Diff:\n- Closed\n+ Open\n\n  <p>\n-   one\n+   two\n  </p>');
  expect(await page.locator('figcaption').allTextContents()).toEqual(['Closed', 'Open']);
  expect(await inPreview(page, 'p', 1).textContent()).toBe('two');
});

test('runs no script, fetches nothing, and keeps text as text', async () => {
  let connections = 0;
  const server = createServer((_, response) => response.end()).listen(0, '127.0.0.1');
  server.on('connection', () => connections++);
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}/`;
  const code = 'top.ran = true';
  const text = `</style></script><img src="${url}" onerror="${code}">`;
  const css = `@import url(${url});\n\n@font-face {\n  font-family: a;\n  src: url(${url});\n}\n\na {\n  font-family: a;\n  background: url(${url});\n  --text: '${text}';\n}`;
  const tree = h(
    'div',
    { style: { backgroundImage: `url(${url})` } },
    h('a', { href: url, ping: url, target: '_top', onclick: code }, text),
    h('form', { action: url }, h('button', {}, 'Send')),
    h('script', { src: url }, code),
    h('link', { rel: 'preconnect', href: url }),
    h('meta', { httpEquiv: 'refresh', 'http-equiv': 'refresh', content: `0;url=${url}` }),
    ...['iframe', 'embed', 'video', 'img'].map((tag) =>
      h(tag, { src: url, srcSet: url, poster: url, onerror: code }),
    ),
    h('svg', {}, h('image', { xlinkHref: url }), h('use', { href: `${url}#a` }), h('script', {}, code)),
    h('p', { dangerouslySetInnerHTML: { __html: text } }),
  );
  const name = `${text} 1`;
  const page = await openBook({ A: { [name]: `${css}\n\n${print(tree)}` } }, { title: text });
  expect(await inPreview(page, 'a').textContent()).toBe(text);
  expect(await styleOf(inPreview(page, 'a'), 'font-family')).toBe('a');
  expect(await page.locator('iframe').getAttribute('sandbox')).toBe('allow-same-origin');
  await inPreview(page, 'a').click();
  await inPreview(page, 'button').click();
  await page.waitForLoadState('networkidle');
  expect(await inPreview(page, 'a').count()).toBe(1);
  await page.getByLabel('Source').check();
  await page.waitForSelector('.code');
  expect(await page.locator('h3').textContent()).toBe(text);
  expect(await page.evaluate(() => [window.ran, document.images.length])).toEqual([undefined, 0]);
  expect(connections).toBe(0);
  // The server does count.
  await page.goto(url);
  expect(connections).toBeGreaterThan(0);
});

test('--css and --root-attribute give every preview the theme, under its own rules', async () => {
  const files = {
    'theme/all.css': '@import "./tokens.css"; body { margin: 0 } .c0 { order: 1; background: url(dot.svg) }',
    'theme/tokens.css':
      '.dark { --ink: teal } [data-size="big"] { --gap: 9px } body.dark { font-style: italic }',
    'theme/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    'text.css': 'p::after { content: "</style></script>" }',
  };
  const flags = ['--css', 'theme/all.css', '--css', 'text.css'];
  for (const attribute of ['class=dark', 'class=wide', 'data-size=big'])
    flags.push('--root-attribute', attribute);
  const css = '.c0 {\n  color: var(--ink);\n  top: var(--gap);\n  order: 2;\n}';
  const page = await show(`${css}\n\n<p\n  class="c0"\n/>`, { files, flags });
  const styles = ['color', 'top', 'order', 'font-style', 'background-image'].map((name) =>
    styleOf(inPreview(page, 'p'), name),
  );
  expect(await Promise.all(styles)).toEqual([
    'rgb(0, 128, 128)',
    '9px',
    '2',
    'italic',
    expect.stringContaining('data:image/svg+xml'),
  ]);
  expect(await inPreview(page, 'html').getAttribute('class')).toBe('dark wide');
  expect(await styleOf(inPreview(page, 'body'), 'margin-left')).toBe('24px');
});
