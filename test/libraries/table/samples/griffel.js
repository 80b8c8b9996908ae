import { makeResetStyles, makeStyles, mergeClasses } from '@griffel/react';
import { createElement as h } from 'react';
import { render } from '../../support/render.js';
import { WEIGHTS } from '../variants.mjs';

export const raw = /___|(?<!#)\b[fr](?=[a-z]*\d)[\da-z]{5,7}\b/;

export function mount(variant) {
  const useBase = makeResetStyles({ display: 'block', float: 'left' });
  const useStyles = makeStyles({
    note: {
      fontWeight: WEIGHTS[variant],
      animationName: { to: { opacity: 0 } },
      ':hover': { order: 1 },
      '@media print': { order: 2 },
    },
  });
  return render(h(() => h('p', { className: mergeClasses('own', useBase(), useStyles().note) })));
}
