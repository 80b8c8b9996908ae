// @vitest-environment jsdom
import { symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createElement as h, useEffect, useRef } from 'react';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { collapseComponents, snapshotDiff } from '../../../src/index.ts';
import { changesOf, generatedSheet } from '../../support/generated.js';
import { project } from '../../support/project.js';

/** Makes the running test one of a project that has only these packages. */
function runInProjectWith(...packages) {
  const { root } = project({ 'node_modules/.keep': '' });
  for (const name of packages) symlinkSync(resolve('node_modules', name), join(root, 'node_modules', name));
  const state = { ...expect.getState(), testPath: join(root, 'a.test.js') };
  const getState = vi.spyOn(expect, 'getState').mockReturnValue(state);
  onTestFinished(() => getState.mockRestore());
}

function Switch({ on }) {
  const knob = useRef();
  useEffect(() => knob.current.setAttribute('role', 'switch'));
  return h('p', { className: 'x0' }, h('b', { ref: knob, className: on ? 'x2' : 'x1' }));
}

beforeEach(() => {
  generatedSheet('.x0 > .x1 { left: 0 } .x0 > .x2 { left: 12px }');
});

test('without the test renderer, components are mounted in the page and taken out again', () => {
  runInProjectWith('react', 'react-dom');
  const diff = snapshotDiff(h(Switch), h(Switch, { on: true }), { expand: true });
  expect(changesOf(diff)).toEqual(['- left: 0;', '+ left: 12px;']);
  expect(diff).toMatch(/class="c1"\s+role="switch"/);
  expect(document.body.innerHTML).toBe('');
});

test('components collapse there too', () => {
  runInProjectWith('react', 'react-dom');
  const [off, on] = [false, true].map((on) => h('div', null, h(Switch, { on })));
  const diff = snapshotDiff(off, on, { transforms: [collapseComponents(Switch)] });
  expect(changesOf(diff)).toEqual(['- on={false}', '+ on={true}']);
});

test('elements with no component print as written', () => {
  runInProjectWith('react', 'react-dom');
  expect(changesOf(snapshotDiff(h('td'), h('td', { onClick() {} })))).toContain('+ onClick={[Function]}');
});

test('with no renderer, components print as written', () => {
  runInProjectWith();
  expect(changesOf(snapshotDiff(h(Switch), h(Switch, { on: true })))).toContain('+ on={true}');
});
