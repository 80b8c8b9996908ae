import { transform } from 'esbuild';

// styled-components must be the copy that was there when the drop-in loaded.
const REQUIRE = /^var (import_\w+) = ((?:__toESM\()?require\("(?!node:|styled-components)([^"]+)"\).*);$/gm;
// No chunk has side effects: those stay in the entries.
const BARE_CHUNK = /^require\("\.\/(?:shared|node)-\w+\.js"\);$/gm;

// Inside Jest's sandbox each look-up of a global goes through an interceptor, which is many times slower.
const GLOBALS =
  'Array Boolean JSON Map Math Number Object Reflect RegExp Set String Symbol WeakMap WeakSet'.split(' ');

const LOADER =
  'const __chunk = globalThis[Symbol.for("stylesnap.chunks " + __dirname)] ?? (typeof jest === "undefined" ? require : jest.requireActual)("./load-chunk.js");';

/** Jest loads every file anew for each test file, so a chunk or a package is required only at its first use. */
function requireLazily(code) {
  const names = [];
  const declared = code.replace(BARE_CHUNK, '').replace(REQUIRE, (_, name, load, path) => {
    names.push(name);
    return `var ${name}, load_${name} = () => ${name} = ${path.startsWith('./shared-') ? `__chunk("${path}")` : load};`;
  });
  return names.length > 0
    ? declared.replace(new RegExp(`\\b(${names.join('|')})(?=[.[])`, 'g'), '($1 ?? load_$1())')
    : declared;
}

/** esbuild would define two getters for each export. No chunk assigns to one later, so a plain object does. */
function withPlainExports(chunk) {
  return chunk.replace(
    /^export \{([^}]*)\};$/m,
    (_, names) => `module.exports = {${names.replace(/(\w+) as (\w+)/g, '$2: $1')}};`,
  );
}

export async function toCommonJs(esm, { isChunk, isDefaultOnly }) {
  const url = 'const __moduleUrl = require("node:url").pathToFileURL(__filename).href;';
  const { code } = await transform(isChunk ? withPlainExports(esm) : esm, {
    format: 'cjs',
    logOverride: { 'commonjs-variable-in-esm': 'silent' },
    platform: 'node',
    target: 'es2022',
    define: { 'import.meta.url': '__moduleUrl' },
    banner: `"use strict";${esm.includes('import.meta.url') ? url : ''}${esm.includes('"./shared-') ? LOADER : ''}`,
    // Jest and `require` expect the plugin itself, and interop helpers look for `default`.
    footer: isDefaultOnly
      ? 'module.exports = Object.defineProperty(module.exports.default, "default", { value: module.exports.default });'
      : '',
  });
  return requireLazily(code);
}

/** Comes after minifying, which would rename them in the functions that compiled stylesheets carry as text. */
export function withLocalGlobals(minified) {
  const used = GLOBALS.filter((name) => new RegExp(`\\b${name}\\b`).test(minified));
  return minified.replace('"use strict";', `$&const{${used.join()}}=globalThis;`);
}
