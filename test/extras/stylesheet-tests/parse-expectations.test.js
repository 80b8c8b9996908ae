import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseExpectations } from '../../../src/extras/stylesheet-tests/parse-expectations.ts';
import { testStylesheets } from '../../../src/extras/stylesheet-tests/index.ts';

const SETTINGS = { seed: 5, numRuns: 300 };
const words = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 5 }).map((list) => list.join(' '));
const body = words(
  '.a',
  '{',
  '}',
  'top:',
  '0;',
  '"x @rule y"',
  "'@decl'",
  '(a @check)',
  "can't",
  '@media',
  'a@rule.b',
);
const bracketable = fc.option(words('a', 'f(x)', '[1]', ':b'), { nil: undefined });
const offset = fc.option(fc.nat(20), { nil: undefined });

/** An expectation as it is written, and as it must be read. */
const expectation = fc
  .tuple(
    bracketable,
    fc.oneof(
      fc.tuple(fc.constantFrom('rule', 'atrule', 'check'), offset, body).map(([name, index, text]) => ({
        suffix: index === undefined ? '' : `[${index}]`,
        text,
        read: { kind: name, name, offset: index ?? 0, body: text },
      })),
      body.map((text) => ({ text, read: { kind: 'decl', name: 'decl', body: text } })),
      fc.constant({ text: '', read: { kind: 'remove', name: 'transform-remove' } }),
      fc
        .tuple(
          fc.constantFrom('analyze', 'transform'),
          fc.constantFrom('info', 'warn', 'error'),
          bracketable,
          body,
        )
        .map(([phase, level, word, message]) => ({
          text: word === undefined ? message : `word(${word}) ${message}`,
          read: {
            kind: 'diagnostic',
            name: `${phase}-${level}`,
            phase,
            severity: level.replace('warn', 'warning'),
            word,
            message,
          },
        })),
    ),
    fc.boolean(),
  )
  .map(([label, { suffix = '', text, read }, isLabelFirst]) => {
    const marks = [label === undefined ? '' : `(${label})`, suffix];
    return {
      written: `@${read.name}${(isLabelFirst ? marks : marks.reverse()).join('')} ${text}`,
      read: { ...read, label },
    };
  });

test('any run of expectations is read back as written', () => {
  const gap = fc.constantFrom(' ', '\n', '\n\t  ');
  fc.assert(
    fc.property(fc.array(expectation, { maxLength: 4 }), gap, (list, separator) => {
      const comment = ['Some prose.', ...list.map(({ written }) => written)].join(separator);
      expect(parseExpectations(comment)).toEqual(list.map(({ read }) => read));
    }),
    SETTINGS,
  );
});

test('whatever follows the name, a false expectation fails as an assertion', () => {
  const name = fc.constantFrom(
    'rule',
    'atrule',
    'check',
    'decl',
    'analyze',
    'transform-error',
    'transform-remove',
  );
  const noise = fc.string({ unit: fc.constantFrom(...'()[]{}"\'@:;-\\ \n'.split(''), '[1', '.x', ' word(') });
  fc.assert(
    fc.property(name, noise, (head, tail) => {
      expect(() => testStylesheets({ '/a.css': `/* @${head}${tail} */ .other {}` })).toThrow(
        /expectations? failed/,
      );
    }),
    SETTINGS,
  );
});

test.each([
  '@rul .a',
  '@Rule .a',
  '@delc a: b',
  '@analyse-error x',
  '@transform-eror x',
  '@rule[x] .a',
  '@rule(a .a',
])('%s is malformed', (comment) => expect(parseExpectations(comment)).toMatchObject([{ kind: 'malformed' }]));

test.each(['@file Buttons', '@deprecated', '@see @media', '@value a', 'me@rule.example'])(
  '%s is no expectation',
  (comment) => expect(parseExpectations(comment)).toEqual([]),
);

test('the stars of a doc comment are not part of it', () => {
  expect(parseExpectations('*\n * @rule .a\n * @rule .b\n ').map(({ body: text }) => text)).toEqual([
    '.a',
    '.b',
  ]);
});

test.each(['/*!', '/**'])('an expectation right after %s is checked', (start) => {
  expect(() => testStylesheets(`${start}@rule .other */ .a {}`)).toThrow(/does not match the selector/);
});
