import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readBook, snapFile, stylesnap } from '../../support/command.js';
import { project } from '../../support/project.js';

const CLEAN = snapFile({ 'a 1': '<b />' });
const NOISY = snapFile({ 'b 1': '<b\n  onClick={[Function]}\n/>' });

describe('stylesnap lint', () => {
  test('names a corrupt file, goes on, and exits with 1', () => {
    const { root } = project({ 'a.snap': 'exports[', 'b/b.snap': NOISY, 'node_modules/x/c.snap': NOISY });
    const { status, stdout } = stylesnap(root, 'lint');
    expect(stdout).toContain('a.snap:1  error  The file is corrupt');
    expect(stdout).toContain(
      'b 1\n  b/b.snap:5  error  onClick of <b> is [Function], which says nothing.  (genericValues)',
    );
    expect(stdout).toContain('2 errors and 0 warnings in 2 files.');
    expect(status).toBe(1);
  });

  test('reads .jestlint, prints JSON, and exits with 0 on warnings', () => {
    const config = JSON.stringify({ maxGenericElements: 0, snapPattern: '**/*.js.snap' });
    const { root } = project({ '.jestlint': config, 'a.js.snap': CLEAN, 'b.ts.snap': NOISY });
    const { status, stdout } = stylesnap(root, 'lint', '--json');
    expect(JSON.parse(stdout)).toMatchObject({
      files: 1,
      errors: 0,
      warnings: 1,
      findings: [
        { file: 'a.js.snap', line: 3, severity: 'warning', rule: 'maxGenericElements', snapshot: 'a 1' },
      ],
    });
    expect(status).toBe(0);
  });

  test('takes paths, folders and exclusions', () => {
    const { root } = project({
      '[id].snap': CLEAN,
      '(x)/a.snap': CLEAN,
      '(x)/b.snap': NOISY,
      'c.snap': NOISY,
    });
    expect(stylesnap(root, 'lint', '[id].snap', '(x)', '!**/b.snap').stdout).toBe(
      '0 errors and 0 warnings in 2 files.\n',
    );
  });
});

describe('stylesnap book', () => {
  test('replaces its own files, and keeps any other', () => {
    const many = Object.fromEntries(Array.from({ length: 150 }, (_, index) => [`a ${index}`, '1']));
    const { root, write } = project({ 'a.snap': snapFile(many) });
    stylesnap(root, 'book');
    write('a.snap', CLEAN);
    write('stylesnap-book/CNAME', 'mine');
    expect(stylesnap(root, 'book').status).toBe(0);
    expect(readdirSync(join(root, 'stylesnap-book')).sort()).toEqual([
      'CNAME',
      'book.css',
      'book.js',
      'contents.js',
      'index.html',
      'snapshots-0.js',
    ]);
  });

  test.each(['site', '.', 'site/index.html'])('refuses to write to %s, which it did not make', (out) => {
    const { root } = project({ 'a.snap': CLEAN, 'site/index.html': 'mine' });
    expect(stylesnap(root, 'book', '--out', out)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('did not make it'),
    });
    expect(readFileSync(join(root, 'site/index.html'), 'utf8')).toBe('mine');
    expect(existsSync(join(root, out, 'book.js'))).toBe(false);
  });

  test('names corrupt files, and builds from the rest', () => {
    const { root } = project({ 'a.snap': CLEAN, 'b.snap': '?', 'stylesnap-results/c.results': '{}' });
    const { status, stderr } = stylesnap(root, 'book');
    expect(stderr).toMatch(
      /^b\.snap:1: The file is corrupt.*\nstylesnap-results\/c\.results:1: This result is corrupt/,
    );
    expect(readBook(join(root, 'stylesnap-book'))).toMatchObject([{ path: 'a.snap', name: 'a 1' }]);
    expect(status).toBe(1);
  });
});

test.each([
  [[], 'Name a command'],
  [['lnit'], 'Did you mean lint?'],
  [['lint', '--jsno'], 'Did you mean --json?'],
  [['lint', 'nowhere/*'], 'No snapshot file matches nowhere/*'],
  [['lint', '--config', 'typo.json'], 'typo.json:1: The linter has no option "maxLine"'],
  [['lint', '--config', 'pattern.json'], 'No snapshot file matches the snapPattern *.snp'],
  [['book', '--out', ''], 'An argument is empty'],
  [['book', '--results', 'nowhere'], 'There is no folder nowhere'],
  [['book', '--css', 'nowhere.css'], 'There is no file nowhere.css for --css'],
  [['book', '--css', 'broken.css/a.css'], 'There is no file broken.css/a.css for --css'],
  [['book', '--css', 'broken.css'], 'broken.css:1'],
  [['book', '--root-attribute', 'dark'], 'needs name=value, such as class=dark'],
  [['book', '--root-attribute', 'onload=x'], 'cannot set onload'],
])('exits with 2 for %j', (args, message) => {
  const { root } = project({
    'broken.css': '.a {',
    'typo.json': '{"maxLine": 1}',
    'pattern.json': '{"snapPattern": "*.snp"}',
  });
  expect(stylesnap(root, ...args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test.each([['--help'], ['lint --help'], ['book -h']])('explains itself for %s', (args) => {
  expect(stylesnap('.', ...args.split(' '))).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Usage: stylesnap/),
  });
});
