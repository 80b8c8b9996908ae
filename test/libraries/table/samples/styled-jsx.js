import { createElement as h } from 'react';
import * as edited from '../../built/edited/styled-jsx.js';
import * as moved from '../../built/moved/styled-jsx.js';
import * as plain from '../../built/plain/styled-jsx.js';
import { render } from '../../support/render.js';

export const raw = /jsx-/;
export const mount = (variant) => render(h({ plain, moved, edited }[variant].Note, { order: 1 }));
