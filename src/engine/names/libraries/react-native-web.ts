import { isListed, type Library, namesShaped } from './library.js';

// `css-` starts a component's base class, and `r-` an atomic one. The word before the hash is gone in production.
const HASHED = /^(?:css|r)-(?:[A-Za-z]+-)?1?[\da-z]{3,6}$/;

export const reactNativeWeb: Library = {
  name: 'React Native Web',
  shapes: [/^(?:css|r)-[a-z][A-Za-z]+-(1?[\da-z]{6})$/, /^r-(1?[\da-z]{6})$/],
  owns: ({ id }) => id === 'react-native-stylesheet',
  injectsOnUse: true,
  evidenceOf: (sheet) => namesShaped(HASHED, sheet),
  originOf: (kind, name, evidence) => (isListed(kind, name, evidence) ? {} : undefined),
};
