// @vitest-environment jsdom
import { userEvent } from '@testing-library/user-event';
import { mount } from '@vue/test-utils';
import { act, createElement as h, useState } from 'react';
import { expect, test } from 'vitest';
import { h as vueElement } from 'vue';
import { createStory, print } from '../../../src/index.ts';
import { changesOf, elementOf, generatedSheet } from '../../support/generated.js';
import { renderDom, renderTest } from '../../support/react.js';

const SWITCH_CSS = '.x1{left:0} .x2{left:12px}';
const SWITCHED_ON = ['- left: 0;', '+ left: 12px;'];

function Switch() {
  const [isOn, setOn] = useState(false);
  return h('button', { className: isOn ? 'x2' : 'x1', onClick: () => setOn(!isOn) });
}

test('init is the snapshot, printed without quotes', () => {
  generatedSheet(SWITCH_CSS);
  const root = elementOf('<b class="x1"></b>');
  const first = createStory(root).init();
  expect(String(first)).toBe(print(root));
  expect(first).toMatchInlineSnapshot(`
    .c0 {
      left: 0;
    }

    <b
      class="c0"
    />
  `);
});

test('follows the DOM, each step from the last', async () => {
  generatedSheet(SWITCH_CSS);
  const container = renderDom(h(Switch));
  const story = createStory(container);
  story.init();
  await act(() => userEvent.click(container.firstChild));
  expect(changesOf(story.next())).toEqual(SWITCHED_ON);
  expect(story.next()).toContain('no visual difference');
  await act(() => userEvent.click(container.firstChild));
  expect(changesOf(story.next())).toEqual(['- left: 12px;', '+ left: 0;']);
});

test('follows a test renderer, also when it renders nothing', () => {
  generatedSheet(SWITCH_CSS);
  const renderer = renderTest(null);
  const story = createStory(renderer);
  expect(String(story.init())).toBe('null');
  act(() => renderer.update(h(Switch)));
  expect(changesOf(story.next())).toContain('+ className="c0"');
  act(() => renderer.toJSON().props.onClick());
  expect(changesOf(story.next())).toEqual(SWITCHED_ON);
});

test('follows a Vue wrapper whose root element is replaced', async () => {
  generatedSheet(SWITCH_CSS);
  const wrapper = mount({
    props: ['on'],
    render: ({ on }) => vueElement('b', { key: String(on), class: on ? 'x2' : 'x1' }),
  });
  const story = createStory(wrapper);
  story.init();
  await wrapper.setProps({ on: true });
  expect(changesOf(story.next())).toEqual(SWITCHED_ON);
});

test('a step keeps the CSS that it had', () => {
  const style = generatedSheet('.x1{left:0}');
  const story = createStory(elementOf('<b class="x1"></b>'));
  story.init();
  style.textContent = '.x1{left:12px}';
  expect(changesOf(story.next())).toEqual(SWITCHED_ON);
});

test('a class that leaves and returns has its number back, and no other gets it', () => {
  generatedSheet('.x1{top:0} .x2{left:0} .x3{right:0}');
  const root = elementOf('<p><i class="x1"></i><b class="x2"></b></p>');
  const story = createStory(root);
  story.init();
  const italic = root.removeChild(root.firstChild);
  expect(changesOf(story.next()).filter((line) => line[0] === '+')).toEqual([]);
  root.prepend(elementOf('<u class="x3"></u>'));
  expect(changesOf(story.next())).toContain('+ class="c2"');
  root.append(italic);
  expect(changesOf(story.next())).toContain('+ class="c0"');
});

test('a class that returns beside its heir gets a new number', () => {
  generatedSheet(SWITCH_CSS);
  const root = elementOf('<p><b class="x1"></b></p>');
  const story = createStory(root);
  story.init();
  root.firstChild.className = 'x2';
  story.next();
  root.append(elementOf('<b class="x1"></b>'));
  expect(changesOf(story.next())).toEqual([
    '+ .c1 {',
    '+ left: 0;',
    '+ }',
    '+',
    '+ <b',
    '+ class="c1"',
    '+ />',
  ]);
});

test('misuse is named', () => {
  expect(() => createStory(elementOf('<p></p>')).next()).toThrow(/Call init\(\) before next\(\)/);
  expect(() => createStory(null)).toThrow(/but received null/);
  expect(() => createStory(renderTest(h('p')).toJSON())).toThrow(/Pass the renderer/);
});
