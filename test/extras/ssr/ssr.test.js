// @vitest-environment jsdom
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { act, createElement as h, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { beforeEach, expect, test, vi } from 'vitest';
import { readMarkup, storeMarkup } from '../../../src/extras/ssr/index.ts';

let home;
let options;

beforeEach(() => {
  home = mkdtempSync(join(tmpdir(), 'stylesnap-'));
  options = { dir: join(home, 'store') };
  return () => rmSync(home, { recursive: true });
});

function Counter({ start }) {
  const [count, setCount] = useState(start);
  return h('button', { onClick: () => setCount(count + 1) }, 'Count: ', count);
}

async function hydrate(markup, element) {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  const container = Object.assign(document.createElement('div'), { innerHTML: markup });
  const errors = [];
  await act(async () =>
    hydrateRoot(container, element, { onRecoverableError: (error) => errors.push(error) }),
  );
  return { container, errors };
}

test('stored markup hydrates, and a client that renders otherwise is caught', async () => {
  const key = { name: 'Counter', props: { start: 1 } };
  storeMarkup(key, renderToString(h(Counter, key.props)), options);
  const { container, errors } = await hydrate(readMarkup(key, options), h(Counter, key.props));
  act(() => container.firstChild.click());
  expect([container.textContent, errors]).toEqual(['Count: 2', []]);
  expect((await hydrate(readMarkup(key, options), h(Counter, { start: 5 }))).errors).toHaveLength(1);
});

test('markup comes back as it was stored', () => {
  const markup = '\ufeff<p>a\r\n<!-- -->`${b}`\\\ud800</p>\n';
  storeMarkup({ name: 'A' }, 'old', options);
  storeMarkup({ name: 'A' }, markup, options);
  expect(readMarkup({ name: 'A', props: {} }, options)).toBe(markup);
});

test('key order and the identity of functions do not matter', () => {
  storeMarkup(
    { name: 'A', props: { a: [{ x: 1, y: 2 }], onPick() {} }, state: { b: 1, c: 2 } },
    'a',
    options,
  );
  expect(
    readMarkup(
      { state: { c: 2, b: 1 }, props: { onPick: vi.fn(), a: [{ y: 2, x: 1 }] }, name: 'A' },
      options,
    ),
  ).toBe('a');
});

test('values that differ have different entries', () => {
  const circular = {};
  circular.self = circular;
  const values = [
    1,
    '1',
    1n,
    null,
    Number.NaN,
    [1, 2],
    [2, 1],
    ['a", "b'],
    ['a', 'b'],
    new Date(0),
    new Date(1),
    new Map([[1, 2]]),
    new Set([1]),
    h('a'),
    h('b'),
    circular,
  ];
  const keys = values.flatMap((value) => [
    { name: 'A', props: { value } },
    { name: 'A', state: { value } },
  ]);
  for (const [index, key] of keys.entries()) storeMarkup(key, String(index), options);
  expect(keys.map((key) => Number(readMarkup(key, options)))).toEqual([...keys.keys()]);
});

test('no name leads out of the folder, or onto another name', () => {
  const names = ['../A', '..\\A', '___A', '/A', 'A'.repeat(500), 'a', 'A'];
  for (const name of names) storeMarkup({ name }, name, options);
  expect(names.map((name) => readMarkup({ name }, options))).toEqual(names);
  expect([readdirSync(home), readdirSync(options.dir).length]).toEqual([['store'], names.length]);
});

test('a missing entry says which test to run, and what is stored', () => {
  expect(() => readMarkup({ name: 'A' }, options)).toThrow(
    'Run the server test for A first. It must call storeMarkup({ name: "A"',
  );
  storeMarkup({ name: 'A', props: { a: 1 } }, '', options);
  expect(() => readMarkup({ name: 'A', props: { a: 2 } }, options)).toThrow(
    /no markup for A with props \{"a": 2\}.*\n.*\(test\/extras\/ssr\/ssr\.test\.js\).*\n {2}Stored: props \{"a": 1\}/,
  );
});

test('a damaged entry is named, and storing again mends it', () => {
  storeMarkup({ name: 'A' }, 'a', options);
  writeFileSync(join(options.dir, readdirSync(options.dir)[0]), '<<<<<<< HEAD');
  expect(() => readMarkup({ name: 'A' }, options)).toThrow(/A-\w+\.json is damaged/);
  storeMarkup({ name: 'A' }, 'a', options);
  expect(readMarkup({ name: 'A' }, options)).toBe('a');
});

test('misuse is named', () => {
  expect(() => storeMarkup({ name: Counter }, '', options)).toThrow(/name, as a string/);
  expect(() => storeMarkup({ name: 'A', prop: {} }, '', options)).toThrow(/Did you mean props/);
  expect(() => storeMarkup({ name: 'A' }, h('p'), options)).toThrow(/markup as a string/);
});

test.each(Object.entries({ URLSearchParams, Headers }))(
  'the contents of %s are part of the key',
  (_, Entries) => {
    const keyOf = (page) => ({ name: 'List', props: { query: new Entries({ page }) } });
    storeMarkup(keyOf('1'), 'one', options);
    storeMarkup(keyOf('2'), 'two', options);
    expect(readMarkup(keyOf('1'), options)).toBe('one');
  },
);
