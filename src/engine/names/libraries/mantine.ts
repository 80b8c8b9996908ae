import type { Library } from './library.js';

// Nine random characters of base 36. Any guess at what is a word would now and then let one through.
const ID = /(?<![\w-])mantine-(?!container|component)[\da-z]{9}(?![\dA-Za-z])/g;
const PREBUILT = /^m_[\da-f]{1,8}$/;
// The class of responsive props holds React's id, without its colons.
const RESPONSIVE = /^__m__-./;

export const mantine: Library = {
  name: 'Mantine',
  shapes: [/^m_[\da-f]{7,8}$/, RESPONSIVE, /^mantine-([\da-z]{9})(?:-|$)/],
  owns: (attributes) => 'data-mantine-styles' in attributes,
  ids: ID,
  originOf(kind, name) {
    if (kind === 'id') return name.search(ID) >= 0 ? { ids: ID } : undefined;
    if (kind !== 'class' && kind !== 'keyframes') return undefined;
    return RESPONSIVE.test(name) || (name.length > 8 && PREBUILT.test(name)) ? {} : undefined;
  },
  /** A short hash could be a utility, such as `m_10`, but then Mantine's readable class does not follow it. */
  readClassList: (classes) =>
    classes.flatMap((name, at) =>
      name.length > 5 && PREBUILT.test(name) && /^(?:mantine-|m_)/.test(classes[at + 1] ?? '')
        ? [[name, {}]]
        : [],
    ),
};
