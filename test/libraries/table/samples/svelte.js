import * as edited from '../../built/edited/svelte.js';
import * as moved from '../../built/moved/svelte.js';
import * as plain from '../../built/plain/svelte.js';
import { newContainer } from '../../support/flat.js';

export const raw = /svelte-|"c\d+-text/;

export function mount(variant) {
  const built = { plain, moved, edited }[variant];
  const target = newContainer();
  built.mount(built.default, { target });
  built.flushSync();
  return target.firstElementChild;
}
