import type { Library } from './library.js';

/**
 * What `useId` returns in React 18, 19.1 and later. It counts on through a test file. The last form may follow a word,
 * as in `tip_r_0_`, but not stand between two, as in `user_r_name_x`.
 */
const ID = /:r[\da-v]+:|«r[\da-v]+»|(?<![\dA-Za-z])_r_[\da-v]+_|_r_[\da-v]{1,3}_(?![\dA-Za-z])/g;

export const react: Library = {
  name: "React's useId",
  shapes: [new RegExp(ID.source)],
  ids: ID,
  originOf: (kind, name) => (kind !== 'scope' && name.search(ID) >= 0 ? { ids: ID } : undefined),
};
