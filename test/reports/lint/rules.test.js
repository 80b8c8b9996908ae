import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DEFAULTS, readConfig } from '../../../src/reports/lint/config.ts';
import { lintFile } from '../../../src/reports/lint/lint-file.ts';
import { snapFile } from '../../support/command.js';
import { project } from '../../support/project.js';

/** The text of a snapshot with several lines starts on line 4 of its file. */
function lint(text, config) {
  const { root } = project({ 'a.snap': snapFile({ 'a 1': text }) });
  return lintFile(root, 'a.snap', { ...DEFAULTS, ...config }).map(
    ({ line, severity, rule }) => `${line} ${severity} ${rule}`,
  );
}
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('\n');
const indent = (text) => text.replace(/^/gm, '  ');
const nested = (depth) => `<b\n  id="a"\n${depth === 1 ? '/>' : `>\n${indent(nested(depth - 1))}\n</b>`}`;

test.each([
  ['maxLines', 300, (count) => times(count, () => 'a'), '3 error'],
  ['maxDepth', 10, nested, '34 error'],
  ['maxAttributes', 5, (count) => `<b\n${times(count, (index) => `  a${index}="1"`)}\n/>`, '4 error'],
  [
    'maxAttributeArrayLength',
    5,
    (count) => `<b\n  a={\n    [\n${times(count, () => '      1,')}\n    ]\n  }\n/>`,
    '5 error',
  ],
  ['maxAttributeStringLength', 32, (count) => `<b\n  a="${'😀'.repeat(count)}"\n/>`, '5 error'],
  [
    'maxGenericElements',
    10,
    (count) => `<DocumentFragment>\n${times(count, () => '  <b />')}\n</DocumentFragment>`,
    '3 warning',
  ],
  ['maxFileSize', 10_000, (count) => 'a'.repeat(count - snapFile({ 'a 1': '' }).length), '1 error'],
])('%s allows %i and no more', (rule, limit, make, finding) => {
  expect(lint(make(limit))).toEqual([]);
  expect(lint(make(limit + 1))).toEqual([`${finding} ${rule}`]);
});

test('counts lines past the CSS block, and looks into elements in props', () => {
  const text =
    '.c0 {\n  top: 0;\n}\n\n<Card\n  icon={\n    <Icon\n      onClick={[Function]}\n    />\n  }\n/>';
  expect(lint(text)).toEqual(['11 error genericValues']);
});

test('reports listed attributes and values', () => {
  const text = '<b\n  a={[Function]}\n  b={null}\n  c={{}}\n  testID="x"\n/>';
  expect(lint(text, { genericAttributes: ['testID'], genericValues: ['null', '{}'] })).toEqual([
    '6 error genericValues',
    '7 error genericValues',
    '8 error genericAttributes',
  ]);
  expect(lint(text, { genericValues: ['Function'] })).toEqual(['5 error genericValues']);
});

test.each([
  ['markup', '<b\n  className="a css-1x2y3z"\n/>', 5],
  ['a selector', '.a,\n.css-1x2y3z:hover {\n  top: 0;\n}\n\n<b\n  class="css-1x2y3z"\n/>', 5],
  ['a classes prop', '<B\n  classes={\n    {\n      "root": "jss12",\n    }\n  }\n  id="jss13"\n/>', 7],
  ['an id', '<b\n  id="tip-_r_1_"\n/>', 5],
  ['a scope attribute', '<b\n  data-v-7ba5bd90=""\n/>', 5],
  ['a custom property', '.a {\n  top: var(--card1234567890-gap);\n}', 5],
  ['an HTML string', '"<b class=\\"css-1x2y3z\\"></b>"', 3],
  ['a diff', 'Snapshot Diff:\n- a\n+ b\n\n+ .css-1x2y3z {', 8],
])('finds a leaked name in %s, once', (_, text, line) => {
  expect(lint(text)).toEqual([`${line} error leakedNames`]);
  expect(lint(text, { leakedNames: false })).toEqual([]);
});

test('leaves alone text, other attributes and allowed names', () => {
  const text = '<b\n  class="jss1 css-1x2y3z"\n  href="/a.css-9x8y7z"\n>\n  jss2\n</b>';
  expect(lint(text, { allowedNames: ['jss1', 'css-*'] })).toEqual([]);
});

const configOf = (bytes) => readConfig(join(project({ '.jestlint': bytes }).root, '.jestlint'));

test('reads a config saved on Windows, where false lifts a limit', () => {
  const bytes = Buffer.from('\ufeff{\r\n"maxLines": 5, "maxDepth": false}', 'utf16le');
  expect(configOf(bytes)).toEqual({ ...DEFAULTS, maxLines: 5, maxDepth: Number.POSITIVE_INFINITY });
});

test.each([
  ['{\n"maxLine": 5}', 2, /Did you mean maxLines/],
  ['{\n"maxLines": "5"}', 2, /maxLines must be a number/],
  ['{\n"genericValues": "a"}', 2, /a list of strings/],
  ['{\n"maxLines": 5,\n}', 3, /must be JSON/],
  ['[]', 1, /as an object/],
])('refuses the config %j', (text, line, message) => {
  expect(() => configOf(text)).toThrow(
    expect.objectContaining({ line, message: expect.stringMatching(message) }),
  );
});

test('reports the depth of HTML with thousands of unclosed tags', () => {
  expect(lint(`"${'<i id=a>'.repeat(6000)}"`, { maxFileSize: 1e6 })).toEqual(['3 error maxDepth']);
});
