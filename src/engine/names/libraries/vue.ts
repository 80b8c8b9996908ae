import type { NameOrigin } from '../source-names.js';
import type { Library, NameKind } from './library.js';

// Slotted content has the scope with `-s` after it.
const SCOPE = /^data-v-([\da-f]{8})(-s)?$/;

/** `isScope` tells whether a hash at the end of a name of keyframes is a component's. */
export function readVueName(
  kind: NameKind,
  name: string,
  isScope: (hash: string) => boolean,
): NameOrigin | undefined {
  if (kind === 'scope') {
    const [, hash, suffix = ''] = SCOPE.exec(name) ?? [];
    return hash ? { scope: { id: `data-v-${hash}`, prefix: 'data-v-', suffix } } : undefined;
  }
  if (kind === 'keyframes') {
    const [, written, hash = ''] = /^(.+)-([\da-f]{8})$/.exec(name) ?? [];
    return written && isScope(hash) ? { name: written } : undefined;
  }
  if (kind !== 'property') return undefined;
  // `v-bind(tone)` is `--2a6e4b18-tone` in development, and a hash alone in production.
  const [isBound, expression] = /^--(?:[\da-f]{8}-(.+)|v?[\da-f]{8})$/.exec(name) ?? [];
  return isBound ? { name: expression && `v-${expression}` } : undefined;
}

export const vue: Library = {
  name: 'Vue',
  shapes: [/^data-v-[\da-f]{8}(?:-s)?$/],
  // Digits alone may be a date.
  originOf: (kind, name, _, others) =>
    readVueName(kind, name, (hash) => /\D/.test(hash) || others.rulesNaming(`data-v-${hash}`).length > 0),
};
