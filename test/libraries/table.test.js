import { print } from 'stylesnap';
import { expectSameBytes } from './table/expected.js';
import { SAMPLES } from './table/samples.js';

describe.each(SAMPLES)('%s', (name, { mount, raw, target = (tree) => tree }) => {
  test('both matchers see its styles', async () => {
    const element = target(await mount('edited'));
    expect(element).toHaveStyleRule('font-weight', /^(?:700|var\(--[\w-]+\))$/);
    expect(element).not.toHaveStyleRule('font-weight', '300');
    expect(element).toHaveCssStyle({ fontWeight: 700 });
    expect(element).not.toHaveCssStyle({ fontWeight: 300 });
  });

  test('no raw name is printed', async () => {
    const tree = await mount('plain');
    for (const classNames of ['numbered', 'named', 'source'])
      expect(print(tree, { classNames })).not.toMatch(raw);
  });

  test('an edit of one value changes one line', async () => {
    const before = print(await mount('plain')).split('\n');
    const after = print(await mount('edited')).split('\n');
    expect(after).toHaveLength(before.length);
    const changes = before.flatMap((line, at) => (line === after[at] ? [] : [[line, after[at]]]));
    expect(changes).toEqual([[expect.stringMatching(/: 300;$/), expect.stringMatching(/: 700;$/)]]);
  });

  test('the same bytes after other tests', async () => expectSameBytes(name, await mount('plain')));

  test('the same bytes from another folder', async () => expectSameBytes(name, await mount('moved')));
});
