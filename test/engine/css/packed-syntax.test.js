import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packSyntax, unpackSyntax } from '../../../src/engine/css/packed-syntax.ts';
import { parseSyntax } from '../../../src/engine/css/parse-syntax.ts';

function expectRoundTrip(css) {
  const tree = parseSyntax(css, 'sheet');
  const json = JSON.stringify(packSyntax(tree, css));
  expect(JSON.stringify(unpackSyntax(JSON.parse(json), css))).toBe(JSON.stringify(tree));
  return json;
}

test('Bootstrap comes back as it was parsed, from less than its own size', () => {
  const css = readFileSync(
    createRequire(import.meta.url).resolve('bootstrap/dist/css/bootstrap.css'),
    'utf8',
  );
  expect(expectRoundTrip(css).length).toBeLessThan(css.length / 2);
});

test('any CSS comes back as it was parsed', () => {
  const pieces = [
    ...String.raw`.a .a{ a{ { } } ( ) ; ; " \74 op @MEDIA @layer @import & --x: top: TOP: 0 1px é😀 !important /**/`.split(
      ' ',
    ),
    ' ',
    '\n',
    '\ufeff',
    `/*${'-'.repeat(300)}*/`,
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' }), (parts) => {
      expectRoundTrip(parts.join(''));
      expectRoundTrip(`a{${parts.join('')}`);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('a block of tokens that two sheets repeat, under any selector, is packed as a mark, and unpacked as one object', () => {
  const tokens = Array.from({ length: 40 }, (_, at) => `/* ${at} */ --t${at}: "a;${at}" ${at}px;`).join('\n');
  const [first, second] = ['a', 'bb'].map((tag) => {
    const css = `${tag} { top: 0 } .${tag} { ${tokens} }`;
    expect(expectRoundTrip(css).length).toBeLessThan(80);
    return unpackSyntax(packSyntax(parseSyntax(css, 'sheet'), css), css)[1].children;
  });
  expect(first).toBe(second);
  for (const odd of [
    '--u: url(a;b)',
    '--i: 1 !important',
    '--c: "/* */"',
    'a { top: 0 }',
    String.raw`--e\:f: 1`,
  ])
    expectRoundTrip(`:root { ${tokens} ${odd} }`);
});
