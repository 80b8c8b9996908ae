import { expect, test } from 'vitest';
import { consumer, succeed } from './consumer.js';

const { app } = consumer();

const wrapped = (config, options = '{}') =>
  `module.exports = require('stylesnap/jest').withStylesnap(${config}, ${options});`;
const MOCK = String.raw`{ '\\.(css|svg)$': '<rootDir>/stub.js' }`;
const STUB = { 'stub.js': "module.exports = 'stub';" };
const STYLED = {
  'a.module.css': '.a { top: 1px }',
  'a.test.js': `test('a', () => {
    expect(require('stylesnap').html('<p class="' + require('./a.module.css').a + '"></p>')).toHaveStyleRule('top', '1px');
    expect(require('./logo.svg')).toBe('stub');
  });`,
};
const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));

test("a preset's mocks go, and its set-up, transform and resolver stay", async () => {
  const { jest } = app({
    'shared/preset.js': String.raw`module.exports = {
      moduleNameMapper: ${MOCK},
      transform: { '\\.txt$': '<rootDir>/text.js', '\\.css$': '<rootDir>/text.js' },
      transformIgnorePatterns: ['\\.css$'],
      setupFilesAfterEnv: ['<rootDir>/first.js'],
      globals: { order: { list: ['preset'] } },
      resolver: '<rootDir>/resolver.js',
    };`,
    // The preset is named from the config's folder, which is neither the helper's nor the working directory.
    'shared/deep/helper.js':
      "module.exports = (...args) => require('stylesnap/jest').withStylesnap(...args);",
    ...inFolder('ui', {
      ...STUB,
      ...STYLED,
      'jest.config.js': `module.exports = require('../shared/deep/helper.js')(
        { preset: '../shared/preset.js', setupFilesAfterEnv: ['./second.js'], globals: { order: { list: ['own'] } } },
        { alias: { '@': '.' } },
      );`,
      'text.js': "exports.process = (text) => ({ code: 'module.exports = ' + JSON.stringify(text) });",
      'resolver.js':
        "module.exports = (name, options) => options.defaultResolver(name === 'note' ? './note.txt' : name, options);",
      'first.js': "order.list.push('first');",
      'second.js': "order.list.push('second');",
      'note.txt': 'text',
      'theme.css': '',
      'theme/index.js': "module.exports = 'script';",
      'b.test.js': `test('b', () => {
        expect([require('note'), require('./theme')]).toEqual(['text', 'script']);
        expect(order.list).toEqual(['preset', 'own', 'first', 'second']);
        expect(require('@/a.module.css').a).toMatch(/^_a_/);
      });`,
    }),
  });
  const { output } = await succeed(jest(['--config', 'ui/jest.config.js']));
  expect(output).toContain('2 passed');
  expect(output).not.toContain('Warning');
});

test.each(['{}', '{ automock: true, injectGlobals: false }'])(
  'a sheet that a file in setupFiles imports is not copied into the DOM, with %s',
  async (more) => {
    const { jest } = app({
      'jest.config.js': wrapped(`{ testEnvironment: 'jsdom', setupFiles: ['./first.js'], ...${more} }`),
      'first.js': "require('./theme.css');",
      'theme.css': '@media (min-width: 1px) { body { display: flex } }',
      'a.test.js': `const { expect, test } = require('@jest/globals');
      test('a', () => {
        expect(document.querySelector('style[data-stylesnap]').textContent).toBe('');
        expect(getComputedStyle(document.body).display).toBe('flex');
      });`,
    });
    expect((await succeed(jest())).output).toContain('1 passed');
  },
);

test('projects are wrapped, be they objects, globs or the config itself', async () => {
  const { jest } = app({
    ...STUB,
    ...STYLED,
    'jest.config.js': wrapped(`{
      moduleNameMapper: ${MOCK},
      testMatch: ['<rootDir>/*.test.js'],
      projects: ['<rootDir>', '<rootDir>/packages/*', { rootDir: '<rootDir>/inline', moduleNameMapper: ${MOCK} }],
    }`),
    ...Object.assign(
      ...['inline', 'packages/plain', 'packages/own'].map((each) => inFolder(each, { ...STUB, ...STYLED })),
    ),
    'packages/README.md': '',
    'packages/plain/package.json': `{ "jest": { "moduleNameMapper": ${MOCK.replaceAll("'", '"')} } }`,
    'packages/own/jest.config.js': wrapped(`async () => ({ moduleNameMapper: ${MOCK} })`),
  });
  const { output } = await succeed(jest());
  expect(output).toContain('4 passed, 4 total');
  expect(output).not.toContain('Warning');
});
