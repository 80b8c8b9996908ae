// What has nothing to do with styles is the same with stylesnap and without it.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT, consumer, run, succeed } from '../e2e/consumer.js';

const { app } = consumer();

const SUITE = {
  'stub.js': '',
  'src/_ink.scss': '@mixin ink {\n  color: red;\n}',
  'src/_part.scss': '.b {\n  @include ink;\n}',
  'src/a.module.scss': '@import "ink", "part";',
  'src/a.js': "require('./a.module.scss');\nexports.pick = (isOn) => (isOn ? require('./b').b() : 'off');",
  'src/b.js': "exports.b = () => 'real';",
  'checks/fixture.css': '',
  'checks/a.js': `const { expect, jest: mocks, test } = require('@jest/globals');
    const { pick } = mocks.requireActual('../src/a');
    test('passes', () => expect({ picked: pick(true) }).toMatchSnapshot());
    test('fails', () => expect(pick(true)).toBe('other'));`,
};

test.each([
  ['coverage by Babel', { coverageProvider: 'babel' }],
  ['coverage by V8', { coverageProvider: 'v8' }],
  ['automock, and no globals', { automock: true, injectGlobals: false, testEnvironment: 'jsdom' }],
])("Jest's results are the same with %s", async (_, settings) => {
  const { jest, read, write } = app(SUITE);
  const config = {
    testEnvironment: 'node',
    testMatch: ['**/checks/*'],
    collectCoverageFrom: ['src/**'],
    ...settings,
  };
  const mocked = JSON.stringify({ ...config, moduleNameMapper: { '\\.scss$': '<rootDir>/stub.js' } });
  const outcomeOf = async (source) => {
    write('jest.config.js', `module.exports = ${source};`);
    const { stdout, output } = await jest(['--json', '-u', '--coverage', '--coverageReporters=json-summary']);
    expect(output).not.toContain('Failed to collect');
    return {
      tests: JSON.parse(stdout).testResults.map((file) => file.assertionResults.map(({ status }) => status)),
      snapshot: read('checks/__snapshots__/a.js.snap'),
      coverage: JSON.parse(read('coverage/coverage-summary.json')),
    };
  };
  const without = await outcomeOf(mocked);
  expect(without.tests).toEqual([['passed', 'failed']]);
  expect(await outcomeOf(`require('stylesnap/jest').withStylesnap(${mocked})`)).toEqual(without);
  expect(await outcomeOf(JSON.stringify({ ...config, preset: 'stylesnap' }))).toEqual(without);
});

test('the matchers work under automock, also with a config that is written out', async () => {
  const { jest } = app({
    'jest.config.js':
      "module.exports = { automock: true, testEnvironment: 'jsdom', setupFilesAfterEnv: ['stylesnap/setup'] };",
    'a.test.js': `test('a', () => {
      document.body.innerHTML = '<style>p { color: #f00 }</style><p></p>';
      expect(document.body.lastChild).toHaveStyleRule('color', 'red');
    });`,
  });
  await succeed(jest());
});

test('a Vite build is the same, also in the mode test and when a test starts it', async () => {
  const { root, read } = app({
    'vite.config.mjs':
      "import stylesnap from 'stylesnap/vite'; export default { plugins: [process.env.VITEST && stylesnap()] };",
    'index.html': '<script type="module" src="/main.js"></script>',
    'main.js': "import styles from './a.module.css'; document.body.className = styles.a;",
    'a.module.css': '.a { top: 0 }',
  });
  const assetsOf = async (env) => {
    await succeed(run(join(CHECKOUT, 'node_modules/.bin/vite'), ['build', '--mode', 'test'], root, env));
    return readdirSync(join(root, 'dist/assets')).map((name) => [name, read(`dist/assets/${name}`)]);
  };
  const without = await assetsOf({});
  expect(without).toHaveLength(2);
  expect(await assetsOf({ VITEST: 'true' })).toEqual(without);
});

test("a stylesheet in css.exclude keeps Vitest's names", async () => {
  const { vitest } = app({
    'vitest.config.mjs':
      "import stylesnap from 'stylesnap/vite'; export default { plugins: [stylesnap()], test: { css: { exclude: /big/ } } };",
    'big.module.scss': 'not Sass',
    'a.module.css': '.a { top: 0 }',
    'a.test.js': `import big from './big.module.scss';
      import styles from './a.module.css';
      test('a', () => expect([big.any, styles.any]).toEqual([expect.stringMatching(/^_any_/), undefined]));`,
  });
  await succeed(vitest());
});
