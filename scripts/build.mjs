// Builds dist/esm and dist/cjs, each with its own types. esbuild splits code only for ESM,
// so the CommonJS files are converted from those, and entries share their chunks in both formats.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, transform } from 'esbuild';
import { toCommonJs, withLocalGlobals } from './commonjs.mjs';
import { NODE_ENTRIES, NODE_SPLIT_POINTS, PORTABLE_ENTRIES, PORTABLE_SPLIT_POINTS } from './entries.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
// Written aside and swapped in, so that a failed build leaves the last one whole.
const out = `dist.${process.pid}.tmp`;
// Bundled CommonJS packages still require what is left outside the bundle.
const ESM_REQUIRE =
  "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);";
const write = (path, text) => writeFileSync(join(out, path), text);

function hashOfSource() {
  const hash = createHash('sha1').update(JSON.stringify(manifest));
  const files = ['src', 'scripts'].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((file) => join(folder, file)),
  );
  for (const file of files.sort()) if (/\.\w+$/.test(file)) hash.update(readFileSync(file));
  return hash.digest('hex');
}

const sourceHash = hashOfSource();

/** Each field of a JSON table is parsed at its first use. A string costs far less to compile than the object. */
const lazyTables = {
  name: 'lazy-tables',
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]engine[\\/]css[\\/].*\.json$/ }, ({ path }) => {
      const fields = Object.entries(JSON.parse(readFileSync(path, 'utf8'))).map(
        ([name, value]) =>
          `get ${name}() { return (parsed.${name} ??= JSON.parse(${JSON.stringify(JSON.stringify(value))})); }`,
      );
      return { contents: `const parsed = {}; export default { ${fields.join(', ')} };` };
    });
  },
};

function bundle(entries, { splitPoints, ...options }) {
  return build({
    entryPoints: [
      ...Object.entries(entries).map(([name, source]) => ({ in: `src/${source}.ts`, out: name })),
      ...splitPoints.map((path, index) => ({ in: path, out: `split-${index}` })),
    ],
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    outdir: 'dist/esm',
    write: false,
    metafile: true,
    plugins: [lazyTables],
    legalComments: 'none',
    define: { STYLESNAP_BUILD: JSON.stringify(sourceHash) },
    ...options,
  });
}

/** Runners compile what they load for every test file. Set KEEP_NAMES for a build that can be profiled. */
async function shrink(code, format) {
  const options = {
    minifyWhitespace: true,
    minifySyntax: true,
    minifyIdentifiers: !process.env.KEEP_NAMES,
    format,
    lineLimit: 160,
    target: 'es2022',
  };
  return (await transform(code, options)).code;
}

function writeEntryTypes(name, source, isDefaultOnly) {
  const from = `'./types/${source}.js'`;
  write(
    `esm/${name}.d.ts`,
    isDefaultOnly ? `export { default } from ${from};\n` : `export * from ${from};\n`,
  );
  write(
    `cjs/${name}.d.ts`,
    isDefaultOnly
      ? `import entry = require(${from});\ndeclare const value: typeof entry.default;\nexport = value;\n`
      : `export * from ${from};\n`,
  );
}

function licencesOf(inputs) {
  const folders = new Set(
    inputs.flatMap(
      (input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input.replace(/^\(disabled\):/, '')) ?? [],
    ),
  );
  return [...folders]
    .sort((a, b) => (a < b ? -1 : 1))
    .map((folder) => {
      const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
      const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
      return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8').trim() : ''}\n`;
    });
}

try {
  for (const format of ['esm', 'cjs']) mkdirSync(join(out, format), { recursive: true });
  const peers = Object.keys(manifest.peerDependencies);
  const results = await Promise.all([
    bundle(PORTABLE_ENTRIES, {
      platform: 'browser',
      splitPoints: PORTABLE_SPLIT_POINTS,
      external: peers,
      chunkNames: 'shared-[hash]',
    }),
    bundle(NODE_ENTRIES, {
      platform: 'node',
      splitPoints: NODE_SPLIT_POINTS,
      mainFields: ['module', 'main'],
      external: [...peers, ...Object.keys(manifest.dependencies)],
      chunkNames: 'node-[hash]',
      banner: { js: ESM_REQUIRE },
    }),
  ]);
  const sources = { ...PORTABLE_ENTRIES, ...NODE_ENTRIES };
  for (const { outputFiles, metafile } of results) {
    for (const { path, text } of outputFiles) {
      const name = basename(path, '.js');
      if (name.startsWith('split-')) continue;
      const isDefaultOnly = String(metafile.outputs[`dist/esm/${name}.js`].exports) === 'default';
      write(`esm/${name}.js`, await shrink(text, 'esm'));
      const commonJs = await toCommonJs(text.replace(ESM_REQUIRE, ''), {
        isChunk: !sources[name],
        isDefaultOnly,
      });
      write(`cjs/${name}.js`, withLocalGlobals(await shrink(commonJs, 'cjs')));
      if (sources[name]) writeEntryTypes(name, sources[name], isDefaultOnly);
    }
  }
  // The script and the styles of the snapshot book's page.
  await build({
    entryPoints: ['src/reports/book/page/main.ts', 'src/reports/book/page/main.css'],
    bundle: true,
    minify: true,
    target: 'es2022',
    outdir: join(out, 'book'),
  });
  cpSync('scripts/load-chunk.cjs', join(out, 'cjs/load-chunk.js'));
  write('esm/package.json', '{ "type": "module" }\n');
  write(
    'THIRD-PARTY-LICENSES.txt',
    licencesOf(results.flatMap(({ metafile }) => Object.keys(metafile.inputs))).join('\n---\n\n'),
  );

  const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');
  execFileSync(
    process.execPath,
    [tsc, '--emitDeclarationOnly', '--noCheck', '--outDir', join(out, 'cjs/types')],
    { stdio: 'inherit' },
  );
  cpSync(join(out, 'cjs/types'), join(out, 'esm/types'), { recursive: true });
  rmSync('dist', { recursive: true, force: true });
  renameSync(out, 'dist');
} finally {
  rmSync(out, { recursive: true, force: true });
}
