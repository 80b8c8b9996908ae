import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { collectBook } from '../../../src/reports/book/collect.ts';
import Reporter from '../../../src/reports/book/reporter.ts';
import { findFiles } from '../../../src/reports/snap-file/find-files.ts';
import { snapFile } from '../../support/command.js';
import { project } from '../../support/project.js';

const SNAP = 'app/src/__snapshots__/a.test.js.snap';
const failed = (name, expected, actual) => ({
  fullName: name,
  status: 'failed',
  failureDetails: [{ matcherResult: { message: `Snapshot name: \`${name} 1\``, expected, actual } }],
});

/** A package in a monorepo, whose runner has its root in `src`. */
function setUp(snap = SNAP) {
  const made = project({
    'app/package.json': '{}',
    'app/src/a.test.js': '',
    [snap]: snapFile({ 'a 1': '0' }),
  });
  const hint = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => hint.mockRestore());
  const report = (testResults, name) =>
    new Reporter({ rootDir: join(made.root, 'app/src') }).onRunComplete(undefined, {
      testResults: [
        { testFilePath: join(made.root, 'app/src/a.test.js'), displayName: name && { name }, testResults },
      ],
    });
  const collect = () => {
    const { chapters, stale } = collectBook(made.root, findFiles(made.root, '.'), ['app/stylesnap-results']);
    const failures = chapters.flatMap(({ path, entries }) =>
      entries.flatMap(({ name, failure }) => (failure ? `${path} ${name}` : [])),
    );
    return { failures, stale };
  };
  return { ...made, report, collect, hint };
}

test.each([SNAP, 'app/snapshots/a.snap'])(
  'joins a failure to its snapshot in %s, until that is updated',
  (snap) => {
    const { report, collect, write } = setUp(snap);
    report([failed('a', '0', '1')]);
    expect(collect()).toEqual({ failures: [`${snap} a 1`], stale: 0 });
    write(snap, snapFile({ 'a 1': '1' }));
    expect(collect()).toEqual({ failures: [], stale: 1 });
  },
);

test('drops the failure of a test file that was deleted', () => {
  const { root, report, collect } = setUp();
  report([failed('a', '0', '1')]);
  rmSync(join(root, 'app/src/a.test.js'));
  expect(collect()).toEqual({ failures: [], stale: 1 });
});

test('drops the failure of an inline snapshot when its test file changes', () => {
  const { report, collect, write } = setUp();
  report([failed('inline', '0', '1')]);
  expect(collect().failures).toEqual([`${SNAP} inline 1`]);
  write('app/src/a.test.js', '// changed');
  expect(collect()).toEqual({ failures: [], stale: 1 });
});

test('keeps the failure of a test that a later run skipped, until it passes', () => {
  const { report, collect } = setUp();
  report([failed('a', '0', '1')]);
  report([{ fullName: 'a', status: 'pending' }]);
  expect(collect().failures).toHaveLength(1);
  report([{ fullName: 'a', status: 'passed' }]);
  expect(collect()).toEqual({ failures: [], stale: 0 });
});

test('shows what each project got, when they differ', () => {
  const { report, collect } = setUp();
  report([failed('a', '0', '1')], 'one');
  report([failed('a', '0', '2')], 'two');
  report([{ fullName: 'a', status: 'passed' }], 'three');
  expect(collect().failures).toEqual([`${SNAP} a 1`, expect.stringMatching(/ a 1 \((one|two)\)$/)]);
});

test('warns, and does not fail the run, when results cannot be written', () => {
  const { report, write, hint } = setUp();
  write('app/stylesnap-results', 'a file');
  report([]);
  expect(hint).toHaveBeenCalledWith(expect.stringContaining('could not record its results'));
});
