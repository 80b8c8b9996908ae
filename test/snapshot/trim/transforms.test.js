// @vitest-environment jsdom
import { createElement as h } from 'react';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  configure,
  dropNodes,
  flattenStyles,
  hoistInlineStyles,
  keepCssProperties,
  omitNoise,
  omitProps,
  print,
  replaceLongValues,
  replaceNodes,
  unwrapNodes,
} from '../../../src/index.ts';
import { elementOf, generatedSheet, squeezed } from '../../support/generated.js';

const trimmed = (value, ...transforms) =>
  squeezed(print(typeof value === 'string' ? elementOf(value) : value, { transforms }));

describe('the list', () => {
  const rename = (from, to) => (node) => (node.type === from ? { ...node, type: to } : undefined);

  test('runs in order', () => {
    expect(trimmed('<a></a>', rename('a', 'b'), rename('b', 'i'))).toBe('<i />');
    expect(trimmed('<a></a>', rename('b', 'i'), rename('a', 'b'))).toBe('<b />');
  });

  test('comes from configure, unless a print has its own', () => {
    configure({ transforms: [rename('a', 'b')] });
    onTestFinished(() => configure({ transforms: undefined }));
    expect(elementOf('<a></a>')).toMatchInlineSnapshot(`<b />`);
    expect(trimmed('<a></a>')).toBe('<a />');
  });

  test("never touches the user's tree", () => {
    const element = h('p', { data: { list: [1] } }, 'a');
    const meddle = (node) => {
      node.props.data.list.push(2);
      node.children.length = 0;
    };
    expect(trimmed(element, meddle)).toBe('<p data={ { "list": [ 1, 2, ], } } />');
    expect(element.props).toEqual({ data: { list: [1] }, children: 'a' });
  });

  test('reaches trees in props and in containers', () => {
    expect(trimmed([h('p', { icon: h('a') })], rename('a', 'b'))).toBe('[ <p icon={<b />} />, ]');
  });

  test('a node keeps its rules when it is written anew or wrapped', () => {
    generatedSheet('.x1{top:0}');
    const anew = ({ props, children }) => ({ type: 'i', props, children });
    const wrap = (node) => ({ type: 'u', props: {}, children: [node] });
    expect(trimmed('<b class="x1"></b>', anew, wrap)).toBe('.c0 { top: 0; } <u> <i class="c0" /> </u>');
  });

  test('a hook rewrites declarations', () => {
    generatedSheet('.x1{top:0!important}');
    expect(trimmed('<b class="x1"></b>', { declaration: (each) => ({ ...each, value: '1px' }) })).toContain(
      'top: 1px !important;',
    );
  });

  test('misuse is named', () => {
    expect(() => trimmed('<p></p>', omitNoise)).toThrow(/Call a built-in transform/);
    expect(() => trimmed('<p></p>', () => false)).toThrow(/but gave boolean/);
    expect(() => trimmed('<p></p>', { nodes() {} })).toThrow(/transforms must be an array of transforms/);
    expect(() => dropNodes()).toThrow(/dropNodes takes a name/);
    expect(() => keepCssProperties()).toThrow(/property names/);
  });
});

describe('props', () => {
  test('are omitted by name, pattern or predicate', () => {
    const markup = '<p id="a" data-x="1" data-y="2" lang="fr" dir="rtl"></p>';
    const isFrench = (_name, value, node) => node.type === 'p' && value === 'fr';
    expect(trimmed(markup, omitProps(['id', /^data-/g]), omitProps(isFrench))).toBe('<p dir="rtl" />');
  });

  test('an omitted class takes its rules along', () => {
    generatedSheet('.x1{top:0} .x1>i{left:0} .x2{right:0}');
    const onParagraphs = omitProps((name, _value, node) => name === 'class' && node.type === 'p');
    expect(trimmed('<p class="x1"><i class="x2"></i></p>', onParagraphs)).toBe(
      '.c0 { right: 0; } <p> <i class="c0" /> </p>',
    );
  });

  test('noise goes, and falsy values that mean something stay', () => {
    const element = h('img', { onLoad() {}, title: null, className: '', style: {}, alt: '', hidden: false });
    expect(trimmed(element, omitNoise())).toBe('<img alt="" hidden={false} />');
  });

  test('long values are replaced, but not classes or whole styles', () => {
    const markup =
      '<path class="one two three" d="M0 0 L10 10 Z" id="a" style="top: 0; mask: url(data:abcdef)"></path>';
    expect(trimmed(markup, replaceLongValues(8, '…'))).toBe(
      '<path class="one two three" d="…" id="a" style="top: 0; mask: …;" />',
    );
    expect(trimmed(h('p', { rows: Array(50).fill(1), few: [1] }), replaceLongValues())).toBe(
      '<p few={ [ 1, ] } rows="[long value]" />',
    );
  });

  test('tangled and very deep values can be trimmed away', () => {
    const tangle = Array.from({ length: 40 }, () => ({ icon: h('i') }));
    for (const each of tangle) each.others = [...tangle];
    let deep = {};
    for (let level = 0; level < 50_000; level++) deep = { deep };
    expect(trimmed(h('p', { tangle, deep }), omitProps('tangle'), replaceLongValues())).toBe(
      '<p deep="[long value]" />',
    );
  });
});

describe('nodes', () => {
  const markup = '<p><svg class="x1"><g class="x2"></g></svg><b class="x3">a</b></p>';
  const css = '.x1{top:0} .x2{left:0} .x3{right:0}';

  test('a dropped node leaves no rule and no number', () => {
    generatedSheet(css);
    expect(trimmed(markup, dropNodes('svg'))).toBe('.c0 { right: 0; } <p> <b class="c0"> a </b> </p>');
  });

  test('an unwrapped node leaves its children and their rules', () => {
    generatedSheet(css);
    expect(trimmed(markup, unwrapNodes(['svg', 'b']))).toBe('.c0 { left: 0; } <p> <g class="c0" /> a </p>');
  });

  test('a node is replaced by text, a node or the result of a function', () => {
    generatedSheet(css);
    expect(trimmed(markup, replaceNodes('svg', '[icon]'), replaceNodes('b', { type: 'Bold' }))).toBe(
      '<p> [icon] <Bold /> </p>',
    );
    expect(
      trimmed(
        markup,
        replaceNodes('p', (node) => `${node.children.length} children`),
      ),
    ).toBe('"2 children"');
  });

  test('the root can be dropped or unwrapped', () => {
    expect(trimmed('<p></p>', dropNodes('p'))).toBe('null');
    expect(trimmed('<p><a></a><b></b></p>', unwrapNodes('p'))).toBe(
      '<DocumentFragment> <a /> <b /> </DocumentFragment>',
    );
  });

  test('comments stay unless they are dropped', () => {
    expect(trimmed('<p><!--a--></p>', omitNoise())).toBe('<p> <!--a--> </p>');
    expect(trimmed('<p><!--a--></p>', dropNodes('#comment'))).toBe('<p />');
  });
});

describe('styles', () => {
  test('arrays are flattened, the last value winning', () => {
    const element = h('View', { style: [{ top: 1, left: 1 }, false, [null, { top: 2 }]] });
    expect(trimmed(element, flattenStyles())).toBe('<View style={ { "left": 1, "top": 2, } } />');
  });

  test('inline styles are hoisted after the rules, and equal ones share a class', () => {
    generatedSheet('.x1{top:0}');
    expect(trimmed('<p style="top: 1px"><b class="x1" style="top:1px"></b></p>', hoistInlineStyles())).toBe(
      '.c1 { top: 0; } .c0 { top: 1px; } <p class="c0"> <b class="c1 c0" /> </p>',
    );
  });

  test('a hoisted style object gets units, and keeps what CSS cannot spell', () => {
    const element = h('View', { style: [{ marginTop: 4, opacity: 1 }, { offset: { x: 1 } }] });
    expect(trimmed(element, hoistInlineStyles())).toBe(
      '.c0 { margin-top: 4px; opacity: 1; } <View className="c0" style={ { "offset": { "x": 1, }, } } />',
    );
  });

  test('only declarations that can set a chosen property are kept', () => {
    generatedSheet(
      `.x1{background:red;margin-top:0;top:0;animation:xA 1s} @keyframes xA{to{top:0}} @media print{.x1{left:0}}`,
    );
    expect(
      trimmed(
        '<p class="x1" style="left: 0; font-size: 1em"></p>',
        keepCssProperties('backgroundColor', 'margin', /^font/),
      ),
    ).toBe('.c0 { background: red; margin-top: 0; } <p class="c0" style="font-size: 1em;" />');
  });
});

test('several choices may be given as several arguments', () => {
  const markup = '<p id="a" lang="fr" title="t"><b>1</b><i>2</i><s>3</s><u>4</u></p>';
  const isUnderline = (node) => node.type === 'u';
  expect(trimmed(markup, omitProps('id', /^la/), dropNodes('b', 'i'), unwrapNodes('s', isUnderline))).toBe(
    '<p title="t"> 3 4 </p>',
  );
});

test.each(['.ad', '#ad', 'p[hidden]', 'p > b'])(
  'the selector %s is refused, as no node has that type',
  (text) => {
    expect(() => dropNodes(text)).toThrow(/is a selector. Use a predicate/);
  },
);
