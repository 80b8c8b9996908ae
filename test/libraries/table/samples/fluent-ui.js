import { Button } from '@fluentui/react-button';
import { FluentProvider } from '@fluentui/react-provider';
import { webLightTheme } from '@fluentui/react-theme';
import { createElement as h } from 'react';
import { render } from '../../support/render.js';
import { WEIGHTS } from '../variants.mjs';

export const raw = /___|_r_|colorPaletteRed|(?<!#)\b[fr](?=[a-z]*\d)[\da-z]{5,7}\b/;
export const target = (tree) => tree.firstChild;

export function mount(variant) {
  const theme = { ...webLightTheme, fontWeightSemibold: WEIGHTS[variant] };
  return render(h(FluentProvider, { theme }, h(Button, null, 'Pay')));
}
