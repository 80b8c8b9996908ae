// @vitest-environment jsdom
import fc from 'fast-check';
import { createElement as h, useEffect, useId, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { collapseComponents, hoistInlineStyles, snapshotDiff, stylesOf } from '../../../src/index.ts';
import { changesOf, elementOf, generatedSheet } from '../../support/generated.js';
import { project } from '../../support/project.js';

const changes = (a, b, options) => changesOf(snapshotDiff(elementOf(a), elementOf(b), options));
const numbers = (length) => Array.from({ length }, (_, index) => index + 1).join('\n');

describe('layout', () => {
  const [a, b] = [numbers(20), numbers(20).replace('\n10\n', '\nten\n')];

  test('a short diff has a heading, annotations and no patch mark', () => {
    expect(snapshotDiff({ a: 1, b: 2 }, { a: 1, b: 3 })).toBe(
      'Snapshot Diff:\n- First value\n+ Second value\n\n  {\n    "a": 1,\n-   "b": 2,\n+   "b": 3,\n  }',
    );
  });

  test('five lines stand around a change', () => {
    expect(snapshotDiff(a, b).split('\n').slice(4).join('|')).toBe(
      '@@ -5,11 +5,11 @@|  5|  6|  7|  8|  9|- 10|+ ten|  11|  12|  13|  14|  15',
    );
  });

  test('contextLines, stablePatchmarks and the annotations apply', () => {
    const options = { contextLines: 0, stablePatchmarks: true, aAnnotation: 'off', bAnnotation: 'on' };
    expect(snapshotDiff(a, b, options)).toBe('Snapshot Diff:\n- off\n+ on\n\n@@ --- --- @@\n- 10\n+ ten');
  });

  test('expand prints every line', () => {
    expect(snapshotDiff(a, b, { expand: true }).split('\n')).toHaveLength(4 + 21);
  });

  test('colors paints the first side green and the second red', () => {
    expect(snapshotDiff('a', 'b', { colors: true })).toContain(
      '\u001b[32m- a\u001b[39m\n\u001b[31m+ b\u001b[39m',
    );
  });

  test('equal values say so', () => {
    expect(snapshotDiff([1], [1])).toBe('Snapshot Diff:\nCompared values have no visual difference.');
  });

  test('a snapshot has no quotes around it', () => {
    expect(snapshotDiff('a', 'b')).toMatchInlineSnapshot(`
      Snapshot Diff:
      - First value
      + Second value

      - a
      + b
    `);
  });

  test('both sides can be read back from an expanded diff', () => {
    const text = fc.array(fc.constantFrom('<a', '  b', '>', '</a>', '  <a'), { minLength: 1, maxLength: 14 });
    const side = (lines, other) => lines.filter((line) => line[0] !== other).map((line) => line.slice(2));
    fc.assert(
      fc.property(text, text, (before, after) => {
        fc.pre(before.join() !== after.join());
        const lines = snapshotDiff(before.join('\n'), after.join('\n'), { expand: true })
          .split('\n')
          .slice(4);
        expect([side(lines, '+'), side(lines, '-')]).toEqual([before, after]);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  test.each([
    [{ contextLine: 1 }, /Did you mean contextLines/],
    [{ contextLines: -1 }, /whole number/],
    [{ expand: 'yes' }, /expand must be a boolean/],
    [{ addStyles: 1 }, /addStyles must be/],
  ])('%j is refused', (options, message) => {
    expect(() => snapshotDiff(1, 2, options)).toThrow(message);
  });
});

describe('one numbering', () => {
  test('a class whose hash changed shows only the changed declaration', () => {
    generatedSheet('.x1{top:0;left:0} .x1:hover{color:red} .x2{top:0;left:12px} .x2:hover{color:red}');
    expect(changes('<b class="x1"></b>', '<b class="x2"></b>')).toEqual(['- left: 0;', '+ left: 12px;']);
  });

  test('atomic classes differ in one line', () => {
    generatedSheet('.x1{top:0} .x2{color:teal} .x3{color:plum}');
    expect(changes('<s class="x1 x2"></s>', '<s class="x1 x3"></s>')).toEqual([
      '- color: teal;',
      '+ color: plum;',
    ]);
  });

  test('an inserted element renumbers nothing, and is marked whole', () => {
    generatedSheet('.x1{top:0} .x2{left:0} .x3{right:0}');
    expect(
      changes(
        '<p class="x1"><i class="x2">b</i></p>',
        '<p class="x1"><i class="x3">a</i><i class="x2">b</i></p>',
      ),
    ).toEqual(['+ .c2 {', '+ right: 0;', '+ }', '+', '+ <i', '+ class="c2"', '+ >', '+ a', '+ </i>']);
  });

  test('a changed hash is told from a new sibling', () => {
    generatedSheet('.x1{top:0;left:0} .x2{top:0;left:1px} .x3{color:red}');
    const lines = changes('<p><i class="x1"></i></p>', '<p><i class="x3"></i><i class="x2"></i></p>');
    expect(lines.filter((line) => line[0] === '-')).toEqual(['- left: 0;']);
  });

  test('elements that swap classes change no CSS', () => {
    generatedSheet('.xOn{color:red} .xOff{color:gray}');
    expect(
      changes(
        '<p><a class="xOn">1</a><b class="xOff">2</b></p>',
        '<p><a class="xOff">1</a><b class="xOn">2</b></p>',
      ),
    ).toEqual(['- class="c0"', '+ class="c1"', '- class="c1"', '+ class="c0"']);
  });

  test('a change in which rule wins is shown', () => {
    generatedSheet('.x1{color:red} .x2{color:blue} .x3{color:red}');
    expect(changes('<b class="x1 x2"></b>', '<b class="x3 x2"></b>')).not.toEqual([]);
  });

  test('keyframes whose hash changed keep their number', () => {
    generatedSheet(
      `@keyframes xA{to{top:0}} .x1{animation:xA 1s} @keyframes xB{to{top:1px}} .x2{animation:xB 1s}`,
    );
    expect(changes('<b class="x1"></b>', '<b class="x2"></b>')).toEqual(['- top: 0;', '+ top: 1px;']);
  });

  test('classes with different source names stay apart', () => {
    const { on, off } = project({ 'a.module.css': '.on{left:0} .off{left:0}' }).load('a.module.css');
    expect(changes(`<b class="${off}"></b>`, `<b class="${on}"></b>`)).toContain('+ class="c1"');
  });

  test('without the CSS, a changed class shows in the markup', () => {
    generatedSheet('.x1{left:0} .x2{left:1px}');
    expect(changes('<b class="x1"></b>', '<b class="x2"></b>', { addStyles: false })).toEqual([
      '- class="c0"',
      '+ class="c1"',
    ]);
  });

  test('a placeholder never equals a hand-written class of the other side', () => {
    generatedSheet('.x1{left:0}');
    expect(changes('<b class="x1"></b>', '<b class="x1 c0"></b>')).toEqual([
      '- class="c1"',
      '+ class="c1 c0"',
    ]);
  });

  test('a long list whose hashes all changed shows only the declarations', () => {
    const rows = Array.from({ length: 300 }, (_, row) => row);
    generatedSheet(
      rows.map((row) => `.xA${row}{order:${row};top:0} .xB${row}{order:${row};top:1px}`).join(''),
    );
    const list = (side) => `<p>${rows.map((row) => `<i class="x${side}${row}"></i>`).join('')}</p>`;
    expect(new Set(changes(list('A'), list('B')))).toEqual(new Set(['- top: 0;', '+ top: 1px;']));
  });

  test('a new wrapper does not mark what is in it', () => {
    expect(changes('<p><b>a</b></p>', '<p><i><b>a</b></i></p>')).toEqual(['+ <i>', '+ </i>']);
  });

  test('a change of leading space in text is shown', () => {
    expect(changes('<p>a</p>', '<p> a</p>')).toHaveLength(2);
  });

  test('hoisted styles and stylesOf diff by declaration', () => {
    const [a, b] = ['0', '1px'].map((left) => stylesOf(elementOf(`<b style="top:0;left:${left}"></b>`)));
    expect(changesOf(snapshotDiff(a, b, { transforms: [hoistInlineStyles()] }))).toEqual([
      '- left: 0;',
      '+ left: 1px;',
    ]);
  });
});

describe('React elements', () => {
  function Switch({ on }) {
    const [label, setLabel] = useState('');
    useEffect(() => setLabel('ready'), []);
    return h('b', { className: on ? 'x2' : 'x1' }, label);
  }

  test('are rendered with their effects, and name the sides', () => {
    generatedSheet('.x1{left:0} .x2{left:12px}');
    const logged = vi.spyOn(console, 'error');
    const diff = snapshotDiff(h(Switch, { on: false }), h(Switch, { on: true }), { expand: true });
    expect(diff).toMatch(
      /^Snapshot Diff:\n- <Switch on=\{false\} \/>\n\+ <Switch on=\{true\} \/>\n[^]*ready/,
    );
    expect(changesOf(diff)).toEqual(['- left: 0;', '+ left: 12px;']);
    expect(logged).not.toHaveBeenCalled();
    expect('IS_REACT_ACT_ENVIRONMENT' in globalThis).toBe(false);
  });

  test('generated ids do not differ between two renders', () => {
    const Field = () => h('input', { id: useId() });
    expect(snapshotDiff(h(Field), h(Field), { generatedNames: [/^_r_/] })).toContain('no visual difference');
  });

  test('long props stay out of the annotations', () => {
    expect(snapshotDiff(h(Switch, { rows: Array(99).fill('row') }), null)).toContain(
      '- <Switch … />\n+ Second value',
    );
  });

  test('may render nothing', () => {
    const Maybe = ({ shown }) => (shown ? h('hr') : null);
    expect(changesOf(snapshotDiff(h(Maybe), h(Maybe, { shown: true })))).toEqual(['- null', '+ <hr />']);
  });

  test('may have components collapsed', () => {
    const [a, b] = [false, true].map((on) => h('p', null, h(Switch, { on })));
    expect(changesOf(snapshotDiff(a, b, { transforms: [collapseComponents(Switch)] }))).toEqual([
      '- on={false}',
      '+ on={true}',
    ]);
  });

  test('an error in rendering reaches the test', () => {
    const Broken = () => JSON.parse('{');
    expect(() => snapshotDiff(h(Broken), h(Broken))).toThrow(SyntaxError);
  });
});
