import { expect, test } from 'vitest';
import { testStylesheets } from '../../../src/extras/stylesheet-tests/index.ts';

const MIXIN = '.mix { color: red } .mix:hover { color: green } @media print { .mix { top: 0 } }';

test('one source is /entry.st.css, and its results come back', () => {
  const { sheets } = testStylesheets(':vars { a: 1px }\n.root { top: value(b) }');
  expect(sheets).toEqual({
    '/entry.st.css': {
      css: '.entry__root { top: value(b) }',
      exports: expect.objectContaining({ classes: { root: 'entry__root' }, stVars: { a: '1px' } }),
      diagnostics: [
        expect.objectContaining({
          phase: 'transform',
          severity: 'error',
          message: 'unknown var "b"',
          word: 'b',
          line: 2,
        }),
      ],
    },
  });
});

// Each source holds with the first text in place of %, and fails with the second.
test.each([
  ['/* @rule % */ .root::before, .a {}', '.entry__root::before,.entry__a', '.entry__root::before'],
  ['/* @rule .entry__a { % } */ .a { top: 0; left: 0 }', 'top: 0;\nleft: 0;', 'left: 0; top: 0'],
  ['/* @rule .entry__a % */ .a { top: 0 }', '', '{}'],
  ['/* @rule .entry__a { top: 0 % } */ .a { top: 0 !important }', '!important', ''],
  ['/* @rule [a="%"] */ [a="{"] {}', '{', '}'],
  ['/* @rule % */ /* prose */ .a {}', '.entry__a', '.a'],
  ['@keyframes a { /* @rule % */ 50% {} }', '50%', '5%'],
  ['.a { /* @rule % */ & .b {} }', '& .entry__b', '.entry__b'],
  ['@st-scope .root { /* @rule % */ .a {} }', '.entry__root .entry__a', '.entry__a'],
  [`/* @rule[1] .entry__a:hover { color: % } */ .a { -st-mixin: mix } ${MIXIN}`, 'green', 'red'],
  [`/* @check[2] % */ .a { -st-mixin: mix } ${MIXIN}`, 'print', 'screen'],
  ['/* @rule% */ .a {} .b {}', '[0] .entry__a', '[1] .entry__b'],
  ['.a { -st-mixin: mix } /* @rule % */ .mix:hover { top: 0 }', '.entry__mix:hover', '.entry__a:hover'],
  [':vars { w: 9px } /* @atrule (min-width: %) */ @media (min-width:value(w)) {}', '9px', '8px'],
  ['/* @atrule % */ @keyframes jump {}', 'entry__jump', 'jump'],
  ['/* @% entry__jump */ @keyframes jump {}', 'check', 'rule'],
  ['/* @check % */ .a {}', '.entry__a', '.entry__b'],
  ['.a { /* @decl %: red */ --x: red }', '--entry-x', '--x'],
  [':vars { c: red } .a { /* @decl color: % */ color: value(c) }', 'red', 'blue'],
  ['/* @transform-remove */ % {}', ':vars', '.a'],
  ['.a { /* @transform-remove */ %: b; top: 0 }', '-st-states', 'grid-area'],
  [':vars { /* @% */ a: b }', 'transform-remove', 'decl a: b'],
  ['.a { /* @% unknown var "b" */ top: value(b) }', 'transform-error', 'transform-warn'],
  ['.a { /* @% unknown var "b" */ top: value(b) }', 'transform-error', 'analyze-error'],
  ['.a { /* @transform-error word(%) unknown var "b" */ top: value(b) }', 'b', 'c'],
  ['.a { /* @transform-error unknown var "b" */ % top: value(b) }', '', 'left: 0;'],
  [
    '/* @transform-error cannot resolve imported %*/ @st-import A from "./a.st.css";',
    'file: "./a.st.css"',
    'file',
  ],
  [
    '/* @analyze-warn unscoped type selector "%" will affect all elements\n of the same type in the document */ p {}',
    'p',
    'a',
  ],
])('%s holds for %j and fails for %j', (source, right, wrong) => {
  testStylesheets(source.replace('%', right));
  expect(() => testStylesheets(source.replace('%', wrong))).toThrow('1 expectation failed');
});

test('all failures of all files are reported together, with labels and code frames', () => {
  const run = () =>
    testStylesheets({
      '/a.st.css': '/* @rule(first) .x\n   @analyze-warn nope */\n.root {}',
      '/b.module.css': '.b { /* @decl top: 1px */ top: 0 }',
    });
  expect(run).toThrowErrorMatchingInlineSnapshot(`
    [AssertionError: 3 expectations failed.

    /a.st.css:3:1: @rule(first) does not match the selector.
      Expected: .x
      Received: .a__root

      1 | /* @rule(first) .x
      2 |    @analyze-warn nope */
    > 3 | .root {}
        | ^

    /a.st.css:3:1: @analyze-warn was not reported here.
      Expected: @analyze-warn nope
      Received: nothing

      1 | /* @rule(first) .x
      2 |    @analyze-warn nope */
    > 3 | .root {}
        | ^

    /b.module.css:1:27: @decl does not match the declaration.
      Expected: top: 1px
      Received: top: 0

    > 1 | .b { /* @decl top: 1px */ top: 0 }
        |                           ^]
  `);
});

test.each([
  ['.a {} /* @rule .a */', 'has no target'],
  ['.a { top: 0; /* @decl top: 0 */ } .b { top: 0 }', 'has no target'],
  ['.a /* @rule .entry__a */ {}', 'has no target'],
  ['.a { top: /* @decl top: 0 */ 0; left: 0 }', 'has no target'],
  ['/* @rule */ .a {}', 'is malformed'],
  ['/* @rule .entry__a { top } */ .a {}', 'is malformed'],
  ['.a { /* @decl top */ top: 0 }', 'is malformed'],
  ['/* @analyze-fatal x */ .a {}', 'is malformed'],
  ['/* @transform-error */ .a {}', 'is malformed'],
])('%s fails: %s', (source, message) => {
  expect(() => testStylesheets(source)).toThrow(message);
});

test('a comment inside a string is none', () => {
  expect(testStylesheets('.a { content: "/* @rule x */" }').sheets['/entry.st.css'].css).toContain('@rule x');
});

test('Stylable imports sheets, packages and JavaScript mixins from the sources', () => {
  const { sheets } = testStylesheets({
    '/src/entry.st.css': `@st-import Button from 'kit/button.st.css'; @st-import [pad] from './mixins';
      /* @rule .entry__root .button__root .button__label { padding: 8px } */
      .root Button::label { -st-mixin: pad(2) }`,
    '/src/mixins.js': "exports.pad = ([n]) => ({ padding: n * require('./unit.json') + 'px' });",
    '/src/unit.json': '4',
    '/node_modules/kit/button.st.css': '.label {}',
  });
  expect(Object.values(sheets).map(({ diagnostics }) => diagnostics)).toEqual([[], []]);
});

test('CSS Modules compose, share values and are named after their files', () => {
  const { sheets } = testStylesheets({
    '/button.module.css': `/* @transform-remove */ @value brand from './base.module.css';
      /* @rule .button__root { color: teal } */
      .root { /* @transform-remove */ composes: box from './base.module.css'; /* @decl color: teal */ color: brand }
      /* @atrule button__spin */ @keyframes spin {}`,
    '/base.module.css': '@value brand: teal; /* @rule .base__box .open */ .box :global(.open) {}',
  });
  expect(sheets['/button.module.css'].exports).toEqual({
    brand: 'teal',
    root: 'button__root base__box',
    spin: 'button__spin',
  });
});

test('entries choose what is returned, and every file is still checked', () => {
  const sources = { '/a.st.css': '', '/b.st.css': '', '/c.st.css': '' };
  const entries = ['/c.st.css', '/a.st.css'];
  expect(Object.keys(testStylesheets(sources, { entries }).sheets)).toEqual(entries);
  expect(() => testStylesheets({ ...sources, '/b.st.css': '/* @rule .x */ .a {}' }, { entries })).toThrow(
    '/b.st.css',
  );
});

test('stylableConfig reaches Stylable', () => {
  const { sheets } = testStylesheets('.a {}', {
    stylableConfig: { resolveNamespace: (name) => `my-${name}` },
  });
  expect(sheets['/entry.st.css'].css).toBe('.my-entry__a {}');
});

test.each([
  [['.a {'], /entry.st.css:1:1: Unclosed block\n\n> 1 \| \.a \{/],
  [[{ '/a.module.css': '.a { composes: b }' }], /a.module.css:1:6: referenced class name "b"/],
  [[{ '/a.module.css': '.a { composes: b from "./b.css" }' }], 'Cannot find "./b.css"'],
  [[{ '/a.module.css': '.a { composes: a from "./a.module.css" }' }], 'import each other'],
  [[{ 'a.st.css': '' }], "write '/a.st.css'"],
  [[{ '/a.scss': '' }], 'use assertCss'],
  [[{ '/a.st.css': 1 }], 'needs the text of /a.st.css'],
  [[], 'needs a source'],
  [['', { entries: ['/entri.st.css'] }], 'Did you mean /entry.st.css?'],
  [['', { entry: [] }], 'has no option "entry"'],
  [['', { stylableConfig: 'stylable.config.js' }], 'as an object'],
])('testStylesheets(...%j) is refused', (args, message) => {
  expect(() => testStylesheets(...args)).toThrow(message);
});
