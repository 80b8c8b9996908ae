import { classesInText, type Library } from './library.js';

// 32 bits in decimal from Babel, and 64 in hexadecimal from Next.js. Keyframes put their name before it.
const SCOPE = /^(?:(.+)-)?(jsx-[\da-f]+)$/;
const LONG = /^jsx-(?:\d{6,10}|[\da-f]{13,16})$/;

export const styledJsx: Library = {
  name: 'styled-jsx',
  shapes: [/(?:^|-)jsx-(?:\d{8,10}|[\da-f]{14,16})$/],
  owns: (attributes) => 'data-styled-jsx' in attributes || Boolean(attributes.id?.startsWith('__jsx-')),
  injectsOnUse: true,
  evidenceOf: ({ stylesheet }) =>
    stylesheet.rules.flatMap(({ selectorList }) => classesInText(selectorList.text)),
  originOf(kind, name, evidence) {
    const [, written, scope] = SCOPE.exec(name) ?? [];
    if (!scope || !(LONG.test(scope) || evidence.has(scope))) return undefined;
    if (kind === 'keyframes') return { name: written };
    return kind === 'class' && written === undefined ? { isScope: true } : undefined;
  },
};
