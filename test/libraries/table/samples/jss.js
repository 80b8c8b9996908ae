import { create } from 'jss';
import preset from 'jss-preset-default';
import { parse } from '../../support/flat.js';
import { WEIGHTS } from '../variants.mjs';

export const raw = /note-\d/;

export function mount(variant) {
  const { classes } = create(preset())
    .createStyleSheet({ note: { fontWeight: WEIGHTS[variant] } })
    .attach();
  return parse(`<p class="${classes.note}"></p>`);
}
