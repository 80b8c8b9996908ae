import { describe, expect, test } from 'vitest';
import { assertCss } from '../../../src/extras/stylesheet-tests/index.ts';
import { project } from '../../support/project.js';

const css = assertCss(`
  .button, A.link[href='#']:hover { color: #F00; margin: 0px; z-index: 2; display: block; display: grid }
  .button { top: 1px !important; --Gap: 4px }
  .card { & > .title::before { content: "a" } @media print { color: gray } }
  .empty {}
  li:nth-child(odd):not(.a, .b) { top: 0 }
  @import url(base.css);
  @layer base { @media screen and (min-width:1600px) { .wide { float: left } } }
  @keyframes spinner { from { opacity: 0 } 50.0%, to { opacity: 1 } }
`);

describe('selector', () => {
  test.each([
    '.button',
    'a:hover.link[href="#"]',
    'a.link[href="#"]:hover, .button',
    '.card>.title:before',
    '*.empty',
    'li:not(.b,.a):nth-child(2n + 1)',
  ])('%s exists, by meaning', (selector) => {
    css.selector(selector).exists();
    expect(() => css.selector(selector).not.exists()).toThrow('Expected no rule');
  });

  test.each([
    '.butto',
    '.Button',
    '.link',
    '.title',
    '.card .title::before',
    '.wide',
    'from',
    '.button, .card',
  ])('%s does not', (selector) => {
    css.selector(selector).not.exists();
    expect(() => css.selector(selector).exists()).toThrow('Expected a rule');
  });

  test.each([
    [true, 'color'],
    [true, 'color', 'red'],
    [true, 'margin', 0],
    [true, 'zIndex', 2],
    [true, 'z-index', (value) => value > 1],
    [true, 'display', 'block'],
    [true, 'display', /^gr/],
    [true, 'top', '1px'],
    [true, 'top', '1px !important'],
    [true, '--Gap', '4px'],
    [false, '--gap'],
    [false, 'color', 'red !important'],
    [false, 'z-index', 0],
    [false, 'z-index', (value) => value > 2],
    [false, 'left', () => true],
  ])('includes is %s for %s %s', (isIncluded, property, value) => {
    const button = css.selector('.button');
    const [passing, failing] = isIncluded ? [button, button.not] : [button.not, button];
    passing.includes(property, value);
    expect(() => failing.includes(property, value)).toThrow(
      expect.objectContaining({ name: 'AssertionError' }),
    );
  });

  test('a failure shows what is there', () => {
    expect(() => css.selector('.card > .title::before').includes('content', '"b"')).toThrow(
      'Expected .card > .title::before in the stylesheet to include content: "b".\nIt declares:\n  content: "a"',
    );
    expect(() => css.selector('.wide').exists()).toThrow("reach it with .atRule('media')");
  });

  test('a misspelt selector fails under not.includes too', () => {
    expect(() => css.selector('.buton').not.includes('float')).toThrow('Did you mean .button?');
  });
});

describe('atRule', () => {
  test('exists, with or without a block', () => {
    css.atRule('@import').exists().includes('base.css');
    css.atRule('supports').not.exists();
    expect(() => css.atRule('supports').exists()).toThrow('Expected @supports in the stylesheet.');
    expect(() => css.atRule('media').not.exists()).toThrow('Found:\n  @media print');
  });

  test.each([
    [true, 'media', 'SCREEN'],
    [true, 'media', '1600px'],
    [true, 'media', 'min-width: 1600px'],
    [true, 'media', '(width >= 1600px)'],
    [true, 'media', (params) => params === 'print'],
    [false, 'media', '600px'],
    [false, 'media', '(max-width: 1600px)'],
    [false, 'keyframes', 'spin'],
  ])('includes is %s for @%s %s', (isIncluded, name, params) => {
    const atRule = css.atRule(name);
    const [passing, failing] = isIncluded ? [atRule, atRule.not] : [atRule.not, atRule];
    passing.includes(params);
    expect(() => failing.includes(params)).toThrow(`@${name} with`);
  });

  test('a chained selector sees only the at-rules that matched', () => {
    css.atRule('media').selector('.wide').includes('float', 'left');
    css.atRule('media').includes('print').selector('.card').includes('color', 'gray');
    css.atRule('layer').atRule('media').selector('.wide').exists();
    css.atRule('layer').selector('.wide').not.exists();
    css.selector('.card').not.includes('color');
    expect(() => css.atRule('media').includes('print').selector('.wide').exists()).toThrow(
      "in @media with 'print'",
    );
  });

  test('the steps of keyframes are selectors', () => {
    for (const step of ['50%', 'to', '100%']) css.atRule('keyframes').selector(step).includes('opacity', 1);
    expect(() => css.atRule('keyframes').selector('0%').includes('opacity', 1)).toThrow('opacity: 0');
  });
});

describe('an imported stylesheet', () => {
  test('a CSS Module answers to source names and compiled ones', () => {
    const module = project({
      'a.module.scss': '.a { &:not(.b) { animation: spin 1s } } @keyframes spin { to { top: 0 } }',
    }).load('a.module.scss');
    const sheet = assertCss(module.default);
    sheet.selector('.a:not(.b)').includes('animation', 'spin 1s');
    sheet.atRule('keyframes').includes('spin');
    assertCss(module).selector(`.${module.a}:not(.${module.b})`).exists();
    expect(() => sheet.selector('.b:not(.a)').exists()).toThrow('there is none');
  });

  test('a Stylable sheet answers to its states, parts and custom properties', () => {
    const sheet = assertCss(
      project({
        'icon.st.css': '.glyph { -st-states: spin }',
        'a.st.css': `@st-import Icon from './icon.st.css';
          .root { -st-states: size(enum(s, l)); --gap: 1px }
          .root:size(l) { margin: var(--gap) }
          .icon { -st-extends: Icon }
          .icon::glyph:spin { top: 0 }`,
      }).load('a.st.css'),
    );
    sheet.selector('.root').includes('--gap', '1px');
    sheet.selector('.root:size(l)').includes('margin', 'var(--gap)');
    sheet.selector('.root:size(s)').not.exists();
    sheet.selector('.icon::glyph:spin').includes('top', 0);
    expect(() => sheet.selector('.root:size(m)').not.exists()).toThrow(':size takes s, l');
  });
});

test.each([
  [() => assertCss({ a: 'a' }), 'needs CSS text or an imported stylesheet'],
  [() => assertCss('.a { color: red'), 'Unclosed block'],
  [() => css.selector('.a >').not.exists(), 'is not a selector'],
  [() => css.selector('').not.exists(), 'is not a selector'],
  [() => css.selector('.button').not.includes('color: red'), 'must be a name'],
  [() => css.selector('.button').not.includes('color', null), 'needs text'],
  [() => css.selector('.button').includes('color', async () => false), 'must not be async'],
  [() => css.atRule('media print').not.exists(), 'Give its parameters to includes()'],
  [() => css.atRule('supports').not.includes(), 'needs text'],
  [() => css.atRule('media').not.selector('.a'), '.not must come right before'],
])('misuse %# throws', (misuse, message) => {
  expect(misuse).toThrow(message);
});

test('a number is found in parameters without its unit, but not inside another number', () => {
  css.atRule('media').includes('1600').selector('.wide').exists();
  expect(() => css.atRule('media').not.includes('1600')).toThrow(/Expected no @media/);
  for (const text of ['160', '600']) expect(() => css.atRule('media').includes(text)).toThrow(/Found/);
});

test('a file that was read as bytes is refused in one line', () => {
  expect(() => assertCss(Buffer.from('.a {}'))).toThrow(/^assertCss needs CSS text, not bytes.*'utf8'\.$/);
});
