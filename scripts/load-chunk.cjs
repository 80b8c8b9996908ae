// Copied into dist/cjs, where the entries load their shared chunks through it.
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
 * A script needs the sandbox's context, which is jsdom's window. Undefined anywhere else.
 */
function sandboxCompiler() {
  try {
    // Taken now, before a test can spy on them.
    const [vm, { readFileSync }] = ['node:vm', 'node:fs'].map((name) => process.getBuiltinModule(name));
    const key = Object.getOwnPropertySymbols(document).find(({ description }) => description === 'impl');
    const context = document[key]._globalObject;
    // Vitest copies jsdom's globals into another realm.
    if (vm.runInContext('globalThis', context) !== globalThis) return undefined;
    // Made outside the sandbox, which it would otherwise keep alive. A chunk's name changes with its content.
    const scripts = vm.runInThisContext('globalThis[Symbol.for("stylesnap.scripts")] ??= new Map()');
    return (filename) => {
      if (!scripts.has(filename)) {
        const source = `(function (module, require, __dirname) {${readFileSync(filename, 'utf8')}\n})`;
        scripts.set(filename, new vm.Script(source, { filename }));
      }
      return scripts.get(filename).runInContext(context);
    };
  } catch {
    return undefined;
  }
}

function exportsOf(name, filename) {
  let run;
  try {
    run = compileInSandbox?.(filename);
  } catch {
    // A test may have mocked the file system.
  }
  if (!run) return requireActual(name);
  const loaded = {};
  run(loaded, require, __dirname);
  return loaded.exports;
}

function loadChunk(name) {
  if (!chunks.has(name)) chunks.set(name, exportsOf(name, __dirname + name.slice('.'.length)));
  return chunks.get(name);
}

// Global, as a chunk that loads after `jest.resetModules()` must find the same others.
globalThis[Symbol.for(`stylesnap.chunks ${__dirname}`)] = loadChunk;
module.exports = loadChunk;
