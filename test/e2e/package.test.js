import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { CHECKOUT, consumer, run, succeed } from './consumer.js';

const installed = consumer();
const tool = (name, args, cwd = CHECKOUT) => run(join(CHECKOUT, 'node_modules/.bin', name), args, cwd);

test('publint and attw pass', async () => {
  await succeed(tool('publint', ['run', installed.tarball, '--strict']));
  await succeed(tool('attw', [installed.tarball]));
});

test('each entry loads as CommonJS and as an ES module, with the same exports', async () => {
  const { exports } = JSON.parse(readFileSync(join(CHECKOUT, 'package.json'), 'utf8'));
  const entries = Object.keys(exports)
    // That one needs styled-components, which test/drop-in installs.
    .filter((path) => exports[path].import && path !== './styled-components')
    .map((path) => path.replace('.', 'stylesnap'));
  const script = `(async () => {
    const pairs = {};
    for (const entry of ${JSON.stringify(entries)}) {
      const names = (loaded) => (loaded.default ? ['default'] : Object.keys(loaded).sort());
      pairs[entry] = [names(require(entry)), names(await import(entry))];
    }
    console.log(JSON.stringify(pairs));
  })()`;
  const { stdout } = await succeed(run(process.execPath, ['-e', script], installed.app({}).root));
  for (const [entry, [required, imported]] of Object.entries(JSON.parse(stdout)))
    expect(required, entry).toEqual(imported);
});

test.each([
  ['CommonJS', 'require'],
  ['an ES module', 'await import'],
])("as %s, a stack trace shows the source's function names", async (_, load) => {
  const script = `(async () => {
    const { matchers } = ${load}('stylesnap');
    try { matchers.toHaveStyleRule(null, 'top'); } catch ({ stack }) { console.log(stack); }
  })()`;
  const { stdout } = await succeed(run(process.execPath, ['-e', script], installed.app({}).root));
  expect(stdout).toMatch(/at (?:Object\.)?elementOf .*\n +at (?:Object\.)?toHaveStyleRule /);
});

test.each(['esm', 'cjs'])(
  'the %s type files are whole, and are those that the entries need',
  async (format) => {
    const folder = join(installed.home, 'node_modules/stylesnap/dist');
    const entries = globSync(`${format}/*.d.ts`, { cwd: folder, absolute: true });
    const { root } = installed.app({
      'tsconfig.json': JSON.stringify({
        compilerOptions: { strict: true, noEmit: true, module: 'node16', types: ['node'] },
        files: entries,
      }),
    });
    const { output } = await tool('tsc', ['--listFiles'], root);
    expect(output.split('\n').filter((line) => /stylesnap\/dist.*error TS/.test(line))).toEqual([]);
    const shipped = globSync(`${format}/**/*.d.ts`, { cwd: folder });
    expect(shipped.filter((file) => !output.includes(`stylesnap/dist/${file}`))).toEqual([]);
    expect(shipped.length).toBeGreaterThan(entries.length);
  },
);

test.each([
  ['@types/jest', 'a.cts', '', ['jest']],
  ['@jest/globals', 'a.cts', "import { expect } from '@jest/globals';", []],
  ['Vitest', 'a.mts', "import { expect } from 'vitest';", []],
])('the matchers have types with %s', async (_, file, header, types) => {
  const { root } = installed.app({
    'tsconfig.json': JSON.stringify({
      compilerOptions: { strict: true, noEmit: true, module: 'node16', skipLibCheck: true, types },
      files: [file],
    }),
    [file]: `${header}
      import 'stylesnap/setup';
      expect(document.body).toHaveStyleRule('color', /red/, { modifier: ':hover' });
      expect(document.body).not.toHaveCssStyle({ top: 0 });
      // @ts-expect-error
      expect(document.body).toHaveStyleRule('color', 'red', { modifer: ':hover' });`,
  });
  await succeed(tool('tsc', [], root));
});

test('the Vite plugin has types that a config accepts', async () => {
  const { root } = installed.app({
    'tsconfig.json':
      '{ "compilerOptions": { "strict": true, "noEmit": true, "module": "node16", "skipLibCheck": true } }',
    'vitest.config.mts': `import stylesnap from 'stylesnap/vite';
      import { defineConfig } from 'vitest/config';
      export default defineConfig({ plugins: [stylesnap({ diagnostics: 'loose' })] });`,
  });
  await succeed(tool('tsc', [], root));
});
