import { createElement as h } from 'react';
import { keyframes, styled } from 'styled-components';
import { render } from '../../support/render.js';
import { WEIGHTS } from '../variants.mjs';

export const raw = /sc-|\b[a-z]+[A-Z]\w*/;

export function mount(variant) {
  const fade = keyframes`to { opacity: 0; }`;
  return render(h(styled.p`font-weight: ${WEIGHTS[variant]}; animation: ${fade} 1s;`));
}
