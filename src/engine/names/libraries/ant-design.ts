import { classesInText, type Evidence, type Library } from './library.js';

// The scope class, which each element of Ant Design has. Keyframes add their name to it.
const SCOPE = /^(css-(dev-only-do-not-override-)?[\da-z]{3,7})(?:-(.+))?$/;
// A themed provider's class holds React's id, without the characters that a class cannot have.
const THEME = /^css-var-(?:_r_[\da-v]+_|«r[\da-v]+»|-?r(?:[\da-v]|\d[\da-v]{1,2})-?)$/;

/** In production the scope has the shape of an Emotion class, so a rule must vouch for it. */
function readScope(name: string, evidence: Evidence): { rest: string | undefined } | undefined {
  const [, scope = '', isDevelopment, rest] = SCOPE.exec(name) ?? [];
  return isDevelopment || (scope !== 'css-var' && evidence.has(scope)) ? { rest } : undefined;
}

export const antDesign: Library = {
  name: 'Ant Design',
  shapes: [/^css-dev-only-do-not-override-[\da-z]+(?:-|$)/],
  owns: (attributes) => 'data-css-hash' in attributes,
  injectsOnUse: true,
  evidenceOf: ({ stylesheet }) =>
    stylesheet.rules.flatMap(({ selectorList }) => classesInText(selectorList.text).slice(0, 1)),
  originOf(kind, name, evidence) {
    if (kind === 'class' && name !== 'css-var-root' && THEME.test(name)) return { isScope: true };
    const found = (kind === 'class' || kind === 'keyframes') && readScope(name, evidence);
    if (!found || (kind === 'class') !== (found.rest === undefined)) return undefined;
    return kind === 'class' ? { isScope: true } : { name: found.rest };
  },
  /** The tag of a theme's tokens, or of a component's, names the class that they are declared on. */
  isTheme: ({ selectorList, declarations }, attributes) =>
    classesInText(selectorList.text).includes(attributes['data-token-hash'] ?? '') &&
    declarations.every(({ property }) => property.startsWith('--')),
};
