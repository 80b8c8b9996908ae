// Builds sources/note with each library's own compiler, once for each variant. A variant has a folder of its own, so
// the hashes that follow a path differ.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { transformSync as babel } from '@babel/core';
import { transformSync as addFileScope } from '@vanilla-extract/integration';
import vue from '@vitejs/plugin-vue';
import { transform as wyw } from '@wyw-in-js/transform';
import { buildSync, transformSync as esbuild } from 'esbuild';
import { compile as svelte } from 'svelte/compiler';
import { compile as tailwind } from 'tailwindcss';
import { build } from 'vite';
import { WEIGHTS } from './variants.mjs';

const require = createRequire(import.meta.url);
// Or Vite would turn the compilers after it to production.
process.env.NODE_ENV = 'development';

/** Each takes the variant's folder and a way to read its sources, and returns the files to write there. */
const COMPILERS = {
  svelte(folder, read) {
    const { js, css } = svelte(read('Note.svelte'), { filename: `${folder}/Note.svelte`, css: 'external' });
    const contents = `${js.code}\nexport { flushSync, mount } from 'svelte';`;
    const options = { bundle: true, format: 'esm', write: false, conditions: ['production'] };
    const [{ text }] = buildSync({ ...options, stdin: { contents, resolveDir: folder } }).outputFiles;
    return { 'svelte.css': css.code, 'svelte.js': `import './svelte.css';\n${text}` };
  },
  vanillaExtract: (folder, read) => ({
    'vanilla-extract.js': addFileScope({
      source: read('note.css.js'),
      filePath: `${folder}/note.css.js`,
      rootPath: process.cwd(),
      packageName: 'notes',
      identOption: 'debug',
    }),
  }),
  async linaria(folder, read) {
    const options = { filename: `${folder}/linaria.js`, root: process.cwd() };
    const { code, cssText } = await wyw({ options }, read('linaria.js'), async (name) =>
      require.resolve(name),
    );
    // The name is the one that its Vite plugin gives.
    return {
      'linaria.wyw-in-js.css': cssText,
      'linaria.out.js': `import './linaria.wyw-in-js.css';\n${code}`,
    };
  },
  stylex(folder, read) {
    const settings = { dev: true, runtimeInjection: true, unstable_moduleResolution: { type: 'commonJS' } };
    const options = { filename: `${folder}/stylex.js`, plugins: [['@stylexjs/babel-plugin', settings]] };
    return { 'stylex.out.js': babel(read('stylex.js'), options).code };
  },
  styledJsx(_, read) {
    const { code } = babel(read('styled-jsx.jsx'), {
      parserOpts: { plugins: ['jsx'] },
      plugins: ['styled-jsx/babel'],
    });
    return { 'styled-jsx.js': esbuild(code, { loader: 'jsx', jsx: 'automatic' }).code };
  },
  stylable(folder) {
    const flags = ['--rootDir', folder, '--srcDir', '.', '--outDir', 'stylable', '--cjs', '--cssInJs'];
    execFileSync(process.execPath, [require.resolve('@stylable/cli/bin/stc.js'), ...flags]);
    return {};
  },
  async vueAndModules(folder) {
    const entry = `${folder}/vite.js`;
    writeFileSync(
      entry,
      "export { default as Note } from './Note.vue'; export { default as classes } from './note.module.css';",
    );
    const lib = { entry, formats: ['es'], fileName: () => 'index.js', cssFileName: 'index' };
    await build({
      configFile: false,
      logLevel: 'error',
      plugins: [vue()],
      build: { outDir: `${folder}/vite`, minify: false, lib, rollupOptions: { external: ['vue'] } },
    });
    return { 'vite.js': "import './vite/index.css';\nexport * from './vite/index.js';" };
  },
  async tailwind(_, __, weight) {
    const theme = readFileSync(require.resolve('tailwindcss/theme.css'), 'utf8');
    const compiler = await tailwind(
      `${theme} @tailwind utilities; @utility text-note { font-weight: ${weight}; }`,
    );
    return { 'tailwind.js': `export default ${JSON.stringify(compiler.build(['text-note', 'hover:p-4']))};` };
  },
};

copyFileSync('__snapshots__/format-1.test.js.snap', 'built/format-1.test.js.stored');

for (const [variant, weight] of Object.entries(WEIGHTS)) {
  const folder = resolve('built', variant);
  mkdirSync(folder, { recursive: true });
  const read = (file) => readFileSync(`sources/note/${file}`, 'utf8').replace('300', weight);
  for (const file of readdirSync('sources/note')) writeFileSync(`${folder}/${file}`, read(file));
  for (const compile of Object.values(COMPILERS)) {
    for (const [file, text] of Object.entries(await Promise.resolve(compile(folder, read, weight))))
      writeFileSync(`${folder}/${file}`, text);
  }
}
