import { createElement as h } from 'react';
import { StyleSheet, Text } from 'react-native-web';
import { render } from '../../support/render.js';
import { WEIGHTS } from '../variants.mjs';

export const raw = /\b(?:css|r)-/;

export function mount(variant) {
  const { note } = StyleSheet.create({
    note: { fontWeight: String(WEIGHTS[variant]), animationKeyframes: [{ to: { opacity: 0 } }] },
  });
  return render(h(Text, { style: note }, 'Hi'));
}
