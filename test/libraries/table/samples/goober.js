import { css, keyframes } from 'goober';
import { parse } from '../../support/flat.js';
import { WEIGHTS } from '../variants.mjs';

export const raw = /go\d/;

export function mount(variant) {
  const fade = keyframes`to { opacity: 0; }`;
  return parse(`<p class="${css({ fontWeight: WEIGHTS[variant], animation: `${fade} 1s` })}"></p>`);
}
