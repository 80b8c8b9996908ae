import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { consumer, succeed } from '../e2e/consumer.js';

const { app } = consumer();

const SNAP = '__snapshots__/stored.test.js.snap';
const STORED = Object.fromEntries(
  ['page.js', 'stored.test.js', SNAP].map((file) => [
    file,
    readFileSync(new URL(`fixtures/upgrade/${file}`, import.meta.url), 'utf8'),
  ]),
);
const MATCHERS = "expect.extend(require('stylesnap').matchers);";
const OWN_SERIALIZER = `${MATCHERS} expect.addSnapshotSerializer(require('stylesnap').createSerializer());`;

const jest = (config, setup = '') => ({
  'jest.config.json': JSON.stringify({
    testEnvironment: 'jsdom',
    transform: {},
    prettierPath: null,
    ...config,
  }),
  'setup.js': setup,
});
const vitest = (config, setup) => ({
  'vitest.config.mjs': `export default { test: ${JSON.stringify({ environment: 'jsdom', setupFiles: ['./setup.mjs'], ...config })} };`,
  'setup.mjs': setup,
});
const SET_UPS = {
  jest: (setup) => jest({ setupFilesAfterEnv: ['stylesnap/setup', './setup.js'] }, setup),
  vitest: (setup = '') => vitest({}, `import 'stylesnap/setup'; ${setup}`),
};

/** Vitest writes its own first line. */
function expectUntouched(project) {
  const body = (text) => text.slice(text.indexOf('\n'));
  for (const [file, text] of Object.entries(STORED)) expect(body(project.read(file))).toBe(body(text));
}

test.each([
  ['jest', 'setupFiles', jest({ setupFiles: ['stylesnap/setup'] })],
  [
    'jest',
    'snapshotSerializers',
    jest({ snapshotSerializers: ['stylesnap/serializer'], setupFilesAfterEnv: ['./setup.js'] }, MATCHERS),
  ],
  ['jest', 'createSerializer', jest({ setupFilesAfterEnv: ['./setup.js'] }, OWN_SERIALIZER)],
  ['vitest', 'snapshotSerializers', vitest({ snapshotSerializers: ['stylesnap/serializer'] }, MATCHERS)],
])('%s with %s passes what format 1 stored, and writes format 2', async (runner, _, config) => {
  const project = app({
    ...STORED,
    ...config,
    'new.test.js': "test('new', () => expect(require('./page.js').pill()).toMatchSnapshot());",
  });
  await succeed(project[runner]());
  expectUntouched(project);
  expect(project.read('__snapshots__/new.test.js.snap')).toContain('class="pill wide plain c0"');
});

describe.each(Object.keys(SET_UPS))('%s', (runner) => {
  const run = (project, ...flags) => project[runner](runner === 'vitest' ? ['run', ...flags] : flags);

  test('passes what format 1 stored and leaves it alone, until -u moves it to format 2', async () => {
    const project = app({ ...STORED, ...SET_UPS[runner]() });
    await succeed(run(project));
    expectUntouched(project);

    await succeed(run(project, '-u'));
    expect(project.read(SNAP) + project.read('stored.test.js')).not.toContain('svelte-1x2y3z');
  });

  test('fails each stored snapshot whose styles have changed', async () => {
    const { output } = await run(app({ ...STORED, ...SET_UPS[runner]('process.env.SCALE = 2;') }));
    expect(output).toMatch(/Tests:? +6 failed/);
  });
});

test('format: 2 accepts nothing older', async () => {
  const project = app({ ...STORED, ...SET_UPS.jest("require('stylesnap').configure({ format: 2 });") });
  expect((await project.jest()).output).toMatch(/Tests: +6 failed/);
});

test('format: 1 keeps -u from rewriting anything', async () => {
  const project = app({ ...STORED, ...SET_UPS.jest("require('stylesnap').configure({ format: 1 });") });
  await succeed(project.jest(['-u']));
  expectUntouched(project);
});

test("Vitest's toMatchFileSnapshot passes a file in format 1", async () => {
  const [, inline] = /toMatchInlineSnapshot\(`\n([^`]*)\n`/.exec(STORED['stored.test.js']);
  const project = app({
    'page.js': STORED['page.js'],
    ...SET_UPS.vitest(),
    'pill.txt': inline,
    'a.test.js': "test('file', () => expect(require('./page.js').pill()).toMatchFileSnapshot('pill.txt'));",
  });
  await succeed(project.vitest());
  expect(project.read('pill.txt')).toBe(inline);
});
