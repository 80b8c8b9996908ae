import type { Matchers as StylesnapMatchers } from '../matchers/matchers.js';
import { register } from './register.js';

declare global {
  // For @types/jest, Vitest 3 and 4, and Rstest.
  namespace jest {
    // oxlint-disable-next-line no-unused-vars -- the parameters must repeat those of @types/jest
    interface Matchers<R, T = {}> extends StylesnapMatchers<R> {}
  }
  // For Vitest 5, whose assertions no longer extend Jest's.
  namespace Chai {
    interface Assertion extends StylesnapMatchers<void> {}
  }
}

// For @jest/globals.
declare module 'expect' {
  interface Matchers<R extends void | Promise<void>> extends StylesnapMatchers<R> {}
}

// With no `process`, as in a browser, styled-components writes to the CSSOM, which respells values (`#f00` as `rgb()`).
// This is its switch for writing text, as it does in tests under Node.
if (typeof process === 'undefined')
  (globalThis as { SC_DISABLE_SPEEDY?: boolean }).SC_DISABLE_SPEEDY ??= true;

// An ES module under Jest with `injectGlobals: false` can reach `expect` only through the CommonJS entry.
const jestOfModule = (import.meta as { jest?: { requireActual(name: string): unknown } }).jest;
if (jestOfModule) jestOfModule.requireActual('stylesnap/setup');
else register();
