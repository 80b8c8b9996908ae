import fc from 'fast-check';
import { expect, test } from 'vitest';
import { matchers } from '../../../src/matchers/matchers.ts';
import { page } from '../../support/pages.js';

const HTML = '<nav><form><input class="a" data-target><i></i></form></nav>';

test.each([
  [':hover', 'nav:hover .a'],
  [':active', 'form:active > .a'],
  [':focus', 'form:focus-within .a'],
  [':focus-visible', '.a:focus-visible'],
  [':focus:not(:focus-visible)', '.a:focus:not(:focus-visible)'],
  [':disabled', '.a[disabled]'],
  ['[disabled]', '.a:disabled'],
  [':checked', '.a:checked'],
  [':invalid', 'form:invalid .a'],
  [':required', '.a:invalid'],
  [':nth-child(2)', '.a:nth-child(even)'],
  [':last-child', '.a:last-child'],
  [':dir(rtl)', '.a:dir(rtl)'],
  [':has(> b)', '.a:has(>b)'],
  [':-moz-focusring', '.a:-moz-focusring'],
  ['&.override', '.a.override'],
  ['[aria-busy]', '.a[aria-busy]'],
  ['[data-size="l"]', '.a[data-size=l]'],
  ['.dark &', '.dark .a'],
  ['html.dark &', ':root.dark .a'],
  ['nav:hover &', 'nav:hover .a'],
  ['label + &', 'label + .a'],
  ['& + &', '.a + .a'],
  ['&&', '.a.a'],
])('%s switches on %s', (modifier, selector) => {
  const input = page(`.a { top: 0 } ${selector} { top: 1px }`, HTML);
  expect(input).toHaveStyleRule('top', '1px', { modifier });
  expect(input).not.toHaveStyleRule('top', 0, { modifier });
});

test.each([
  ['::placeholder', '.a::-webkit-input-placeholder'],
  ['::-webkit-slider-thumb:hover', '.a::-webkit-slider-thumb:hover'],
  ['::-moz-range-thumb', '.a::-moz-range-thumb'],
  [':focus + i', '.a:focus + i'],
  ['~ b', '.a ~ b'],
  ['> b em', '.a > b em'],
])('%s moves to %s', (modifier, selector) => {
  expect(page(`.a { top: 0 } ${selector} { top: 1px }`, HTML)).toHaveStyleRule('top', '1px', { modifier });
});

test('a hover rule that can never win fails its test', () => {
  const input = page('.a.a.a { top: 0 } .a:hover { top: 1px }', HTML);
  expect(input).toHaveStyleRule('top', undefined, { modifier: ':hover' });
});

test("another browser's pseudo-element drops the whole rule, as in Chromium", () => {
  expect(page('.a, .a::-moz-range-thumb { top: 1px }', HTML)).not.toHaveStyleRule('top');
});

test('any modifier gives an answer or a clear error, and leaves the tree as it was', () => {
  const input = page('.a { top: 0 } .a:hover, .b .a > b::before { top: 1px }', HTML);
  const before = input.ownerDocument.documentElement.outerHTML;
  const pieces = [
    ...String.raw`& .a .b #c b * > + ~ , : :: :hover :focus ::before ::part( :not( :is( :has( :nth-child( 2n of ( ) [ ] [a] [a=b] " \ | :lang( :root :constructor ::__proto__`.split(
      ' ',
    ),
    ' ',
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 7 }), (parts) => {
      const modifier = parts.join('');
      try {
        expect(matchers.toHaveStyleRule(input, 'top', '9px', { modifier }).pass).toBe(false);
        expect(matchers.toHaveCssStyle(input, { top: '9px' }, { modifier }).message()).toContain('Received');
      } catch (error) {
        expect(error.message).toMatch(/^(?:Cannot use the modifier|stylesnap cannot evaluate)/);
        expect(error.message).not.toMatch(/undefined|Cannot read/);
      }
    }),
    { seed: 1, numRuns: 1500 },
  );
  expect(input.ownerDocument.documentElement.outerHTML).toBe(before);
});
