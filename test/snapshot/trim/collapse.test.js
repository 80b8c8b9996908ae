// @vitest-environment jsdom
import {
  act,
  Component,
  createContext,
  createElement as h,
  Fragment,
  forwardRef,
  lazy,
  memo,
  Suspense,
  useState,
} from 'react';
import { createPortal } from 'react-dom';
import { describe, expect, test } from 'vitest';
import { collapseComponents, omitNoise, print } from '../../../src/index.ts';
import { elementOf, generatedSheet, squeezed } from '../../support/generated.js';
import { DOM_LIBRARIES } from '../../support/pages.js';
import { renderDom, renderTest } from '../../support/react.js';

const collapsed = (value, ...components) =>
  squeezed(print(value, { transforms: [collapseComponents(...components)] }));

const Chart = () => h('svg', { className: 'x1' });
const Pair = () => h(Fragment, null, 'text', h('i'), h('b'));
const Nothing = () => null;
const Theme = Object.assign(createContext(), { displayName: 'Theme' });
class Legacy extends Component {
  render() {
    return h('br');
  }
}
const Field = forwardRef(function Field(_props, ref) {
  return h('input', { ref });
});

describe.each([
  ['the DOM', (element) => renderDom(element).firstChild],
  ['a test renderer', renderTest],
  ['an element', (element) => element],
])('in %s', (_kind, render) => {
  const inParagraph = (...children) => render(h('p', null, ...children));

  test('the subtree and its rules are left out', () => {
    generatedSheet('.x1{top:0} .x2{left:0}');
    expect(collapsed(inParagraph(h(Chart, { size: 2 }, h('u')), h('b', { className: 'x2' })), Chart)).toMatch(
      /^\.c0 \{ left: 0; \} <p> <Chart size=\{2\} \/> <b class(Name)?="c0" \/> <\/p>$/,
    );
  });

  test.each([
    ['Chart', memo(Chart)],
    ['Chart', memo(Chart, () => false)],
    ['Field', Field],
    ['Field', memo(Field)],
    ['Legacy', Legacy],
    ['Theme.Provider', Theme.Provider],
  ])('%s is chosen by itself or by name', (name, type) => {
    const tree = inParagraph(h(type, { value: 1 }, h('i')));
    const expected = `<p> <${name} value={1} /> </p>`;
    expect([collapsed(tree, type), collapsed(tree, name)]).toEqual([expected, expected]);
  });

  test('a component prints once in its place, whatever it rendered', () => {
    const tree = inParagraph(h(Nothing), 'text', h(Pair), h(Nothing), h(Pair), h('a'), h(Nothing));
    expect(collapsed(tree, Nothing, /^Pa/)).toBe(
      '<p> <Nothing /> text <Pair /> <Nothing /> <Pair /> <a /> <Nothing /> </p>',
    );
  });

  test('the root itself collapses, and a generated class in its props is renamed', () => {
    generatedSheet('.x1{top:0}');
    expect(collapsed(render(h(Chart, { className: 'x1' })), Chart)).toBe('<Chart className="c0" />');
  });

  test('the other transforms see the collapsed node', () => {
    const transforms = [collapseComponents(Chart), omitNoise(), collapseComponents(Pair)];
    expect(squeezed(print(inParagraph(h(Chart, { onPick() {} }), h(Pair)), { transforms }))).toBe(
      '<p> <Chart /> <Pair /> </p>',
    );
  });
});

test('props are those of the latest render', () => {
  let setSize;
  function Page() {
    const [size, set] = useState(0);
    setSize = set;
    return h(Chart, { size });
  }
  const container = renderDom(h(Page));
  for (const size of [1, 2, 3]) {
    act(() => setSize(size));
    expect(collapsed(container, Chart)).toBe(`<div> <Chart size={${size}} /> </div>`);
  }
});

test('a node inside a chosen component prints as it is', () => {
  const container = renderDom(h(Theme, { value: 1 }, h('p', null, h('b'))));
  expect(collapsed(container.querySelector('b'), Theme)).toBe('<b />');
});

test('portals are left out with their component, and searched for others', () => {
  const Dialog = () => createPortal(h(Chart), document.body);
  renderDom(h(Dialog));
  expect(collapsed(document.body, Dialog)).toBe('<body> <div> <Dialog /> </div> </body>');
  expect(collapsed(document.body, Chart)).toBe('<body> <div /> <Chart /> </body>');
});

test('a lazy component has the name of what it loaded', async () => {
  const Later = lazy(async () => ({ default: Chart }));
  const container = renderDom(null);
  const loaded = await act(async () => renderDom(h(Suspense, null, h(Later))));
  expect([collapsed(container, Later), collapsed(loaded, Later)]).toEqual([
    '<div />',
    '<div> <Chart /> </div>',
  ]);
});

test('a test renderer with several roots, and a test instance, collapse', () => {
  expect(collapsed(renderTest(h(Pair)), Pair)).toBe('<Pair />');
  expect(collapsed(renderTest(h('p', null, h(Chart))).root, Chart)).toBe('<p> <Chart /> </p>');
});

test('DOM that React did not render is left alone', () => {
  expect(collapsed(elementOf('<p>a<!--b--></p>'), Chart)).toBe('<p> a <!--b--> </p>');
});

test('what has lost its components is refused', () => {
  expect(() => collapsed(renderTest(h(Chart)).toJSON(), Chart)).toThrow(/Pass the renderer itself/);
  expect(() => collapsed(document.createRange().createContextualFragment('<p></p>'), Chart)).toThrow(
    /Pass the live container/,
  );
  expect(() => collapseComponents(Chart, undefined)).toThrow(/got undefined as number 2/);
});

test("a fragment of happy-dom's is refused as a copy too", () => {
  const fragment = DOM_LIBRARIES['happy-dom']().createRange().createContextualFragment('<p></p>');
  expect(() => print(fragment, { transforms: [collapseComponents('Chart')] })).toThrow(/a copy of the DOM/);
});
