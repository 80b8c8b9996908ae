import { createRequire } from 'node:module';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openRegistry } from '../../src/engine/sheets/registry/registry.ts';
import { project } from '../support/project.js';

const require = createRequire(import.meta.url);
const filesInForce = () => openRegistry().entries.map(({ record }) => record.file);

test('a module has the exports of a production build', () => {
  const { namespace: ns, ...sheet } = project({
    'a.st.css': `:vars { ink: red; sizes: st-array(1px, 2px) }
      @layer base; @keyframes spin {}
      .root { --gap: 0; container-name: box }`,
  }).load('a.st.css');
  expect(sheet).toEqual({
    classes: { root: `${ns}__root` },
    vars: { gap: `--${ns}-gap` },
    stVars: { ink: 'red', sizes: ['1px', '2px'] },
    keyframes: { spin: `${ns}__spin` },
    layers: { base: `${ns}__base` },
    containers: { box: `${ns}__box` },
    st: expect.any(Function),
    style: sheet.st,
    cssStates: expect.any(Function),
  });
});

test('st and cssStates agree with @stylable/runtime', () => {
  const { classesRuntime, statesRuntime } = require('@stylable/runtime');
  const { st, cssStates, namespace } = project({ 'a.st.css': '' }).load('a.st.css');
  const value = fc.oneof(
    fc.constantFrom(true, false, null, undefined, Number.NaN, 0, '', 'a\tb c'),
    fc.string(),
    fc.double(),
  );
  const states = fc.dictionary(fc.constantFrom('on', 'size', 'is-big'), value);
  const name = fc.constantFrom('a', 'b c', '', undefined, null, false);
  fc.assert(
    fc.property(
      name,
      states,
      fc.oneof(name, states),
      fc.array(fc.oneof(name, states)),
      (first, map, second, rest) => {
        expect(cssStates(map)).toBe(statesRuntime(namespace, map));
        expect(st(first, second, ...rest)).toBe(classesRuntime(namespace, first, second, ...rest));
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  ['src/my-button.st.css', '', '{ "name": "@kit/ui", "version": "1.2.3" }'],
  ['a.st.css', '@st-namespace "Named";', '{ "name": "kit" }'],
  [
    'dist/a.st.css',
    '/* st-namespace-reference="../src/a.st.css" */',
    '{ "name": "kit", "version": "1.0.0" }',
  ],
])('the namespace of %s %s is that of @stylable/node', (file, source, manifest) => {
  const { root, load } = project({ [file]: source, 'package.json': manifest });
  const stylable = new (require('@stylable/core').Stylable)({
    projectRoot: root,
    fileSystem: { ...require('node:fs'), ...require('node:path') },
    resolveNamespace: require('@stylable/node').resolveNamespace,
  });
  expect(load(file).namespace).toBe(stylable.analyze(join(root, file)).namespace);
});

test.each([
  ['stylable.config.js', 'exports.defaultConfig = () => ({ resolveNamespace: (name) => name + "X" });', {}],
  [
    'stylable.config.mjs',
    'export const defaultConfig = () => ({ resolveNamespace: (name) => name + "X" });',
    {},
  ],
  [
    'own.cjs',
    'exports.defaultConfig = () => ({ resolveNamespace: (name) => name + "X" });',
    { stylableConfig: 'own.cjs' },
  ],
])('%s is honoured', (file, config, options) => {
  expect(project({ 'a.st.css': '', [file]: config }, options).load('a.st.css').namespace).toBe('aX');
});

test('a config that asks about a path through a file is told that nothing is there', () => {
  const { load } = project({
    'a.st.css': '',
    'stylable.config.js': `exports.defaultConfig = (fs) => {
      const paths = [__dirname, __filename, fs.join(__filename, 'below')];
      const kinds = paths.map((path) => (fs.fileExistsSync(path) ? 'File' : fs.directoryExistsSync(path) ? 'Folder' : 'None'));
      return { resolveNamespace: () => kinds.join('') };
    };`,
  });
  expect(load('a.st.css').namespace).toBe('FolderFileNone');
});

test('sheets are in force by depth, whatever the order of the imports', () => {
  const { load } = project({
    'over.st.css': ':import { -st-from: "./base.st.css"; -st-default: Base } .root { -st-extends: Base }',
    'base.st.css': '@st-import "./reset.css"; .root { top: 0 }',
    'reset.css': 'p { margin: 0 }',
    'leaf.st.css': '',
  });
  load('over.st.css');
  load('leaf.st.css');
  load('base.st.css');
  expect(filesInForce().slice(-2)).toEqual(['base.st.css', 'over.st.css']);
  expect(filesInForce().slice(0, 2).sort()).toEqual(['leaf.st.css', 'reset.css']);
});

test("a state's validators travel with it", () => {
  const { records } = project(
    {
      'a.st.css': '.root { -st-states: tag(string(minLength(2))), level(number(1, 2)) }',
    },
    { diagnostics: 'loose' },
  ).compile('a.st.css');
  const { tag, level } = records[0].types[0].states;
  expect([tag.parameter.validators, level.parameter.validators]).toEqual([['minLength(2)'], ['1', '2']]);
});

test('mixins and scopes compile', () => {
  const { compile } = project({
    'a.st.css':
      '@st-import Theme, [raised] from "./theme.st.css"; @st-scope Theme { .a { -st-mixin: raised } }',
    'theme.st.css': '.raised { z-index: 2 }',
  });
  expect(compile('a.st.css').records.at(-1).css).toMatch(/\.theme\d+__root \.a\d+__a \{\s*z-index: 2/);
});

test('sheets that import each other compile', () => {
  const { load } = project({
    'a.st.css': '@st-import B from "./b.st.css"; .b { -st-extends: B }',
    'b.st.css': '@st-import A from "./a.st.css"; .a { -st-extends: A }',
  });
  load('a.st.css');
  expect(filesInForce().sort()).toEqual(['a.st.css', 'b.st.css']);
});

test('a class can be named default', () => {
  const { classes, namespace } = project({ 'a.st.css': '.default { top: 0 }' }).load('a.st.css');
  expect(classes.default).toBe(`${namespace}__default`);
});

test.each(['constructor', '__proto__', 'toString'])('a class can be named %s', (name) => {
  const { load, compile } = project({
    'a.st.css': `@st-import B, [${name}] from "./b.st.css"; @st-import [shout] from "./shout.js";
      .a { -st-extends: ${name}; content: shout(${name}) ".${name}" } .b { -st-mixin: ${name} } B::${name}:on { left: 0 }`,
    'b.st.css': `.${name} { -st-states: on; top: 0 }`,
    'shout.js': "exports.shout = (text) => [...text].join('-');",
  });
  const { classes, namespace } = load('b.st.css');
  const generated = `${namespace}__${name}`;
  expect(Object.entries(classes)).toContainEqual([name, generated]);
  expect(load('a.st.css').classes.a).toContain(generated);
  const { css } = compile('a.st.css').records.at(-1);
  expect(css).toContain(`content: ${name.split('').join('-')} ".${name}"`);
  expect(css).toContain('top: 0');
  expect(css).toContain(`.${generated}.${namespace}--on`);
});

test('a sheet that makes Stylable itself throw is named', () => {
  const { load } = project({ 'a.st.css': ':vars { constructor: 0 }' });
  expect(() => load('a.st.css')).toThrow('a.st.css: @stylable/core cannot compile it');
});

const FAULTY = { 'a.st.css': '.root {}\n.root:gone { top: 0 }' };

test('an error fails the import with a code frame', () => {
  expect(() => project(FAULTY).load('a.st.css')).toThrow(
    /a\.st\.css:2:7: unknown pseudo-class "gone"[^]*> 2 \| \.root:gone/,
  );
});

test("with diagnostics: 'loose' an error only warns", () => {
  const { warnings } = project(FAULTY, { diagnostics: 'loose' }).compile('a.st.css');
  expect(warnings).toEqual([expect.stringContaining('unknown pseudo-class "gone"')]);
});

test('a syntax error in an imported sheet is shown there', () => {
  const { load } = project({ 'a.st.css': '@st-import B from "./b.st.css"; B {}', 'b.st.css': '\n.b {' });
  expect(() => load('a.st.css')).toThrow(/b\.st\.css:2:1/);
});

test('an import that was missing is found once it is there', () => {
  const { write, compile } = project(
    { 'a.st.css': '@st-import B from "./b.st.css"; .root B {}' },
    { diagnostics: 'loose' },
  );
  expect(compile('a.st.css').warnings).not.toEqual([]);
  write('b.st.css', '');
  expect(compile('a.st.css').warnings).toEqual([]);
});
