import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseSnapshots, readSnapFile } from '../../../src/reports/snap-file/snap-file.ts';
import { snapFile } from '../../support/command.js';
import { project } from '../../support/project.js';

const SOURCE = snapFile({ 'café 1': '<p>\n  é\n</p>', 'count 1': '2' });
const read = (bytes) => readSnapFile(join(project({ 'a.snap': bytes }).root, 'a.snap'));
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each(['Jest Snapshot v1, https://goo.gl/fbAQLP', 'Vitest Snapshot v1', 'Rstest Snapshot v1'])(
  'reads names, texts and lines under the header %s',
  (header) => {
    expect(parseSnapshots(SOURCE.replace(/.*/, `// ${header}`))).toEqual([
      { name: 'café 1', text: '<p>\n  é\n</p>', line: 3, textLine: 4 },
      { name: 'count 1', text: '2', line: 9, textLine: 9 },
    ]);
  },
);

test('gives back any name and text that a runner wrote', () => {
  const unit = fc.constantFrom('`', '\\', '${', '}', '\n', '\u2028', 'a', '"', '😀', '`;', 'exports[', '//');
  const text = fc.string({ unit });
  fc.assert(
    fc.property(
      fc.dictionary(
        text.map((name) => `${name} 1`),
        text,
      ),
      (snapshots) => {
        const found = parseSnapshots(snapFile(snapshots));
        expect(found.map(({ name, text }) => [name, text])).toEqual(Object.entries(snapshots));
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  ['a byte-order mark', `\ufeff${SOURCE}`],
  ['CRLF', SOURCE.replaceAll('\n', '\r\n')],
  ['UTF-16', utf16(`\ufeff${SOURCE}`)],
  ['big-endian UTF-16', utf16(`\ufeff${SOURCE}`).swap16()],
  ['UTF-16 with no mark', utf16(SOURCE)],
])('reads the same snapshots and size from a file with %s', (_, bytes) => {
  expect(read(bytes)).toEqual(read(SOURCE));
});

test.each([
  ['a statement', `${SOURCE}globalThis.ran = true;`, 10, /not a snapshot/],
  ['an expression in a text', 'exports[`a`] = `${(globalThis.ran = true)}`;', 1, /not a snapshot/],
  ['a cut-off text', `${SOURCE}exports[\`a\`] = \`<p`, 10, /corrupt: Unterminated template/],
  ['a merge conflict', `${SOURCE}<<<<<<< HEAD\n`, 10, /merge conflict/],
  ['a legacy code page', Buffer.from(SOURCE, 'latin1'), 3, /Save it as UTF-8/],
])('refuses %s, with its line, and runs nothing', (_, bytes, line, message) => {
  expect(() => read(bytes)).toThrow(
    expect.objectContaining({ line, message: expect.stringMatching(message) }),
  );
  expect(globalThis.ran).toBeUndefined();
});

test('takes the last of two snapshots with one name, as runners do', () => {
  expect(parseSnapshots('exports[`a`] = `1`;\nexports["a"] = "2";')).toMatchObject([{ text: '2', line: 2 }]);
});
