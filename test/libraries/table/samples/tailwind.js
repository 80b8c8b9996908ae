import { registerSheet } from 'stylesnap';
import * as edited from '../../built/edited/tailwind.js';
import * as moved from '../../built/moved/tailwind.js';
import * as plain from '../../built/plain/tailwind.js';
import { parse } from '../../support/flat.js';

let remove;
afterEach(() => remove?.());

// It generates no names, and its theme must stay out.
export const raw = /:root/;

export function mount(variant) {
  remove?.();
  remove = registerSheet({ css: { plain, moved, edited }[variant].default });
  return parse('<p class="text-note hover:p-4"></p>');
}
