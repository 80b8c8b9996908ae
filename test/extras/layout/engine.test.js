import { Window } from 'happy-dom';
import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { createFrame, layoutOf } from '../../../src/extras/layout/index.ts';

test('createFrame refuses to run in Node', async () => {
  await expect(createFrame()).rejects.toThrow('createFrame needs a layout engine');
});

test.each([
  ['jsdom', () => new JSDOM().window],
  ['happy-dom', () => new Window()],
])('layoutOf refuses an element of %s', (_, open) => {
  expect(() => layoutOf(open().document.body)).toThrow(/needs a layout engine.*browser mode/);
});
