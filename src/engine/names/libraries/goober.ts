import { isListed, type Library, namesShaped } from './library.js';

/** A name is `go` and 32 bits in decimal. */
export const goober: Library = {
  name: 'goober',
  shapes: [/^go\d{7,10}$/],
  owns: ({ id }) => id === '_goober',
  injectsOnUse: true,
  evidenceOf: (sheet) => namesShaped(/^go\d+$/, sheet),
  originOf(kind, name, evidence) {
    const isLong = (kind === 'class' || kind === 'keyframes') && /^go\d{7,10}$/.test(name);
    return isLong || isListed(kind, name, evidence) ? {} : undefined;
  },
};
