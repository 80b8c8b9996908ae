import { jsx, keyframes } from '@emotion/react';
import { render } from '../../support/render.js';
import { WEIGHTS } from '../variants.mjs';

export const raw = /css-|animation-/;

export function mount(variant) {
  const fade = keyframes`to { opacity: 0; }`;
  return render(jsx('p', { css: { fontWeight: WEIGHTS[variant], animation: `${fade} 1s` } }));
}
