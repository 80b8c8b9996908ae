// The config samples, each in a small project with a test that fails without what the config is for.
import { sample, sampleFile } from './manual.js';

/** A project whose one test has `element`, with the class that `css` names `.a`. */
function project(name, config, { css = '.a { color: teal }', assertion = '', files = {} } = {}) {
  const isVitest = 'vitest.config.mjs' in config;
  return {
    ...config,
    ...files,
    'a.module.css': css,
    'a.test.js': `${isVitest ? "import { expect, test } from 'vitest';" : ''}
      import styles from './a.module.css';
      test('${name}', () => {
        const element = document.body;
        element.className = styles.a;
        expect(element).toHaveCssStyle({ color: 'teal' });
        ${assertion}
      });`,
  };
}

const plain = (name, options) => [name, project(name, sampleFile(name), options)];

const THROUGH_ALIAS = {
  css: '@import "@/ink.css"; .a { color: var(--ink) }',
  files: { 'src/ink.css': ':root { --ink: teal }' },
};

const MOCKED = String.raw`const config = { testEnvironment: 'jsdom', moduleNameMapper: { '\\.css$': 'identity-obj-proxy' } };`;
const afterDiff = (diff) => diff.replace(/^-.*\n/gm, '').replace(/^\+ /gm, '');

/** Each project has one test, whose title is the project's name. */
export const JEST_PROJECTS = Object.fromEntries([
  plain('jest-config'),
  plain('jest-preset'),
  plain('options-jest', THROUGH_ALIAS),
  plain('options-preset', THROUGH_ALIAS),
  plain('theme-config', {
    css: '.a { color: var(--ink) }',
    files: { 'src/index.css': ':root { --ink: teal }' },
  }),
  [
    'one-line',
    project(
      'one-line',
      { 'jest.config.js': `${MOCKED}\n${afterDiff(sample('one-line'))}` },
      { assertion: "expect(document.querySelector('.a')).toBe(element);" },
    ),
  ],
  [
    'prebuilt',
    project(
      'prebuilt',
      { 'jest.config.js': "module.exports = { preset: 'stylesnap', setupFilesAfterEnv: ['./setup.js'] };" },
      {
        css: '.a { top: 0 }',
        files: {
          ...sampleFile('prebuilt'),
          'node_modules/some-library/dist/styles.css': 'body { color: teal }',
        },
      },
    ),
  ],
  [
    'dom-config',
    {
      ...sampleFile('dom-config'),
      // jsdom by itself lets the later rule win.
      'a.test.js': `test('dom-config', () => {
        document.body.innerHTML = '<style>#a { display: none } p { display: flex }</style><p id="a"></p>';
        expect(getComputedStyle(document.body.lastChild).display).toBe('none');
      });`,
    },
  ],
]);

export const VITEST_PROJECTS = Object.fromEntries([
  plain('vitest-config'),
  [
    'options-vitest',
    {
      ...sampleFile('options-vitest'),
      'a.module.css': '.title { color: teal }',
      'a.test.js': `import { expect, test } from 'vitest';
        import styles from './a.module.css';
        test('options-vitest', () => expect(styles.title).toMatch(/^\\S+ title$/));`,
    },
  ],
]);
