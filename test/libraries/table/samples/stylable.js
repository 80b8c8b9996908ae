import * as edited from '../../built/edited/stylable/note.st.css.js';
import * as moved from '../../built/moved/stylable/note.st.css.js';
import * as plain from '../../built/plain/stylable/note.st.css.js';
import { parse } from '../../support/flat.js';

export const raw = /note\d/;

export function mount(variant) {
  const { st, classes } = { plain, moved, edited }[variant];
  return parse(`<p class="${st(classes.root, { open: true })}"></p>`);
}
