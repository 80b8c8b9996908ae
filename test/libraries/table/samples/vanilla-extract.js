import * as edited from '../../built/edited/vanilla-extract.js';
import * as moved from '../../built/moved/vanilla-extract.js';
import * as plain from '../../built/plain/vanilla-extract.js';
import { parse } from '../../support/flat.js';

export const raw = /__/;

export function mount(variant) {
  const { theme, note, bare } = { plain, moved, edited }[variant];
  return parse(`<p class="${theme} ${note}"><b class="${bare}"></b></p>`);
}
