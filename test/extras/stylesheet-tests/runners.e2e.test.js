import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { consumer, run, succeed } from '../../e2e/consumer.js';

const { app } = consumer();

const CHECKS = `
  test('interfaces', () => {
    for (const sheet of [card, card.default, button, plain]) expect(sheet).toMatchSnapshot();
  });
  test('assertCss', () => {
    for (const sheet of [card, card.default]) assertCss(sheet).selector('.card:hover').includes('top', 0);
    assertCss(button).selector('.root:busy').includes('color', 'red');
    assertCss(plain).selector('p').exists();
    expect(() => assertCss(card).selector('.box').exists()).toThrow('there is none');
  });
  test('testStylesheets', () => {
    testStylesheets({
      '/a.st.css': '@st-import [pad] from "./pad"; /* @rule .a__root { padding: 0 } */ .root { -st-mixin: pad }',
      '/pad.js': 'exports.pad = () => ({ padding: "0" })',
      '/b.module.css': '/* @rule .b__box */ .box {}',
    });
    expect(() => testStylesheets('/* @rule .x */ .a {}')).toThrow('1 expectation failed');
  });`;
const IMPORTS = { card: './card.module.scss', button: './button.st.css', plain: './plain.css' };
const lines = (write) => Object.entries(IMPORTS).map(write).join('\n');

test('Jest with require and Vitest with import agree, in jsdom', async () => {
  const { root, read, write, jest, vitest } = app({
    'base.module.css': '.box { --hidden: 1 }',
    'card.module.scss': `.card { composes: box from './base.module.css'; --pad: 1px; &:hover { top: 0 } }
      @keyframes fade { to { top: 0 } } :export { gap: 4px }`,
    'button.st.css':
      ':vars { a: st-array(var(--x), 2) } .root { -st-states: busy } .root:busy { color: red }',
    'plain.css': 'p { --text: black }',
    'jest.config.js': "module.exports = { preset: 'stylesnap' };",
    'vitest.config.mjs': `import stylesnap from 'stylesnap/vite';
      export default { plugins: [stylesnap()], test: { environment: 'jsdom' } };`,
  });
  const snapshotsOf = async (runner, head) => {
    write('sheet.test.js', head + CHECKS);
    await succeed(runner());
    const text = read('__snapshots__/sheet.test.js.snap').replace(/.*\n/, '');
    rmSync(join(root, '__snapshots__'), { recursive: true });
    return text;
  };
  const fromJest = await snapshotsOf(
    jest,
    `const { assertCss, testStylesheets } = require('stylesnap/sheet');
    ${lines(([name, path]) => `const ${name} = require('${path}');`)}`,
  );
  const fromVitest = await snapshotsOf(
    vitest,
    `import { assertCss, testStylesheets } from 'stylesnap/sheet';
    ${lines(([name, path]) => `import * as ${name} from '${path}';`)}`,
  );
  expect(fromVitest).toBe(fromJest);
  expect(fromJest.match(/Stylesheet \{/g)).toHaveLength(4);
  expect(fromJest).toContain('card = card + box from base.module.css');
}, 300_000);

test('assertCss loads no compiler', async () => {
  const { root } = app({});
  const script = `require('stylesnap/sheet').assertCss('a {}').selector('a').exists();
    console.log(Object.keys(require.cache).filter((path) => /stylable|postcss-modules|sass/.test(path)));`;
  expect((await succeed(run(process.execPath, ['-e', script], root))).stdout.trim()).toBe('[]');
});

test('Jest prints a failure with nothing added', async () => {
  const { jest } = app({
    'fails.test.js':
      "test('x', () => void require('stylesnap/sheet').assertCss('a {}').selector('b').exists());",
  });
  const { output } = await jest();
  expect(output).toContain('Expected a rule for b in the stylesheet');
  expect(output).not.toContain('undefined');
});
