import { expect, test } from 'vitest';
import { createSerializer, createStory, print, snapshotDiff } from '../../src/index.ts';
import { DOM_LIBRARIES, page } from '../support/pages.js';

// happy-dom wraps these two in proxies.
test.each(['form', 'select'])('a %s prints the same in each DOM library', (tag) => {
  const [expected, element] = Object.values(DOM_LIBRARIES).map((create) =>
    page('.a{top:0}', `<${tag} class="a"></${tag}>`, create),
  );
  expect(createSerializer().test(element)).toBe(true);
  expect(print(element)).toBe(print(expected));
  expect(print([element])).toBe(print([expected]));
  expect(String(createStory(element).init())).toBe(print(expected));
  expect(snapshotDiff(expected, element)).toContain('no visual difference');
});
