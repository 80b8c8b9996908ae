import { classesInText, type Library } from './library.js';
import { isWordlike } from './wordlike.js';

// The scope class. Keyframes add their name to it.
const SCOPE = /^(svelte-([\da-z]{3,7}))(?:-(.+))?$/;
const COUNTED_ID = /^c\d+(?![\dA-Za-z])/g;

/** `$props.id()` gives `c1`, `c2` and so on, and keeps its count on the window. */
function wasCounted(id: string): boolean {
  const next = (globalThis as { window?: { __svelte?: { uid?: number } } }).window?.__svelte?.uid ?? 0;
  return Number(id.match(COUNTED_ID)?.[0].slice(1)) < next;
}

export const svelte: Library = {
  name: 'Svelte',
  shapes: [/^svelte-([\da-z]{5,7})(?:-.+)?$/],
  owns: ({ id = '' }, file) => /^svelte-[\da-z]+$/.test(id) || file.endsWith('.svelte'),
  // A `:global(.svelte-select)` stands alone, but a scope is added to something.
  evidenceOf: ({ stylesheet }, { id = '' }) => [
    id,
    ...stylesheet.rules.flatMap(({ selectorList }) =>
      (selectorList.text.match(/(?:[\w\])]|:where\()\.svelte-[\da-z]+/g) ?? []).flatMap(classesInText),
    ),
  ],
  originOf(kind, name, evidence) {
    if (kind === 'id') return wasCounted(name) ? { ids: COUNTED_ID } : undefined;
    const [, scope, hash = '', rest] = SCOPE.exec(name) ?? [];
    if (!scope || !(evidence.has(scope) || (hash.length > 4 && !isWordlike(hash)))) return undefined;
    if (kind === 'keyframes') return { name: rest };
    return kind === 'class' && rest === undefined ? { isScope: true } : undefined;
  },
};
