// With `injectGlobals: false`, Jest offers `expect` through this module alone. Outside Jest it does not load.
function loadJestGlobals() {
  try {
    return require('@jest/globals');
  } catch {
    return undefined;
  }
}

const jestGlobals = loadJestGlobals();

// `jest` is in a module's scope only when Jest will inject its globals.
if (jestGlobals && !jestGlobals.expect && typeof jest === 'undefined') {
  throw new Error(
    'stylesnap/setup cannot run from `setupFiles` with `injectGlobals: false`: Jest has not made `expect` yet, ' +
      'and will not make it global. Move it to `setupFilesAfterEnv`.',
  );
}

// `automock` would mock this package's own files. Once their loader is there, nothing asks `require` for them.
const requireActual = jestGlobals?.jest.requireActual ?? require;
requireActual('./dist/cjs/load-chunk.js');
requireActual('./dist/cjs/register.js').register(jestGlobals?.expect);
