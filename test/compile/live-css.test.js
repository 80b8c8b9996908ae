import { JSDOM, VirtualConsole } from 'jsdom';
import { expect, test } from 'vitest';
import { parseStylesheet } from '../../src/engine/css/parse-stylesheet.ts';
import { toLiveCss } from '../../src/engine/sheets/registry/live-css.ts';

/** What jsdom makes of the element `.a` under a sheet, and the errors that it raises. */
function inJsdom(css, injection) {
  const errors = [];
  const virtualConsole = new VirtualConsole().on('jsdomError', ({ message }) => errors.push(message));
  const { window } = new JSDOM('<main class="card"><p class="a" id="x"></p></main>', { virtualConsole });
  const { document } = window;
  document.head.appendChild(document.createElement('style')).textContent = toLiveCss(
    parseStylesheet(css),
    injection,
  );
  return { errors, style: window.getComputedStyle(document.querySelector('p')) };
}

test.each([
  '.card { .a { display: none } }',
  '.a { @media screen { display: none } }',
  '@layer x, y; @layer y { .a { display: none } } @layer x { #x { display: block } }',
  '#x { display: none } .a { display: block }',
  '.a { display: none !important } #x { display: block }',
  '@scope (.card) { .a { display: none } }',
  '@supports (display: grid) { .a { display: none } }',
  '.a { display: none } @container (width > 0) { .a { display: block } } @starting-style { .a { display: block } }',
])('jsdom hides the element under %s', (css) => {
  expect(inJsdom(css).style.display).toBe('none');
});

test.each([
  '.b { content: "a;b}" }',
  String.raw`.b { content: "\\" } .c { content: '\'' } .d { content: "\"(" }`,
  '.b { background: url(data:image/png;base64,AA/*A==) }',
  `.b { background: url("data:image/svg+xml;utf8,<svg a='(b'/>") }`,
  String.raw`.b { background: url(a\)b\'c.png) }`,
  '.b { --x: { a: b }; --y: ; --z: [a;b]; --w: @media; --v: a!b }',
  '.b { width: if(style(--a: 1): 1px; else: 2px) }',
  String.raw`.b { color: red\9; *zoom: 1; filter: progid:DX.a(b='#1') }`,
  String.raw`.\@md\:b, .c\{d\}, .e\'f, .g\"h, .i\/\*j, .k\;l, .m\(n, .\@media, .o\\ { top: 0 }`,
  String.raw`[a="{"], [b='"'], [c="/*"], [d="\\"], [e="@media"] { top: 0 }`,
  '.b:nth-child(2 of .c), .d:has(> .e), :host(.f), *|g, .h:state(i), .j:-moz-focusring { top: 0 }',
  '@media (400px <= width <= 700px) { @media (hover) { .b { top: 0 } } }',
  '@property --p { syntax: "<length>"; inherits: false } @font-face { src: url(a) } @unknown { a { b: c } }',
])('jsdom reads on after %s', (css) => {
  const { errors, style } = inJsdom(`${css} #x#x { display: none }`);
  expect(errors).toEqual([]);
  expect(style.display).toBe('none');
});

test('a copy may hold only what shows and hides', () => {
  expect(inJsdom('.a { display: none; top: 1px }', 'visibility').style).toMatchObject({
    display: 'none',
    top: '',
  });
});

test('a copy has the media queries of the default device resolved', () => {
  const css =
    '.a { display: none } @media (min-width: 48em) { .a { display: flex } } @media print { .a { top: 0 } }';
  expect(inJsdom(css).style).toMatchObject({ display: 'flex', top: '' });
});
