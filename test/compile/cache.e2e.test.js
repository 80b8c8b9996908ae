import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { project } from '../support/project.js';

// The built transform, as PostCSS runs in a thread that loads a built file.
const require = createRequire(import.meta.url);
const TRANSFORM = require.resolve('../../dist/cjs/transform.js');
const { createTransformer } = require(TRANSFORM);

function jestProject(files) {
  const { root, write } = project(files);
  const jest = { config: { rootDir: root, cacheDirectory: join(root, '.cache') } };
  const transform = (transformer, path) => {
    const args = [readFileSync(join(root, path), 'utf8'), join(root, path), jest];
    return { key: transformer.getCacheKey(...args), code: transformer.process(...args).code };
  };
  const keyOf = (transformer, path) =>
    transformer.getCacheKey(readFileSync(join(root, path), 'utf8'), join(root, path), jest);
  return { root, write, transform, keyOf };
}

const plugin = (value) =>
  `{ postcssPlugin: 'ink', Once(root) { root.walkDecls((each) => { each.value = '${value}'; }); } }`;
const RED = '.a { color: red }';
const PLUM = '.a { color: plum }';

// The first file is the entry. Each change brings the word "plum" into its module.
const CHANGES = {
  'a Sass partial': [
    { 'a.scss': '@use "b"; .a { color: b.$ink }', '_b.scss': '$ink: red;' },
    { '_b.scss': '$ink: plum;' },
  ],
  'a Less import': [
    { 'a.less': '@import "b"; .a { color: @ink }', 'b.less': '@ink: red;' },
    { 'b.less': '@ink: plum;' },
  ],
  'an import of an import': [
    { 'a.css': '@import "b.css";', 'b.css': '@import "c.css";', 'c.css': RED },
    { 'c.css': PLUM },
  ],
  'a composed module': [
    { 'a.module.css': '.b { composes: a from "./b.css" }', 'b.css': RED },
    { 'b.css': PLUM },
  ],
  'a new file that shadows a package': [
    { 'a.scss': '@use "kit";', 'node_modules/kit/index.scss': RED },
    { '_kit.scss': PLUM },
  ],
  'the entry of a package': [
    {
      'a.scss': '@use "kit";',
      'node_modules/kit/package.json': '{ "sass": "old.scss" }',
      'node_modules/kit/old.scss': RED,
      'node_modules/kit/new.scss': PLUM,
    },
    { 'node_modules/kit/package.json': '{ "sass": "new.scss" }' },
  ],
  'the entry of a pkg: import': [
    {
      'a.scss': '@use "pkg:kit";',
      'node_modules/kit/package.json': '{ "sass": "old.scss" }',
      'node_modules/kit/old.scss': RED,
      'node_modules/kit/new.scss': PLUM,
    },
    { 'node_modules/kit/package.json': '{ "sass": "new.scss" }' },
  ],
  'a new Less file that shadows a package': [
    { 'a.less': '@import "kit/b";', 'node_modules/kit/b.less': RED },
    { 'kit/b.less': PLUM },
  ],
  'a nearer PostCSS config': [
    { 'src/a.css': RED, 'postcss.config.js': 'exports.plugins = [];' },
    { 'src/.postcssrc.js': `exports.plugins = [${plugin('plum')}];` },
  ],
  'a Stylable import': [
    {
      'a.st.css': '@st-import [ink] from "./b.st.css"; .a { color: value(ink) }',
      'b.st.css': ':vars { ink: red }',
    },
    { 'b.st.css': ':vars { ink: plum }' },
  ],
  'what a JS mixin requires': [
    {
      'a.st.css': '@st-import [tint] from "./mixins.js"; .a { -st-mixin: tint }',
      'mixins.js': 'exports.tint = () => ({ color: require("./ink.js") });',
      'ink.js': 'module.exports = "red";',
    },
    { 'ink.js': 'module.exports = "plum";' },
  ],
  'a new Stylable config': [
    { 'a.st.css': RED },
    { 'stylable.config.js': 'exports.defaultConfig = () => ({ resolveNamespace: () => "plum" });' },
  ],
  'a new PostCSS config': [
    { 'a.css': RED },
    { 'postcss.config.js': `exports.plugins = [${plugin('plum')}];` },
  ],
  'a CommonJS PostCSS plugin': [
    {
      'a.css': RED,
      'postcss.config.js': 'module.exports = { plugins: [require(require("path").join(__dirname, "ink"))] };',
      'ink.js': `module.exports = ${plugin('red')};`,
    },
    { 'ink.js': `module.exports = ${plugin('plum')};` },
  ],
  'an ES module PostCSS plugin': [
    {
      'a.css': RED,
      'postcss.config.mjs': 'import ink from "./ink.mjs"; export default { plugins: [ink] };',
      'ink.mjs': `export default ${plugin('red')};`,
    },
    { 'ink.mjs': `export default ${plugin('plum')};` },
  ],
  'the version of a PostCSS plugin': [
    {
      'a.css': RED,
      '.postcssrc.json': '{ "plugins": { "ink": {} } }',
      'node_modules/ink/package.json': '{ "version": "1.0.0" }',
      'node_modules/ink/index.js': `module.exports = ${plugin('red')};`,
    },
    {
      'node_modules/ink/package.json': '{ "version": "2.0.0" }',
      'node_modules/ink/index.js': `module.exports = ${plugin('plum')};`,
    },
  ],
  'a folder that a PostCSS plugin scans': [
    {
      'a.css': RED,
      'pages/home': '',
      'postcss.config.js': `const dir = __dirname + '/pages';
        exports.plugins = [(root, result) => {
          root.append(require('fs').readdirSync(dir).map((name) => '.' + name + ' { top: 0 }').join(''));
          result.messages.push({ type: 'dir-dependency', dir });
        }];`,
    },
    { 'pages/plum': '' },
  ],
};

test.each(Object.entries(CHANGES))('a warm cache follows %s', (_, [files, change]) => {
  const { write, transform } = jestProject(files);
  const [entry] = Object.keys(files);
  const watching = createTransformer();
  const before = transform(watching, entry);
  expect(before.code).not.toContain('plum');
  expect(transform(createTransformer(), entry)).toEqual(before);

  for (const [path, content] of Object.entries(change)) write(path, content);
  const after = transform(createTransformer(), entry);
  expect(after.code).toContain('plum');
  expect(after.key).not.toBe(before.key);
  expect(transform(watching, entry)).toEqual(after);
});

test('a warm cache follows the options', () => {
  const { transform } = jestProject({ 'a.scss': '.a { color: $ink }' });
  const withInk = (ink) =>
    transform(createTransformer({ sass: { additionalData: `$ink: ${ink};` } }), 'a.scss');
  expect(withInk('red').code).not.toContain('plum');
  expect(withInk('plum').code).toContain('plum');
});

test('a warm cache follows the version in a Stylable namespace', () => {
  const { write, transform } = jestProject({
    'a.st.css': RED,
    'package.json': '{ "name": "a", "version": "1.0.0" }',
  });
  const before = transform(createTransformer(), 'a.st.css');
  write('package.json', '{ "name": "a", "version": "1.0.1" }');
  expect(transform(createTransformer(), 'a.st.css').key).not.toBe(before.key);
});

test('a deleted partial fails the import', () => {
  const { root, transform } = jestProject({ 'a.scss': '@use "b";', '_b.scss': RED });
  transform(createTransformer(), 'a.scss');
  rmSync(join(root, '_b.scss'));
  expect(() => transform(createTransformer(), 'a.scss')).toThrow('Cannot find "b"');
});

test('an unchanged stylesheet is not compiled again', () => {
  const { root, transform, keyOf } = jestProject({
    'a.css': RED,
    'postcss.config.js': 'exports.plugins = [() => require("fs").appendFileSync(__dirname + "/runs", "x")];',
  });
  const { key } = transform(createTransformer(), 'a.css');
  expect(keyOf(createTransformer(), 'a.css')).toBe(key);
  expect(readFileSync(join(root, 'runs'), 'utf8')).toBe('x');
});

test('a partial that is saved during a build is not missed', () => {
  const { transform } = jestProject({
    'a.scss': '@use "b";',
    '_b.scss': RED,
    'postcss.config.js': `exports.plugins = [() => require("fs").writeFileSync(__dirname + "/_b.scss", "${PLUM}")];`,
  });
  const before = transform(createTransformer(), 'a.scss');
  expect(before.code).not.toContain('plum');
  expect(transform(createTransformer(), 'a.scss').key).not.toBe(before.key);
});

test.each([
  ['a missing file', './b.st.css', {}, 'b.st.css'],
  ['a broken file', './b.st.css', { 'b.st.css': '.a {' }, 'b.st.css'],
  [
    'a file missing from a package',
    'kit/b.st.css',
    { 'node_modules/kit/package.json': '{}' },
    'node_modules/kit/b.st.css',
  ],
])('with loose diagnostics, a warm cache follows %s that is mended', (_, request, files, mended) => {
  const { write, transform } = jestProject({ ...files, 'a.st.css': `@st-import B from "${request}";` });
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const loose = () => transform(createTransformer({ diagnostics: 'loose' }), 'a.st.css');
  const before = loose();
  write(mended, PLUM);
  const after = loose();
  expect(after.key).not.toBe(before.key);
  expect(after.code).toContain('plum');
});

test('a warm cache loads no compiler', () => {
  const { root } = jestProject({ 'a.module.scss': RED });
  const script = `require(${JSON.stringify(TRANSFORM)}).getCacheKey('${RED}', require('path').resolve('a.module.scss'),
      { config: { rootDir: process.cwd(), cacheDirectory: '.cache' } });
    console.log(Object.keys(require.cache).some((path) => /node_modules.(sass|postcss)/.test(path)));`;
  const loadsCompiler = () =>
    execFileSync(process.execPath, ['-e', script], { cwd: root, encoding: 'utf8' }).trim();
  expect([loadsCompiler(), loadsCompiler()]).toEqual([
    expect.stringContaining('true'),
    expect.stringContaining('false'),
  ]);
});

test('a PostCSS config that cannot load is named', () => {
  const { transform } = jestProject({ 'a.css': RED, '.postcssrc.json': '{ "plugins": { "absent": {} } }' });
  expect(() => transform(createTransformer(), 'a.css')).toThrow(/absent[^]*\.postcssrc\.json/);
  expect(transform(createTransformer({ postcss: false }), 'a.css').code).toContain('red');
});

test.each([
  [{ loadPath: [] }, 'Did you mean loadPaths?'],
  [{ diagnostics: 'lose' }, 'must be one of strict, loose'],
  [{ modules: { auto: /x/ } }, 'as a string'],
  [{ postcss: { plugins: [] } }, 'the path of a config file'],
])('the options %j are refused', (options, message) => {
  expect(() => createTransformer(options)).toThrow(message);
});
