import { createRenderer } from 'fela';
import { render } from 'fela-dom';
import { parse } from '../../support/flat.js';
import { WEIGHTS } from '../variants.mjs';

const renderer = createRenderer();
render(renderer);

export const raw = /\.[a-z] /;
export const mount = (variant) =>
  parse(`<p class="${renderer.renderRule(() => ({ fontWeight: WEIGHTS[variant], order: 1 }))}"></p>`);
