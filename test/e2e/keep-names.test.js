import { expect, test } from 'vitest';
import { consumer, succeed } from './consumer.js';

const { app } = consumer();

const FILES = {
  'page.css': '.title { margin: 0 }',
  'other.module.css': '.title { width: 1px }',
  'base.module.css': '.base { left: 0 }',
  'a.module.css': `@value gap: 2px;
    .title { composes: base from "./base.module.css"; top: gap; animation: fade 1s }
    #top { order: 1 }
    @keyframes fade { to { opacity: 0 } }`,
  'a.test.js': `test('a', async () => {
    const [{ createElement }, , , { default: styles }] = [
      await load('react'), await load('./page.css'), await load('./other.module.css'), await load('./a.module.css'),
    ];
    document.body.innerHTML = '<h2 class="' + styles.title + '"></h2>';
    const title = document.body.firstChild;
    expect(document.querySelector('.title.base')).toBe(process.env.KEEPS ? title : null);
    expect([styles.gap, styles.top, styles.fade].join()).not.toContain(' ');
    for (const tree of [title, createElement('h2', { className: styles.title })]) {
      expect(tree).toHaveStyleRule('top', '2px');
      expect(tree).not.toHaveStyleRule('width');
      expect(tree).not.toHaveStyleRule('margin');
      expect(tree).toMatchSnapshot();
    }
  });`,
};
const loadingWith = (word) => ({ ...FILES, 'a.test.js': FILES['a.test.js'].replaceAll('load(', `${word}(`) });
const SNAPSHOT = '__snapshots__/a.test.js.snap';

test('under Jest, source names can be queried, and change no style and no snapshot', async () => {
  const { jest, read } = app({
    ...loadingWith('require'),
    'jest.config.js': `module.exports = require('stylesnap/jest').withStylesnap(
      { testEnvironment: 'jsdom' }, { modules: { keepNames: Boolean(process.env.KEEPS) } });`,
  });
  await succeed(jest());
  expect(read(SNAPSHOT)).toContain('class="c0 c1"');
  expect((await succeed(jest(['--ci'], { KEEPS: 'yes' }))).output).toContain('2 passed, 2 total');
});

test("under Vitest too, with the option or with 'non-scoped'", async () => {
  const { vitest, read, write } = app(loadingWith('import'));
  const snapshotWith = async (options, test) => {
    write(
      'vitest.config.mjs',
      `import stylesnap from 'stylesnap/vite';
      export default { plugins: [stylesnap(${JSON.stringify(options)})], test: ${JSON.stringify({ environment: 'jsdom', ...test })} };`,
    );
    await succeed(vitest(['run', '-u']));
    return read(SNAPSHOT);
  };
  const env = { KEEPS: 'yes' };
  const plain = await snapshotWith({}, {});
  expect(await snapshotWith({ modules: { keepNames: true } }, { env })).toBe(plain);
  expect(await snapshotWith({}, { env, css: { modules: { classNameStrategy: 'non-scoped' } } })).toBe(plain);
});
