// Copied into dist/cjs, where each file loads its chunks through it. Jest loads every file anew for each test file, so
// two tricks pay here. The figures beside each are how much more CPU time the `design` and the `suite` benchmarks take
// without it, when both builds run at once on one core.
'use strict';

const chunks = new Map();
const compileInSandbox = sandboxCompiler();
// A chunk may first be needed after a test has turned on automatic mocks.
const requireActual = (typeof jest === 'undefined' ? importedJest() : jest)?.requireActual ?? require;

/** With `injectGlobals: false`, only this module gives `jest`. Outside Jest it does not load. */
function importedJest() {
  try {
    return require('@jest/globals').jest;
  } catch {
    return undefined;
  }
}

/**
 * Jest reads and compiles a required file again for each test file, but one script can serve all that a worker runs.
 * That buys 4% and 9%. A script needs the sandbox's context, which is jsdom's window. Undefined anywhere else.
 */
function sandboxCompiler() {
  try {
    // Taken now, before a test can spy on them.
    const [vm, { readFileSync }] = ['node:vm', 'node:fs'].map((name) => process.getBuiltinModule(name));
    const context = vm.isContext(globalThis) ? globalThis : contextOfOldJsdom();
    // Vitest copies jsdom's globals into another realm.
    if (vm.runInContext('globalThis', context) !== globalThis) return undefined;
    // Made outside the sandbox, which it would otherwise keep alive. A chunk's name changes with its content.
    const scripts = vm.runInThisContext('globalThis[Symbol.for("stylesnap.scripts")] ??= new Map()');
    return (filename) => {
      if (!scripts.has(filename)) {
        const source = `(function (exports, require, __dirname, __filename) {${readFileSync(filename, 'utf8')}\n})`;
        scripts.set(filename, new vm.Script(source, { filename }));
      }
      return scripts.get(filename).runInContext(context);
    };
  } catch {
    return undefined;
  }
}

/** Up to version 26, jsdom's context is an object behind the window, which only a private field leads to. */
function contextOfOldJsdom() {
  const key = Object.getOwnPropertySymbols(document).find(({ description }) => description === 'impl');
  return document[key]._globalObject;
}

function exportsOf(name) {
  const filename = __dirname + name.slice('.'.length);
  let run;
  try {
    run = compileInSandbox?.(filename);
  } catch {
    // A test may have mocked the file system.
  }
  if (!run) return requireActual(name);
  const exported = {};
  run(exported, require, __dirname, filename);
  return exported;
}

/**
 * A chunk's exports. The first read of one runs the chunk, and from then on they are plain properties.
 * That buys 3.5% and 4.5%, and 7% and 13% where scripts cannot be shared.
 */
function lazyExportsOf(name) {
  const loadThenGet = (_, key) => {
    const exported = exportsOf(name);
    return Object.assign(Object.setPrototypeOf(lazy, null), exported)[key];
  };
  const lazy = Object.create(new Proxy({}, { get: loadThenGet }));
  return lazy;
}

/** Gives a file a `require` that loads chunks as above, and all else as before. */
function withLazyChunks(requireOther) {
  return (name) => {
    if (!/^\.\/(?:shared|node)-/.test(name)) return requireOther(name);
    if (!chunks.has(name)) chunks.set(name, lazyExportsOf(name));
    return chunks.get(name);
  };
}

// Global, as a chunk that loads after `jest.resetModules()` must find the same others.
globalThis[Symbol.for(`stylesnap.chunks ${__dirname}`)] = withLazyChunks;
module.exports = withLazyChunks;
