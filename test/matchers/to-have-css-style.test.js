import { expect, test } from 'vitest';
import { page } from '../support/pages.js';

const inside = (outer, own, attributes = '') =>
  page(`div { ${outer} } p { ${own} }`, `<div><p data-target ${attributes}></p></div>`);

test.each([
  ['font-size: 20px', 'margin: .5em', 'margin-top', ['0.5em', '10px'], '8px'],
  ['font-size: 20px', 'font-size: 150%', 'font-size', ['150%', '30px'], '24px'],
  ['font-size: 20px; letter-spacing: .1em', 'font-size: 40px', 'letter-spacing', ['2px'], '4px'],
  ['font-size: 20px', 'line-height: 1.5', 'line-height', [1.5, '30px'], '24px'],
  ['', 'width: calc(50vw - 2rem)', 'width', ['480px'], '512px'],
  ['font-weight: 300', 'font-weight: bolder', 'font-weight', ['bolder', 400], 700],
  ['color-scheme: dark', 'color: light-dark(red, blue)', 'color', ['light-dark(red, blue)', 'blue'], 'red'],
  ['color: red', 'box-shadow: 0 1em', 'box-shadow', ['0 1em', 'red 0 16px 0 0'], '0 16px blue'],
  ['color: red', 'border: thin solid', 'border', ['1px solid red', 'thin solid'], '1px solid blue'],
  ['', 'top: env(safe-area-inset-top, 4px)', 'top', ['env(safe-area-inset-top,4px)', 0], '4px'],
  ['', 'content: attr(title)', 'content', ['attr(title)', '"t"'], '"title"'],
  ['--n: 2', 'top: min(var(--n)*1px,9px)', 'top', ['2px'], '9px'],
  ['--n: 2', 'top: var(--n)px', 'top', ['auto'], '2px'],
  ['color: red', '--a: var(--b); --b: var(--a); color: var(--a, blue)', 'color', ['blue'], 'red'],
  ['display: flex', 'display: inline-block', 'display', ['inline-block', 'block'], 'flex'],
])('under "%s", "%s" gives its %s as specified and as computed', (outer, own, property, values, wrong) => {
  const element = inside(outer, own, 'title="t"');
  for (const value of values) expect(element).toHaveCssStyle({ [property]: value });
  expect(element).not.toHaveCssStyle({ [property]: wrong });
});

test.each([
  ['width: 2ch', 'width', '16px'],
  ['color: Highlight', 'color', 'black'],
  ['transform: translateX(50%)', 'transform', 'matrix(1, 0, 0, 1, 8, 0)'],
  ['top: if(media(print): 0; else: 1px)', 'top', '1px'],
  ['font: menu', 'font-size', '16px'],
])('"%s" throws when its %s is asked to be %s', (own, property, value) => {
  expect(() => expect(inside('', own)).not.toHaveCssStyle({ [property]: value })).toThrow('cannot evaluate');
});

test('a registered property has a type, an initial value, and may not inherit', () => {
  const registration = '@property --x { syntax: "<length>"; inherits: false; initial-value: 7px }';
  const styled = (own) =>
    page(`${registration} div { --x: 1px } p { ${own}; top: var(--x) }`, '<div><p data-target>');
  expect(styled('')).toHaveCssStyle({ top: '7px' });
  expect(styled('--x: red')).toHaveCssStyle({ top: '7px' });
  expect(styled('--x: 2em')).toHaveCssStyle({ '--x': '32px' });
});

test('the device decides media queries and viewport units', () => {
  const element = inside(
    '',
    'top: 10vw; @media (width < 40em) and (prefers-color-scheme: dark) { left: 1px }',
  );
  expect(element).toHaveCssStyle({ top: '102.4px', left: undefined });
  expect(element).toHaveCssStyle(
    { top: '37.5px', left: '1px' },
    { device: { width: 375, 'prefers-color-scheme': 'dark' } },
  );
  expect(() => expect(element).not.toHaveCssStyle({ top: 0 }, { device: { widht: 1 } })).toThrow(
    'Did you mean width?',
  );
  expect(() => expect(element).not.toHaveCssStyle({ top: 0 }, { device: { hover: 'nope' } })).toThrow(
    'takes hover, none',
  );
});

test.each([
  ['@supports (gap: 0)', true],
  ['@supports not (gap: 0)', false],
  ['@supports not (not selector(:has(a)))', true],
  ['@supports (not (gap: 0)) or (top: 0)', true],
  ['@supports (top: 0) and (not (gap: 0))', false],
  ['@supports not(gap: 0)', false],
  ['@supports gap', false],
  ['@container (width > 0)', false],
])('%s is on: %s', (condition, isOn) => {
  expect(inside('', `top: 0; ${condition} { top: 1px }`)).toHaveCssStyle({ top: isOn ? '1px' : 0 });
});

test('dir="auto" follows the text', () => {
  const css = 'p { margin-inline-start: 1px }';
  expect(page(css, '<p dir="auto">1 שלום a</p>')).toHaveCssStyle({ marginRight: '1px' });
  expect(page(css, '<p dir="auto"><b>a</b></p>')).toHaveCssStyle({ marginLeft: '1px' });
});
