import { join } from 'node:path';
import fc from 'fast-check';
import { compile as compileWithSass, Logger } from 'sass';
import { expect, test } from 'vitest';
import { project } from '../support/project.js';

const cssOf = ({ records }) => records.map(({ css }) => css).join('');

test('among any files, a Sass import finds the one that Sass itself finds', () => {
  const names = ['b', 'b.import', 'b/index', 'b/index.import']
    .flatMap((stem) => [stem, stem.replace(/[^/]+$/, '_$&')])
    .flatMap((stem) => ['.scss', '.sass', '.css'].map((extension) => stem + extension));
  const ruleOf = (name) => (name.endsWith('.sass') ? `a\n  b: "${name}"` : `a { b: "${name}" }`);
  const outcomeOf = (compile) => {
    try {
      return compile();
    } catch ({ message }) {
      return /not clear/.test(message) ? 'ambiguous' : 'missing';
    }
  };
  const statements = fc.constantFrom(
    '@use "b"',
    '@import "b"',
    '@use "b.scss"',
    '@import "b.sass"',
    '@use "_b"',
  );
  fc.assert(
    fc.property(fc.subarray(names, { maxLength: 5 }), statements, (present, statement) => {
      const files = Object.fromEntries(present.map((name) => [name, ruleOf(name)]));
      const { root, compile } = project({ 'a.scss': `${statement};`, ...files });
      expect(outcomeOf(() => cssOf(compile('a.scss')))).toBe(
        outcomeOf(() => compileWithSass(join(root, 'a.scss'), { logger: Logger.silent }).css),
      );
    }),
    { seed: 1, numRuns: 150 },
  );
});

const LOOK = { 'src/look/_index.scss': '.a { top: 1px }', 'src/look/_b.scss': '.a { top: 2px }' };

test.each([
  [
    'relative to modulePaths',
    '@look/b',
    { mappers: [['^@look/(.*)$', 'src/look/$1']], loadPaths: ['.'] },
    '2px',
  ],
  ['relative to the root', '@look/b', { mappers: [['^@look/(.*)$', ['./gone/$1', './src/look/$1']]] }, '2px'],
  ['to a folder', '@look', { mappers: [['^@look$', 'src/look']], loadPaths: ['.'] }, '1px'],
  ['to a package', 'old/b', { mappers: [['^old/(.*)$', 'look/$1']], moduleDirectories: ['src'] }, '2px'],
  ['past a mock', 'look/b', { mappers: [['look', '/mock.js']], sass: { includePaths: ['src'] } }, '2px'],
])('a mapper leads %s', (_, request, options, value) => {
  const { compile } = project({ 'deep/a.scss': `@use "${request}" as b;`, ...LOOK }, options);
  expect(cssOf(compile('deep/a.scss'))).toContain(value);
});

test.each(["url('https://fonts.invalid/css2?family=A')", '"//fonts.invalid/a"'])(
  'Less does not fetch %s',
  (target) => {
    expect(cssOf(project({ 'a.less': `@import ${target}; .a { top: 0 }` }).compile('a.less'))).toContain(
      'top: 0',
    );
  },
);

test.each(['scss', 'less'])('a .%s partial is decoded like its entry', (extension) => {
  const { compile } = project({
    [`a.${extension}`]: '@import "b";',
    [`b.${extension}`]: Buffer.from('\ufeff.größe { top: 0 }', 'utf16le'),
  });
  expect(cssOf(compile(`a.${extension}`))).toContain('.größe');
});

test.each(['css', 'module.css', 'scss', 'less', 'st.css'])(
  'an inline SVG in a .%s file stays as written',
  (extension) => {
    const url = 'url("data:image/svg+xml,<svg><!-- a --><style>a{fill:red}</style></svg>")';
    const file = `a.${extension}`;
    expect(cssOf(project({ [file]: `.a { background: ${url} }` }).compile(file))).toContain(url);
  },
);
