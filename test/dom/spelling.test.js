import { expect, test } from 'vitest';
import { DOM_LIBRARIES } from '../support/pages.js';
import { differences } from './differential.js';

test.each(Object.keys(DOM_LIBRARIES))('%s spells values as it does by itself', (name) => {
  const { compared, found } = differences(() => DOM_LIBRARIES[name]().defaultView, 60);
  expect(found.slice(0, 12)).toEqual([]);
  expect(compared).toBeGreaterThan(2900);
});
