// Builds dist/esm and dist/cjs. Nothing is minified, so stack traces and debuggers show the source's names.
import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build as buildPage } from 'esbuild';
import { build } from 'rolldown';
import { checkChunks, groupsOf, NODE_CHUNKS, PORTABLE_CHUNKS } from './chunks.mjs';
import { NODE_ENTRIES, PORTABLE_ENTRIES } from './entries.mjs';
import { licencesOf } from './licences.mjs';
import { writeTypes } from './types.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
// Written aside and swapped in, so that a failed build leaves the last one whole.
const out = `dist.${process.pid}.tmp`;

// Sends a CommonJS file's requests for chunks to load-chunk.cjs, which says what that buys.
const USE_LOADER = `require = (globalThis[Symbol.for("stylesnap.chunks " + __dirname)] ??
  (typeof jest === "undefined" ? require : jest.requireActual)("./load-chunk.js"))(require);`;
// Jest and `require` expect the plugin itself, and interop helpers look for `default`.
const SELF_AS_DEFAULT = 'Object.defineProperty(module.exports, "default", { value: module.exports });';

function hashOfSource() {
  const hash = createHash('sha1').update(JSON.stringify(manifest));
  const files = ['src', 'scripts'].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((file) => join(folder, file)),
  );
  for (const file of files.sort()) if (/\.\w+$/.test(file)) hash.update(readFileSync(file));
  return hash.digest('hex');
}

const define = { STYLESNAP_BUILD: JSON.stringify(hashOfSource()) };
const isDefaultOnly = ({ isEntry, exports }) => isEntry && String(exports) === 'default';

function optionsFor(format, { entries, chunks, prefix, external, platform }) {
  const isCommonJs = format === 'cjs';
  return {
    input: Object.fromEntries(
      Object.entries(entries)
        // The command is run, never required.
        .filter(([name]) => !(isCommonJs && name === 'cli'))
        .map(([name, source]) => [name, `src/${source}.ts`]),
    ),
    platform,
    external: (id) => external.some((name) => id === name || id.startsWith(`${name}/`)),
    resolve: { mainFields: platform === 'node' ? ['module', 'main'] : undefined },
    preserveEntrySignatures: 'strict',
    transform: { target: 'es2022', define },
    // `import.meta.jest` is meant to be undefined in CommonJS.
    checks: { emptyImportMeta: false },
    output: {
      format,
      dir: join(out, format),
      entryFileNames: '[name].js',
      chunkFileNames: `${prefix}-[name]-[hash].js`,
      codeSplitting: { groups: groupsOf(chunks) },
      comments: false,
      strict: true,
      esModule: true,
      intro: isCommonJs ? USE_LOADER : '',
      outro: (chunk) => (isCommonJs && isDefaultOnly(chunk) ? SELF_AS_DEFAULT : ''),
    },
  };
}

const peers = Object.keys(manifest.peerDependencies);
const BUNDLES = [
  {
    entries: PORTABLE_ENTRIES,
    chunks: PORTABLE_CHUNKS,
    prefix: 'shared',
    platform: 'browser',
    external: peers,
  },
  {
    entries: NODE_ENTRIES,
    chunks: NODE_CHUNKS,
    prefix: 'node',
    platform: 'node',
    external: [...peers, ...Object.keys(manifest.dependencies)],
  },
];

try {
  const results = await build(
    BUNDLES.flatMap((bundle) => ['esm', 'cjs'].map((format) => optionsFor(format, bundle))),
  );
  const chunks = results.flatMap(({ output }) => output);
  const files = chunks.flatMap(({ moduleIds }) => moduleIds);
  checkChunks(files);
  // The script and the styles of the snapshot book's page. Rolldown bundles no CSS.
  await buildPage({
    entryPoints: ['src/reports/book/page/main.ts', 'src/reports/book/page/main.css'],
    bundle: true,
    minify: true,
    target: 'es2022',
    outdir: join(out, 'book'),
  });
  cpSync('scripts/load-chunk.cjs', join(out, 'cjs/load-chunk.js'));
  writeFileSync(join(out, 'esm/package.json'), '{ "type": "module" }\n');
  writeFileSync(join(out, 'THIRD-PARTY-LICENSES.txt'), licencesOf(files));
  const sources = { ...PORTABLE_ENTRIES, ...NODE_ENTRIES };
  writeTypes(
    out,
    Object.keys(sources)
      .filter((name) => name === 'index' || `./${name}` in manifest.exports)
      .map((name) => ({
        name,
        source: sources[name],
        isDefaultOnly: isDefaultOnly(chunks.find(({ fileName }) => fileName === `${name}.js`)),
      })),
  );
  rmSync('dist', { recursive: true, force: true });
  renameSync(out, 'dist');
} finally {
  rmSync(out, { recursive: true, force: true });
}
