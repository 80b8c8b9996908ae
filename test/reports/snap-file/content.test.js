import fc from 'fast-check';
import { format, plugins } from 'pretty-format';
import { describe, expect, test } from 'vitest';
import { print } from '../../../src/index.ts';
import { contentOf } from '../../../src/reports/snap-file/content.ts';
import { page } from '../../support/pages.js';

const node = (type, props = {}, ...children) => ({
  $$typeof: Symbol.for('react.test.json'),
  type,
  props,
  children,
});
const printed = (value, options) =>
  format(value, {
    escapeString: false,
    printBasicPrototype: false,
    printFunctionName: false,
    plugins: [plugins.ReactTestComponent, plugins.DOMElement, plugins.DOMCollection],
    ...options,
  });

/** The value that was printed, from what was read. */
function rebuild(read) {
  if (typeof read === 'string') return read;
  const entries = (read.attributes ?? read.entries)?.map(({ name, value }) => [name, rebuild(value)]);
  if (read.kind === 'element')
    return node(read.name, Object.fromEntries(entries), ...read.children.map(rebuild));
  if (entries) return read.kind === 'list' ? entries.map(([, item]) => item) : Object.fromEntries(entries);
  return read.kind === 'string' ? read.text : JSON.parse(read.text);
}
const rootsIn = (text) => contentOf(text).roots.map(rebuild);

describe('any printed tree is read back', () => {
  const unit = fc.constantFrom('a', '"', '<', '>', '/>', '{', '}', ']', ',', '=', ' b', '\nc', '\\', ': ');
  const text = fc.string({ unit, maxLength: 6 });
  const key = fc.constantFrom('id', 'data-x', 'className', 'style', 'xlink:href');
  const record = (values) => fc.dictionary(key, values, { maxKeys: 3, noNullPrototype: true });
  const { element } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      text,
      fc.constantFrom(1, -0.5, true, null),
      fc.array(tie('value'), { maxLength: 3 }),
      record(tie('value')),
      tie('element'),
    ),
    child: fc.oneof({ maxDepth: 3 }, fc.constant(node('br')), tie('element')),
    element: fc
      .tuple(
        fc.constantFrom('div', 'Memo(Card)', 'Theme.Provider', 'x-y'),
        record(tie('value')),
        fc.array(fc.tuple(tie('child'), text), { maxLength: 2 }),
      )
      .map(([type, props, pairs]) =>
        node(type, props, ...pairs.flatMap(([child, after]) => [child, `t${after}`])),
      ),
  }));

  test.each([{}, { printBasicPrototype: true }, { indent: 4 }])('with the options %j', (options) => {
    fc.assert(
      fc.property(element, (tree) => {
        expect(rootsIn(printed(tree, options))).toEqual([tree]);
      }),
      { seed: 1, numRuns: 150 },
    );
  });

  test('and no damage to it makes the reader throw', () => {
    fc.assert(
      fc.property(element, fc.nat(), fc.nat(20), text, (tree, at, length, inserted) => {
        const whole = `.a {\n  top: 0;\n}\n\n${printed(tree)}`;
        const damaged =
          whole.slice(0, at % whole.length) + inserted + whole.slice((at % whole.length) + length);
        expect(['markup', 'css', 'value']).toContain(contentOf(damaged).kind);
      }),
      { seed: 1, numRuns: 150 },
    );
  });
});

test.each(['List<T>', 'Map<K, Set<V>>'])('reads a component that is named %s', (name) => {
  const [root] = contentOf(`<${name}>\n  <${name}\n    a="1"\n  />\n  <${name} />\n</${name}>`).roots;
  expect([root, ...root.children].map((element) => element.name)).toEqual([name, name, name]);
});

test('splits our CSS block from the markup, and counts lines from the top', () => {
  const css = '@layer a, b; @layer a { .x, .y { top: 0 } } @layer b { [title].x { left: 0 } }';
  const text = print(page(css, '<p class="x y" title="t"><!-- note -->Hi</p>'));
  const { kind, css: block, roots } = contentOf(text);
  expect([kind, block]).toEqual(['markup', text.slice(0, text.indexOf('\n\n<p'))]);
  expect(roots).toMatchObject([{ name: 'p', line: text.split('\n').indexOf('<p'), children: ['Hi'] }]);
});

test('joins neighbouring texts, and keeps the line breaks within one', () => {
  expect(rootsIn(printed(node('p', {}, 'Hi ', 'Ada', '\n!')))).toEqual([node('p', {}, 'Hi Ada\n!')]);
});

test('finds elements in lists, objects, maps and node lists', () => {
  const list = page('', '<p><i></i></p>').childNodes;
  const value = {
    a: [node('a')],
    b: new Map([[{ key: 1 }, node('b')]]),
    c: list,
    d: new Date(0),
    e: () => {},
  };
  expect(contentOf(printed(value)).roots.map(({ name }) => name)).toEqual(['a', 'b', 'i']);
});

test('reads a mock function that was called, and an error, as props', () => {
  const text =
    '<a\n  error={\n    [Error: one\ntwo]\n  }\n  on={\n    [MockFunction] {\n      "calls": [\n        [],\n      ],\n    }\n  }\n/>';
  expect(contentOf(text).roots[0].attributes.map(({ name, line }) => [name, line])).toEqual([
    ['error', 1],
    ['on', 5],
  ]);
});

test('takes CSS that another serializer printed inside a list', () => {
  const text = '[\n  .c0 {\n  color: red;\n}\n\n<a\n    className="c0"\n  />,\n]';
  expect(contentOf(text)).toMatchObject({ css: '.c0 {\n  color: red;\n}', roots: [{ name: 'a', line: 5 }] });
});

test.each(['"<p class="a">Hi</p>"', '"<p class=\\"a\\">Hi</p>"', '<p class="a">Hi</p>'])(
  'reads the HTML in %s',
  (text) => {
    expect(rootsIn(text)[0].children).toEqual([node('p', { class: 'a' }, 'Hi')]);
  },
);

test.each([
  ['.c0 {\n  color: red;\n}', 'css'],
  ['div {\n  color: red;\n}\n\n[hidden] {\n  top: 0;\n}', 'css'],
  ['Snapshot Diff:\n- First value\n+ Second value\n\n- <a />\n+ <b />', 'diff'],
  ['Point {\n  "x": 1,\n}', 'value'],
  ['"a <b> c"', 'value'],
  ['Any<Number>', 'value'],
  ['', 'value'],
])('takes %j for %s', (text, kind) => {
  expect(contentOf(text).kind).toBe(kind);
});
