import * as edited from '../../built/edited/vite.js';
import * as moved from '../../built/moved/vite.js';
import * as plain from '../../built/plain/vite.js';
import { parse } from '../../support/flat.js';

export const raw = /_note_|_fade_/;
export const mount = (variant) => parse(`<p class="${{ plain, moved, edited }[variant].classes.note}"></p>`);
