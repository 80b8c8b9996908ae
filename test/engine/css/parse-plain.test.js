import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parsePlain } from '../../../src/engine/css/parse-plain.ts';
import { parseSyntax } from '../../../src/engine/css/parse-syntax.ts';

/** Whether the shortcut took the sheet. */
function expectAgreement(css) {
  const plain = parsePlain(css);
  if (plain) expect(plain, css).toEqual(parseSyntax(css, 'sheet'));
  return plain !== undefined;
}

test("the shortcut reads most of Bootstrap's rules, as the parser does", () => {
  const css = readFileSync(
    createRequire(import.meta.url).resolve('bootstrap/dist/css/bootstrap.css'),
    'utf8',
  );
  const rules = parseSyntax(css, 'sheet').map(({ position, end }) => css.slice(position.offset, end));
  expect(rules.filter(expectAgreement).length).toBeGreaterThan(rules.length * 0.9);
});

test('it reads any CSS as the parser does, or not at all', () => {
  const pieces = [
    ...String.raw`.a a:b a{ } } { ( ) (a) [ ] [a] ; ; : " ' "a;}" '\'' \74 @MEDIA @font-face @layer @import @-x @keyframes @ & --x: --: -a: top: TOP: 0 1px é ! !important !IMPORTANT /**/ url(a) url( url("a") a:hover{top:0} top:0; top:0;`.split(
      ' ',
    ),
    ' ',
    '\n',
    '\r',
    '\xa0',
  ];
  let taken = 0;
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 5 }).map((parts) => parts.join(''));
  fc.assert(
    fc.property(text, text, (a, b) => {
      for (const css of [
        a + b,
        `${a}{${b}}`,
        `a{top:${a};${b}}`,
        `@media ${a}{${b}{top:0}}`,
        `a{${a}{${b}}}`,
      ])
        taken += Number(expectAgreement(css));
      const [rule] = /[{}]/.test(a + b) ? [] : (parsePlain(`a{top:${a};${b}}`) ?? []);
      if (rule) expect(rule.children).toEqual(parseSyntax(`top:${a};${b}`, 'style-attribute'));
    }),
    { seed: 1, numRuns: Number(process.env.ROUNDS ?? 4000) },
  );
  expect(taken).toBeGreaterThan(1000);
});
