// @vitest-environment jsdom
import { format, plugins } from 'pretty-format';
import { createElement as h } from 'react';
import { beforeEach, expect, test, vi } from 'vitest';
import { createSerializer, html, print } from '../../src/index.ts';
import { elementOf, generatedSheet, squeezed } from '../support/generated.js';
import { DOM_LIBRARIES, page } from '../support/pages.js';

const RULE = '.c0 { top: 0; }';
const BOLD = '<b class="c0" />';
const bold = () => elementOf('<b class="x1"></b>');

class Holder {
  constructor(node) {
    this.node = node;
  }
}

beforeEach(() => {
  generatedSheet('.x1{top:0}');
});

test('trees in arrays, objects, maps and sets share one CSS block', () => {
  expect(squeezed(print({ a: [bold()], b: new Map([[bold(), new Set([bold()])]]) }))).toBe(
    `${RULE} { "a": [ ${BOLD}, ], "b": Map { ${BOLD} => Set { ${BOLD}, }, }, }`,
  );
});

test('a tree in a class instance has its own block, also beside another tree', () => {
  const held = `Holder { "node": ${RULE} ${BOLD}, }`;
  expect(squeezed(print(new Holder(bold())))).toBe(held);
  expect(squeezed(print([bold(), new Holder(bold())]))).toBe(`${RULE} [ ${BOLD}, ${held}, ]`);
});

test('the calls of a mock have their rules', () => {
  const mock = vi.fn();
  mock(bold());
  expect({ mock }).toMatchInlineSnapshot(`
    {
      "mock": [MockFunction] {
        "calls": .c0 {
          top: 0;
        }

        [
          [
            <b
              class="c0"
            />,
          ],
        ],
        "results": [
          {
            "type": "return",
            "value": undefined,
          },
        ],
      },
    }
  `);
});

test('property matchers work beside a tree', () => {
  expect({ id: Math.random(), node: bold() }).toMatchInlineSnapshot(
    { id: expect.any(Number) },
    `
    .c0 {
      top: 0;
    }

    {
      "id": Any<Number>,
      "node": <b
        class="c0"
      />,
    }
  `,
  );
});

test('circular props end, and leak no generated name', () => {
  const data = {};
  const element = h('b', { className: 'x1', data, holder: new Holder() });
  Object.assign(data, { data, element });
  element.props.holder.node = element;
  const text = print(element);
  expect(text).toContain('"element": [Circular]');
  expect(text).not.toContain('x1');
});

test('a tree that the runner cannot print is markup at any depth', () => {
  expect(squeezed(print({ page: html('<p></p>') }))).toBe('{ "page": <p />, }');
});

test('other serializers still print the props', () => {
  const money = { test: (value) => value instanceof Holder, serialize: ({ node }) => `$${node}` };
  const text = format(h('b', { className: 'x1', price: new Holder(5) }), {
    plugins: [createSerializer(), money, plugins.ReactTestComponent],
  });
  expect(squeezed(text)).toBe(`${RULE} <b className="c0" price={$5} />`);
});

test.each([1, 2])('plain data is searched once, with the serializer registered %i times', (times) => {
  let reads = 0;
  const counting = { ownKeys: (target) => ++reads && Reflect.ownKeys(target) };
  const parent = { children: [] };
  parent.children = Array.from({ length: 200 }, () => new Proxy({ parent }, counting));
  format(parent, { plugins: Array(times).fill(createSerializer()) });
  expect(reads).toBeLessThan(200 * 10);
});

test('a value that gains a tree between two snapshots gets one block on top', () => {
  const options = { plugins: [createSerializer(), plugins.ReactTestComponent], printBasicPrototype: false };
  const outer = { inner: {} };
  format(outer, options);
  outer.inner.node = bold();
  expect(squeezed(format(outer.inner, options))).toBe(`${RULE} { "node": ${BOLD}, }`);
});

test.each(Object.entries(DOM_LIBRARIES))(
  'a collection of %s shares one block and one numbering',
  (_, create) => {
    const list = page(
      '.kQzTwe{top:0} .pLmNaa{top:1px}',
      '<p><b class="kQzTwe"></b><i class="pLmNaa"></i></p>',
      create,
    );
    const expected = (name) => `${RULE} .c1 { top: 1px; } ${name} [ ${BOLD}, <i class="c1" />, ]`;
    expect(squeezed(print(list.children))).toBe(expected('HTMLCollection'));
    expect(squeezed(print(list.querySelectorAll('*'), { transforms: [() => {}] }))).toBe(
      expected('NodeList'),
    );
    expect(print(list.querySelectorAll('u'))).toBe('NodeList []');
  },
);
