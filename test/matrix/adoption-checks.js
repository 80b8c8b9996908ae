// Suites that mock their stylesheets take the one line, and the recipes of the docs run as they are given.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mustPass } from './command.js';
import { MATRIX } from './workspace.js';

/** The blocks of code under a heading of a page in docs/. */
function blocksIn(page, heading) {
  const text = readFileSync(join(MATRIX, `../../docs/${page}.md`), 'utf8');
  const section = text.split(/^#+ /m).find((each) => each.startsWith(`${heading}\n`));
  return [...section.matchAll(/^```\w+\n([^]*?)^```/gm)].map(([, code]) => code);
}

export const codeIn = (page, heading) => blocksIn(page, heading)[0];

function runJest(project, files) {
  for (const [path, text] of Object.entries({ 'package.json': '{}', ...files })) project.write(path, text);
  return mustPass(project.run('jest', ['--runInBand', '--no-watchman', '--cacheDirectory=.cache']));
}

const MOCKS = { '\\.(css|scss|svg)$': 'identity-obj-proxy', '^@/(.*)$': 'src/$1' };
const SUITE = {
  'tsconfig.json':
    '{ "compilerOptions": { "strict": true, "esModuleInterop": true, "skipLibCheck": true, "types": ["jest"] } }',
  'src/look/_ink.scss': '$ink: teal;',
  'src/card.module.scss': '@use "@/look/ink"; .title { color: ink.$ink }',
  'src/card.js': `import styles from '@/card.module.scss';
    import './logo.svg';
    export const render = () => { document.body.innerHTML = '<h2 class="' + styles.title + '"></h2>'; };`,
  'src/card.d.ts': 'export function render(): void;',
};
const OLD_TEST = `import { render } from './src/card';
  test('a literal name', () => { render(); expect(document.querySelector('.title')).not.toBeNull(); });`;
const NEW_TEST = `import 'stylesnap/setup';
  ${OLD_TEST}
  test('real styles', () => expect(document.querySelector('.title')).toHaveStyleRule('color', 'teal'));`;

/** The suite passes as it was, and then with real styles. */
const adopts =
  (settings, files, test = 'a.test.ts') =>
  async (project) => {
    const config = JSON.stringify({
      testEnvironment: 'jsdom',
      modulePaths: ['.'],
      moduleNameMapper: MOCKS,
      ...settings,
    });
    await runJest(project, {
      ...SUITE,
      ...files,
      [test]: OLD_TEST,
      'jest.config.js': `module.exports = ${config};`,
    });
    await runJest(project, {
      [test]: NEW_TEST,
      'jest.config.js': `module.exports = require('stylesnap/jest').withStylesnap(${config}, { modules: { keepNames: true } });`,
    });
  };

export const ADOPTION = {
  'ts-jest': adopts(
    { preset: 'ts-jest/presets/js-with-ts' },
    {
      'tsconfig.json': SUITE['tsconfig.json'].replace(
        '"strict"',
        '"allowJs": true, "outDir": "out", "strict"',
      ),
    },
  ),
  swc: adopts({ transform: { '^.+\\.(t|j)sx?$': '@swc/jest' } }),
  babel: adopts(
    {},
    { '.babelrc': '{ "plugins": ["@babel/plugin-transform-modules-commonjs"] }' },
    'a.test.js',
  ),
};

/** Each block of a recipe starts with a comment that names its file. */
const recipe = (heading, files) => (project) => {
  const given = blocksIn('stylesheets', heading).map((code) => [/^\/[/*] (\S+)/.exec(code)[1], code]);
  return runJest(project, {
    '.babelrc': '{ "plugins": ["@babel/plugin-transform-modules-commonjs"] }',
    ...Object.fromEntries(given),
    ...files,
  });
};

export const RECIPES = {
  theme: recipe('A theme or entry stylesheet', {
    'src/index.css': ':root { --ink: teal }',
    'a.module.css': '.a { color: var(--ink) }',
    'a.test.js': `test('a', () => {
      document.body.className = require('./a.module.css').a;
      expect(document.body).toHaveCssStyle({ color: 'teal' });
    });`,
  }),
  tailwind: recipe('Tailwind', {
    'jest.config.js': codeIn('stylesheets', 'A theme or entry stylesheet'),
    'src/button.js': `module.exports = '<button class="p-4 hover:underline md:hidden"></button>';`,
    'a.test.js': `test('a', () => {
      document.body.innerHTML = require('./src/button.js');
      expect(document.body.firstChild).toHaveCssStyle({ padding: '16px' });
      expect(document.body.firstChild).toHaveCssStyle({ 'text-decoration-line': 'underline' }, { modifier: ':hover' });
      expect(document.body.firstChild).toHaveCssStyle({ display: 'none' }, { device: { width: 800 } });
    });`,
  }),
};
