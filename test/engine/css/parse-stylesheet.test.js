import fc from 'fast-check';
import postcss from 'postcss';
import { expect, test } from 'vitest';
import { parseStylesheet } from '../../../src/engine/css/parse-stylesheet.ts';
import { page } from '../../support/pages.js';

test.each([
  ['p { order: 1 }; p { order: 2 }', 1],
  ['p { order: 1 } } p { order: 2 }', 1],
  ['p { order: 1; order: 2 top: 0 }', 1],
  ['p { order: 1 } // note\n p { order: 2 }', 1],
  ['p { order: 1; // note\n order: 2; }', 1],
  ['p { // note\n top: 0; order: 2 }', 2],
  ['<!-- p { order: 2 } -->', 2],
  ['p { order: 1; content: "a\n; order: 2 }', 2],
  ['p { order: 1; top: calc(1px; order: 2 }', 1],
  ['p { order: 1; order: 2 !importnt }', 1],
  ['p { order: 1; *order: 2 }', 1],
  ['p { --x: { a; b }; order: /* } */ 2', 2],
  ['p { order: 1 } @layer a b { p { order: 2 !important } }', 1],
  ['p { order: 1 } p, ::before.a { order: 2 }', 1],
])('%j gives order %i, as in a browser', (css, order) => {
  expect(page(css, '<p></p>')).toHaveStyleRule('order', order);
});

test('rules are where postcss finds them, so that source maps apply', () => {
  const css = '/* é😀 */\r\n.a { top: 0;\n  .b { top: 0 } }\n@media print {\n\t.c{top:0}.d{top:0}}';
  const starts = [];
  postcss.parse(css).walkRules(({ source }) => void starts.push(source.start));
  expect(parseStylesheet(css).rules).toMatchObject(starts);
});

test('a broken sheet never fails a test that does not use it', () => {
  const pieces =
    String.raw`.z .z { } { } ( ) [ ] ; : :: , " ' \ /* @media @scope @layer @property & > --x top: var( url( ! # :is(`.split(
      ' ',
    );
  const element = page('', '<p class="a"></p><style>.a { order: 1 !important }</style>');
  const foreign = element.ownerDocument.querySelector('style');
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces, ' ', '\n'), { maxLength: 14 }), (parts) => {
      // jsdom's own parser is kept out of it.
      Object.defineProperty(foreign, 'textContent', { value: parts.join(''), configurable: true });
      expect(element).toHaveStyleRule('order', 1);
      expect(element).toHaveCssStyle({ order: 1 });
    }),
    { seed: 1, numRuns: 500 },
  );
});
