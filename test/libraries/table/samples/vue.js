import { mount as mountVue } from '@vue/test-utils';
import * as edited from '../../built/edited/vite.js';
import * as moved from '../../built/moved/vite.js';
import * as plain from '../../built/plain/vite.js';

export const raw = /[\da-f]{8}/;
export const mount = (variant) =>
  mountVue({ plain, moved, edited }[variant].Note, { attachTo: document.body });
