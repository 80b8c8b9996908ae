// @vitest-environment jsdom
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FoundSheet } from '../../../src/engine/sheets/find/found-sheet.ts';

const sheetOf = (css) => new FoundSheet(css, { label: '', media: '' });

test('a sheet that is left unparsed holds no more than one rule, which needs its class', () => {
  const textOf = (...pieces) =>
    fc.array(fc.constantFrom(...pieces), { maxLength: 3 }).map((parts) => parts.join(''));
  const selector = textOf('.b', ':hover', '::after', ' ', ',', ' i', '>.b', '\\:x', 'é', '::part(x)', '-x');
  const body = textOf(';left:0', ';@layer x;', '/*', '*/', '"', '(', '}', '&{top:1px}', '}.c{top:0', ';i');
  let unparsed = 0;
  fc.assert(
    fc.property(selector, body, (more, rest) => {
      const { soleClass, stylesheet } = sheetOf(`.a${more}{top:0${rest}}`);
      if (!soleClass) return;
      unparsed++;
      const { rules, keyframes, layers, descriptorRules } = stylesheet;
      expect([...rules.slice(1), ...keyframes, ...layers, ...descriptorRules]).toEqual([]);
      for (const compounds of rules[0]?.selectorList.selectors ?? [])
        expect(compounds.map(({ simples }) => simples[0])).toEqual([
          { kind: 'class', name: soleClass.slice(1) },
        ]);
    }),
    { seed: 5, numRuns: 2000 },
  );
  expect(unparsed).toBeGreaterThan(100);
});

test('rules keep their order, whichever is parsed first', () => {
  const { sheet } = document.head.appendChild(document.createElement('style'));
  document.head.lastChild.setAttribute('data-emotion', 'css');
  const rules = ['.a{top:1px}', '.b,i{top:2px;left:2px}', '.c{top:3px}', '.d{left:4px}', '.b,i{left:5px}'];
  for (const [index, rule] of rules.entries()) sheet.insertRule(rule, index);
  document.body.innerHTML = '<p class="c d"></p><p class="a b c d"></p><p class="a b"></p>';
  const [first, second, third] = document.body.children;
  expect(first).toHaveCssStyle({ top: '3px', left: '4px' });
  expect(second).toHaveCssStyle({ top: '3px', left: '5px' });
  expect(third).toHaveCssStyle({ top: '2px' });
});
