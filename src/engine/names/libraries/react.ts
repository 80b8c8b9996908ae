import type { Library } from './library.js';

// What `useId` returns in React 18, 19.1 and later. It counts on through a test file, in base 32.
const FORMS = [
  // Tailwind's variants stand between colons too: `md:rtl:pl-2`, `dark:required:p-0`.
  /:r(?:(?!tl)[\da-v]{1,2}|\d[\da-v]{2,3}):/,
  /«r[\da-v]+»/,
  /(?<![\dA-Za-z])_r_[\da-v]+_/,
  // The id may follow a word, as in `tip_r_0_`, but not stand between two, as in `pad_r_10_px`.
  /_r_[\da-v]{1,3}_(?![\dA-Za-z])/,
];
const ID = new RegExp(FORMS.map(({ source }) => source).join('|'), 'g');

export const react: Library = {
  name: "React's useId",
  shapes: FORMS,
  ids: ID,
  originOf: (kind, name) => (kind !== 'scope' && name.search(ID) >= 0 ? { ids: ID } : undefined),
};
