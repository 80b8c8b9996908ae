import { expect, test } from 'vitest';
import { project } from '../support/project.js';

const cssOf = ({ records }) =>
  records.map(({ css }) =>
    css
      .replace(/_[\da-f]{6}\b/g, '')
      .replace(/\s+/g, ' ')
      .trim(),
  );

test('a module exports its classes and values, and nothing else', () => {
  const styles = project({ 'a.module.scss': '$g: 6px; :export { gutter: $g } .on { top: 0 }' }).load(
    'a.module.scss',
  );
  expect({ ...styles }).toEqual({ gutter: '6px', on: expect.stringMatching(/^_on_/) });
  expect(styles.default).toEqual({ ...styles });
  expect(styles.default.off).toBeUndefined();
});

test('a composed module comes first, once', () => {
  const { compile } = project({
    'a.module.css':
      '@value gap from "./b.css"; .a { composes: b from "./b.css"; top: gap } :global(.g) .c { left: 0 }',
    'b.css': '@value gap: 2px; .b { top: 0 }',
  });
  expect(cssOf(compile('a.module.css'))).toEqual(['._b { top: 0 }', '._a { top: 2px } .g ._c { left: 0 }']);
});

test.each(['constructor', '__proto__', 'default', '__esModule', 'toString', 'class'])(
  'a class can be named %s',
  (name) => {
    const styles = project({ 'a.module.css': `.${name} { top: 0 }` }).load('a.module.css').default;
    expect(Object.entries(styles)).toEqual([[name, expect.stringMatching(`^_${name}_`)]]);
  },
);

test.each([
  ['camelCase', ['big-red_box', 'bigRedBox']],
  ['camelCaseOnly', ['bigRedBox']],
  ['dashes', ['big-red_box', 'bigRed_box']],
  ['dashesOnly', ['bigRed_box']],
])('localsConvention %s', (localsConvention, keys) => {
  const { load } = project({ 'a.module.css': '.big-red_box { top: 0 }' }, { modules: { localsConvention } });
  expect(Object.keys(load('a.module.css'))).toEqual(keys);
});

test('keepNames adds the source name of each class, and of nothing else', () => {
  const { load } = project(
    {
      'a.module.css': `@value gap: 2px; #top { top: gap } @keyframes fade {}
        .big-title { composes: b from "./b.css"; composes: page from global; animation: fade }`,
      'b.css': '.b { top: 0 }',
    },
    { modules: { keepNames: true, localsConvention: 'camelCaseOnly' } },
  );
  expect(JSON.parse(JSON.stringify(load('a.module.css')).replace(/_[\da-f]{6}\b/g, ''))).toEqual({
    gap: '2px',
    top: '_top',
    fade: '_fade',
    bigTitle: '_big-title big-title _b b page',
  });
});

test('modules.auto picks the files that are scoped', () => {
  const files = { 'a.css': '.a { top: 0 }' };
  expect(project(files).load('a.css').a).toBeUndefined();
  expect(project(files, { modules: { auto: true } }).load('a.css').a).toMatch(/^_a_/);
});

test('modules that compose each other are refused', () => {
  const { compile } = project({
    'a.module.css': '.a { composes: b from "./b.module.css" }',
    'b.module.css': '.b { composes: a from "./a.module.css" }',
  });
  expect(() => compile('a.module.css')).toThrow('a.module.css → b.module.css → a.module.css');
});

test('composing a class that is not there names the line and the near name', () => {
  const { compile } = project({
    'a.module.css': '.a {\n  composes: bax from "./b.css";\n}',
    'b.css': '.box { top: 0 }',
  });
  expect(() => compile('a.module.css')).toThrow(
    /a\.module\.css:2:3: "\.\/b\.css" does not export "bax"\. Did you mean box\?/,
  );
});

test('an @import keeps its layer and conditions, and a circular one is skipped', () => {
  const { compile } = project({
    'a.css': '@layer x, y; @import "b.css" layer(y) print; .a { top: 0 }',
    'b.css': '@import url(a.css); .b { top: 1px }',
  });
  expect(cssOf(compile('a.css'))).toEqual([
    '@layer x, y;',
    '@layer y { @media print { .b { top: 1px } }}',
    '@layer x, y; .a { top: 0 }',
  ]);
});
