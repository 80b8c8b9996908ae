import type { Library } from './library.js';

const COUNTED_ID = /(?<![\dA-Za-z])cl-\d+(?![\dA-Za-z])/g;

/** `createUniqueId()` gives `cl-0`, `cl-1` and so on. Solid's build for development marks the global object. */
export const solid: Library = {
  name: 'Solid',
  shapes: [],
  originOf: (kind, name) =>
    kind === 'id' && name.search(COUNTED_ID) >= 0 && 'Solid$$' in globalThis
      ? { ids: COUNTED_ID }
      : undefined,
};
