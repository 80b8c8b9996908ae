// Runs the manual's samples on the packed package, as a reader who copied them would.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { transformSync } from 'esbuild';
import { globSync } from 'tinyglobby';
import { describe, expect, test } from 'vitest';
import { CHECKOUT, consumer, run, succeed } from '../e2e/consumer.js';
import { readBook, snapFile } from '../support/command.js';
import { CASE_FILES, CASE_TITLES, SNAPSHOTS } from './cases.js';
import { JEST_PROJECTS, VITEST_PROJECTS } from './configs.js';
import { BLOCKS, blocksIn, sample, sampleFile, taken } from './manual.js';

const { app, home } = consumer();

const PACKAGES = [
  '@stylable/core',
  'sass',
  'react-dom',
  '@testing-library/react',
  '@testing-library/user-event',
];
const project = (files) => app(files, { compilers: PACKAGES });
const node = (script, args, { root }) => run(process.execPath, [script, ...args], root);
const mapFiles = (files, change) => Object.fromEntries(Object.entries(files).map((file) => change(...file)));

function filesIn(folder) {
  const cwd = join(CHECKOUT, folder);
  const paths = globSync(['**', '!**/__snapshots__'], { cwd });
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(cwd, path), 'utf8')]));
}

const under = (folder, files) => mapFiles(files, (path, text) => [`${folder}/${path}`, text]);
const inFolders = (projects) =>
  Object.assign({}, ...Object.entries(projects).map(([name, files]) => under(name, files)));

/** Does what a Jest user's own Babel would, so that the configs can run with nothing added. */
function compiled(files) {
  return mapFiles(files, (path, text) => {
    if (!/\.jsx?$/.test(path) || path.endsWith('config.js')) return [path, text];
    const docblock = /^\/\*\* @jest-environment .*\n/.exec(text)?.[0] ?? '';
    return [path, docblock + transformSync(text, { loader: 'jsx', jsx: 'automatic', format: 'cjs' }).code];
  });
}

/** Runs a line of a sample that starts with `npx stylesnap`. */
function command(line, where) {
  const args = /^(?:\$ )?npx stylesnap ([^#]+)/.exec(line)[1].trim().split(' ');
  return node(join(home, 'node_modules/.bin/stylesnap'), args, where);
}

function storedSnapshots({ root }) {
  const exports = {};
  for (const path of globSync('readme/__snapshots__/*.snap', { cwd: root, absolute: true }))
    runInNewContext(readFileSync(path, 'utf8'), { exports });
  return mapFiles(exports, (name, text) => [name, text.trim()]);
}

function passedTitles({ read }) {
  const results = JSON.parse(read('results.json')).testResults.flatMap((file) => file.assertionResults);
  return results.filter(({ status }) => status === 'passed').map(({ title }) => title);
}

describe('the marks', () => {
  const placeOf = ({ page, line }) => `${page}:${line}`;

  test('are read from the line above a block', () => {
    const text =
      '<!-- sample: a -->\n```js\n1\n```\n<!-- not run: why -->\n```ts\n2\n```\n  ~~~js\n  3\n  ~~~\n';
    expect(blocksIn(text)).toEqual([
      { line: 1, name: 'a', language: 'js', code: '1' },
      { line: 5, reason: 'why', language: 'ts', code: '2' },
      { line: 9, language: 'js', code: '  3' },
    ]);
  });

  test('every block is taken by a test, or says why it is not run', () => {
    const isFree = ({ name, reason, language }) => !name && (reason || ['sh', 'text'].includes(language));
    expect(BLOCKS.filter((block) => !isFree(block) && !taken.has(block.name)).map(placeOf)).toEqual([]);
  });

  test('no two blocks share a name', () => {
    const isRepeat = ({ name }, at) => name && BLOCKS.findIndex((other) => other.name === name) < at;
    expect(BLOCKS.filter(isRepeat).map(placeOf)).toEqual([]);
  });

  test('scripts that are not run still parse', () => {
    const scripts = BLOCKS.filter(({ reason, language }) => reason && /^[jt]sx?$/.test(language));
    for (const block of scripts)
      expect(() => transformSync(block.code, { loader: block.language }), placeOf(block)).not.toThrow();
  });
});

describe("configs, and test code under the README's config", () => {
  const cases = { ...filesIn('test/docs/fixtures'), ...CASE_FILES };
  const jestProjects = { readme: { ...cases, ...sampleFile('readme-jest') }, ...JEST_PROJECTS };
  const vitestProjects = { readme: { ...cases, ...sampleFile('readme-vitest') }, ...VITEST_PROJECTS };

  function expectAllRan(where, configs) {
    expect(passedTitles(where).sort()).toEqual([...CASE_TITLES, ...Object.keys(configs)].sort());
    expect(storedSnapshots(where)).toMatchObject(SNAPSHOTS);
  }

  test('Jest', async () => {
    const where = project(compiled(inFolders(jestProjects)));
    await succeed(
      where.jest(['--projects', ...Object.keys(jestProjects), '--json', '--outputFile=results.json']),
    );
    expectAllRan(where, JEST_PROJECTS);
  }, 180_000);

  test('Vitest', async () => {
    const where = project({
      ...inFolders(vitestProjects),
      'vitest.config.mjs': `export default { test: { projects: ${JSON.stringify(Object.keys(vitestProjects))} } };`,
    });
    // Not `where.vitest`, which turns globals on whatever the config says.
    const args = [
      'run',
      '--maxWorkers=1',
      '--reporter=default',
      '--reporter=json',
      '--outputFile=results.json',
    ];
    await succeed(node(join(home, 'node_modules/vitest/vitest.mjs'), args, where));
    expectAllRan(where, VITEST_PROJECTS);
  }, 180_000);
});

describe('types', () => {
  const files = {
    ...sampleFile('types'),
    'matchers.ts': `expect(document.body).toHaveStyleRule('color', 'teal');`,
    'node.ts': `import type { MarkupNode as Real } from 'stylesnap';
      ${sample('markup-node')}
      export const same = (real: Real, shown: MarkupNode): [MarkupNode, Real] => [real, shown];`,
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        strict: true,
        noEmit: true,
        skipLibCheck: true,
        module: 'nodenext',
        types: ['jest'],
      },
    }),
  };

  test('one import declares the matchers, and MarkupNode is as shown', async () => {
    await succeed(node(join(CHECKOUT, 'node_modules/typescript/bin/tsc'), [], project(files)));
  });
});

describe('server markup', () => {
  const files = {
    'jest.config.js': 'module.exports = {};',
    ...sampleFile('ssr-server'),
    ...sampleFile('ssr-client'),
    'src/counter.jsx': 'export const Counter = ({ start }) => <p>Count: {start}</p>;',
    'src/missing.client.test.js': `import { readMarkup } from 'stylesnap/ssr';
      test('missing', () => {
        const read = () => readMarkup({ name: 'Counter', props: { start: 2 } });
        expect(read).toThrow(new Error(${JSON.stringify(sample('ssr-missing'))}));
      });`,
  };

  test('goes from the server test to the client test', async () => {
    const { jest } = project(compiled(files));
    await succeed(jest(['server.test']));
    const { output } = await succeed(jest(['client.test', '--env=jsdom']));
    expect(output).toContain('2 passed, 2 total');
  });
});

describe('style coverage', () => {
  const [config, options] = [sampleFile('coverage-config'), sampleFile('coverage-options')];
  const table = sample('coverage-output');

  test('prints the table for the example project', async () => {
    const { jest } = project(compiled({ ...config, ...under('src', filesIn('examples/src')) }));
    expect((await succeed(jest())).output).toContain(table);
  });

  test('fails under a threshold, for an included sheet that no test imports', async () => {
    const { jest } = project({
      ...options,
      'src/unused.css': '.a { top: 0 }',
      'a.test.js': "test('a', () => {});",
    });
    const { isOk, output } = await jest(['--env=node']);
    expect(output).toContain('src/unused.css');
    expect(output).toMatch(/threshold.*90|90.*threshold/);
    expect(isOk).toBe(false);
  });
});

describe('the book', () => {
  const build = sample('book');
  const themes = sample('book-themes').split('\n');
  const stored = { '__snapshots__/a.test.js.snap': snapFile({ 'a 1': '"stored"' }) };

  test.each([
    ['jest', sampleFile('reporter-jest'), ['--env=node']],
    ['vitest', sampleFile('reporter-vitest'), ['run']],
  ])('shows a failure that the reporter saw under %s', async (runner, config, args) => {
    const where = project({
      ...config,
      ...stored,
      'a.test.js': "test('a', () => expect('fresh').toMatchSnapshot());",
    });
    expect((await where[runner](args)).isOk).toBe(false);
    await succeed(command(build, where));
    expect(JSON.stringify(readBook(join(where.root, 'stylesnap-book')))).toContain('fresh');
  });

  test.each([
    [themes[0], '--from-package'],
    [themes[1], '--from-sass'],
  ])('takes a theme: %s', async (line, token) => {
    const where = project({
      ...stored,
      'node_modules/@mantine/core/styles.css': ':root { --from-package: 1 }',
      'src/reset.css': 'body { margin: 0 }',
      'src/theme.scss': '$one: 1; .dark { --from-sass: #{$one} }',
    });
    await succeed(command(line, where));
    expect(globSync('stylesnap-book/**', { cwd: where.root }).map(where.read).join('')).toContain(token);
  });
});

describe('the linter', () => {
  const [line, ...report] = sample('lint').split('\n');
  const [settings, json] = [sample('lint-settings'), sample('lint-json')];
  const button = (...props) => ({
    'src/__snapshots__/Button.test.js.snap': snapFile({
      'Button primary 1': `<button\n  ${props.join('\n  ')}\n/>`,
    }),
  });

  test('prints the report', async () => {
    const { output } = await command(line, project(button('className="css-1x2y3z"', 'onClick={[Function]}')));
    expect(output.trim()).toBe(report.join('\n'));
  });

  test('prints the JSON', async () => {
    const where = project(button('className="primary"', 'onClick={[Function]}'));
    expect((await command(`${line} --json`, where)).stdout.trim()).toBe(json);
  });

  test('follows the settings', async () => {
    const props = ['a', 'b', 'c', 'd', 'e', 'testID'].map((name) => `${name}="1"`);
    const { stdout } = await command(
      `${line} --json`,
      project({ ...button(...props), '.jestlint': settings }),
    );
    expect(JSON.parse(stdout).findings.map(({ rule }) => rule)).toEqual(['genericAttributes']);
  });
});
