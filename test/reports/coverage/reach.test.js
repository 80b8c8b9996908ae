import { JSDOM } from 'jsdom';
import { Window } from 'happy-dom';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { startCollecting } from '../../../src/reports/coverage/collect/collector.ts';
import { writtenRulesOf } from '../../../src/reports/coverage/report/written-rules.ts';
import Reporter from '../../../src/reports/coverage/reporter.ts';
import { project } from '../../support/project.js';

afterEach(() => vi.unstubAllGlobals());

// Each test runs in one go, so that no state but the last is left for an observer to see.
const CHANGES = {
  'an element that came and went': [
    '.a .b',
    (body) => {
      body.innerHTML = '<p class="a"><b class="b"></b></p>';
      body.firstChild.firstChild.remove();
      body.innerHTML = '';
    },
  ],
  'two attributes that were set together once': [
    '.a [data-on]',
    (body) => {
      body.innerHTML = '<p><b></b></p>';
      body.firstChild.className = 'a';
      body.firstChild.firstChild.dataset.on = '';
      body.firstChild.className = '';
    },
  ],
  'neighbours that were parted': [
    '.a + .b',
    (body) => {
      body.innerHTML = '<p class="a"></p><p class="b"></p>';
      body.insertBefore(document.createElement('hr'), body.lastChild);
    },
  ],
  'a child that was there': [
    '.a:has(.c) .b',
    (body) => {
      body.innerHTML = '<p class="a"><b class="b"></b><i></i></p>';
      body.querySelector('i').className = 'c';
      body.querySelector('i').className = '';
    },
  ],
  'a move': [
    '.a > .b',
    (body) => {
      body.innerHTML = '<p class="a"></p><b class="b"></b>';
      body.firstChild.append(body.lastChild);
      body.append(body.querySelector('b'));
    },
  ],
  'a tree that is only asserted on': [
    '.a .b',
    () => {
      const loose = document.createElement('p');
      loose.innerHTML = '<b class="a"><i></i><i class="b"></i></b>';
      expect(loose.querySelector('i')).not.toHaveStyleRule('left');
    },
  ],
};

describe.each([
  ['jsdom', () => new JSDOM().window],
  ['happy-dom', () => new Window()],
])('in %s', (_, open) => {
  async function levelsAfter(css, change) {
    const window = open();
    vi.stubGlobal('document', window.document);
    vi.stubGlobal('MutationObserver', window.MutationObserver);
    const finish = startCollecting();
    project({ 'a.css': css }).load('a.css');
    await new Promise((resolve) => setTimeout(resolve));
    change(document.body);
    const { files, fault } = finish();
    expect(fault).toBeUndefined();
    return files['a.css'].map(([, , level]) => level);
  }

  test.each(Object.entries(CHANGES))('%s counts', async (_, [selector, change]) => {
    expect(await levelsAfter(`${String(selector)} { top: 0 } .b .a { top: 0 }`, change)).toEqual([1, 0]);
  });

  test('two states that were never there together do not', async () => {
    const levels = await levelsAfter('.a .b { top: 0 } .a, .b { top: 0 }', (body) => {
      body.innerHTML = '<p class="a"><b></b></p>';
      body.firstChild.className = '';
      body.firstChild.firstChild.className = 'b';
    });
    expect(levels).toEqual([0, 1]);
  });

  test('keyframes count through a custom property', async () => {
    const css = ':root { --a: x 1s; --b: y 1s } body { animation: var(--a) } @keyframes x {} @keyframes y {}';
    expect(await levelsAfter(css, () => {})).toEqual([1, 1, 1, 0]);
  });
});

test.each([
  [
    '// .no {\n.a {\n  .b-#{$x} { top: 0 }\n  @media print { top: 0 }\n}\n@mixin m { .c { top: 0 } }\n$m: (a: 1);',
    false,
    ['3:3', '2:1'],
  ],
  ['.m() { top: 0 }\n@d: { top: 0 };\n  .a { .m(); }', false, ['3:3']],
  ['=m\n  top: 0\n.a,\n.b\n  .c\n    top: $x\n.d\n  +m\n', true, ['5:3', '7:1']],
])('the rules of %j are found with no compiler', (source, isIndented, places) => {
  expect(writtenRulesOf(source, isIndented).map(([line, column]) => `${line}:${column}`)).toEqual(places);
});

test.each([
  [{ threshold: {} }, 'Did you mean thresholds?'],
  [{ include: 'src/**' }, 'an array of globs'],
  [{ thresholds: { reached: '80' } }, 'a number from 0 to 100'],
])('the options %j are refused', (options, message) => {
  expect(() => new Reporter(options)).toThrow(message);
});
