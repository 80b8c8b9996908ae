import { createElement as h } from 'react';
import * as edited from '../../built/edited/stylex.out.js';
import * as moved from '../../built/moved/stylex.out.js';
import * as plain from '../../built/plain/stylex.out.js';
import { render } from '../../support/render.js';

export const raw = /\bx[\da-z]{5,7}\b|data-style-src/;
export const mount = (variant) => render(h('p', { plain, moved, edited }[variant].props));
