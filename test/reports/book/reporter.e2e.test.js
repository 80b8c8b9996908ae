import { spawnSync } from 'node:child_process';
import { mkdirSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import Reporter from '../../../src/reports/book/reporter.ts';
import { REPOSITORY, readBook, snapFile, stylesnap } from '../../support/command.js';
import { project } from '../../support/project.js';

const RUNNERS = {
  jest: ['jest/bin/jest.js', '--ci', '--reporters=stylesnap/reporter', '--colors'],
  vitest: ['vitest/vitest.mjs', 'run', '--globals', '--reporter=stylesnap/reporter'],
};
const testOf = (name, value) =>
  `test(${JSON.stringify(name)}, () => { expect(${value}).toMatchSnapshot(); });\n`;

function setUp(runner, files) {
  const made = project({ 'package.json': '{}', ...files });
  mkdirSync(join(made.root, 'node_modules'));
  symlinkSync(REPOSITORY, join(made.root, 'node_modules/stylesnap'), 'junction');
  const [bin, ...usual] = RUNNERS[runner];
  const run = (...args) =>
    spawnSync(process.execPath, [join(REPOSITORY, 'node_modules', bin), ...usual, ...args], {
      cwd: made.root,
      encoding: 'utf8',
      env: { ...process.env, CI: 'true' },
    });
  const failures = (...args) => {
    stylesnap(made.root, 'book', ...args);
    const failed = readBook(join(made.root, 'stylesnap-book')).filter(({ status }) => status);
    return failed.map(({ name, status, sides }) => [name, status, ...sides.map(({ text }) => text)]);
  };
  return { ...made, run, failures };
}

test.each(Object.keys(RUNNERS))(
  'merges the shards of a %s run, and forgets a failure that was mended',
  (runner) => {
    const { root, write, run, failures } = setUp(runner, {
      'a.test.js': testOf('a `b` \\', 1) + testOf('fine', 2) + testOf('new', 3),
      '__snapshots__/a.test.js.snap': snapFile({ 'a `b` \\ 1': '0', 'fine 1': '2' }),
      'b.test.js': `${testOf('b', 4)}test('inline', () => { expect(5).toMatchInlineSnapshot('6'); });\ntest('other', () => { expect('a').toBe('b'); });`,
      '__snapshots__/b.test.js.snap': snapFile({ 'b 1': '0' }),
    });
    mkdirSync(join(root, 'artifacts'));
    for (const shard of [1, 2]) {
      expect(run(`--shard=${shard}/2`).stderr).toContain('npx stylesnap book');
      renameSync(join(root, 'stylesnap-results'), join(root, `artifacts/${shard}`));
    }
    const ofA = [
      ['a `b` \\ 1', 'failed', '0', '1'],
      ['new 1', 'new', '3'],
    ];
    expect(failures('--results', 'artifacts')).toEqual([
      ...ofA,
      ['b 1', 'failed', '0', '4'],
      ['inline 1', 'failed', '6', '5'],
    ]);

    write('b.test.js', testOf('b', 0));
    expect(run('b.test.js').status).toBe(0);
    expect(failures('--results', 'stylesnap-results', '--results', 'artifacts')).toEqual(ofA);
  },
);

test.each([
  ['jest', "require('stylesnap/setup');"],
  ['vitest', "import 'stylesnap/setup';"],
])('records a failed diff snapshot under %s', (runner, setup) => {
  const { run, failures } = setUp(runner, {
    'a.test.js': `${setup} test('a', () => { expect(1).toMatchDiffSnapshot(2); });`,
    '__snapshots__/a.test.js.snap': snapFile({ 'a 1': 'old' }),
  });
  run();
  expect(failures()).toEqual([
    ['a 1', 'failed', 'old', expect.stringMatching(/^Snapshot Diff:\n[^]*- 1\n\+ 2$/)],
  ]);
});

test("gets failures from Jest's workers", () => {
  const throwing =
    "test('b', () => { expect(() => { throw new Error('no'); }).toThrowErrorMatchingSnapshot(); });";
  const { run, failures } = setUp('jest', {
    'a.test.js': testOf('a', 1),
    'b.test.js': throwing,
    '__snapshots__/b.test.js.snap': snapFile({ 'b 1': '"yes"' }),
  });
  run('--maxWorkers=2', '--no-cache');
  expect(failures()).toEqual([
    ['b 1', 'failed', '"yes"', '"no"'],
    ['a 1', 'new', '1'],
  ]);
});

test('refuses an option that it does not have', () => {
  expect(() => new Reporter({ result: 'a' })).toThrow('Did you mean results?');
  expect(() => new Reporter({ rootDir: '.' }, { results: 1 })).toThrow('must be a folder');
});
