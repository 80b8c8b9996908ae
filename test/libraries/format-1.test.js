// The snapshots were stored by the build of commit aa3ca9e, alike under Jest and Vitest.
// Users have files like them: never update them.
import createCache from '@emotion/cache';
import { CacheProvider, css, jsx } from '@emotion/react';
import { createElement as h } from 'react';
import { styled } from 'styled-components';
import { snapshotDiff } from 'stylesnap';
import { render } from './support/render.js';
import { mount as mountAngular } from './table/samples/angular.js';
import { SAMPLES } from './table/samples.js';

// Format 1 prints random ids, and any user who stored one had to pin them like this.
let seed;
const { random } = Math;
beforeEach(() => {
  seed = 1;
  Math.random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
});
afterEach(() => {
  Math.random = random;
});

test.each(SAMPLES)('%s', async (_, { mount }) => {
  const tree = await mount('plain');
  expect(tree.nativeElement ?? tree).toMatchSnapshot();
});

test('inserted rules that repeat a property', () => {
  const value = createCache({ key: 'fast', speedy: true });
  const [tall, short] = [100, 50].map((size) =>
    render(h(CacheProvider, { value }, jsx('p', { css: css(`height: ${size}vh; height: ${size}dvh;`) }))),
  );
  expect(tall).toMatchSnapshot();
  expect(snapshotDiff(tall, short)).toMatchSnapshot();
});

const Item = styled.li`& + & { order: ${({ $order }) => $order}; }`;

test.each([1, 2])('a component that names itself, in variant %i', ($order) => {
  expect(render(h('ul', null, h(Item, { $order }), h(Item, { $order })))).toMatchSnapshot();
});

test("an element with Emotion's css prop", () => {
  expect(h('div', null, jsx('p', { css: { top: 0 } }))).toMatchSnapshot();
});

test("Angular's debug element", () => {
  expect(mountAngular('plain').debugElement).toMatchSnapshot();
});
