import { MantineProvider, TextInput } from '@mantine/core';
import '@mantine/core/styles/Input.css';
import { createElement as h } from 'react';
import { render } from '../../support/render.js';
import { WEIGHTS } from '../variants.mjs';

window.matchMedia ??= () => ({ matches: false, addEventListener() {}, removeEventListener() {} });

export const raw = /m_[\da-f]{6}|__m__|="mantine-[\da-z]{9}\b|<style/;
export const target = (tree) => tree.querySelector('.mantine-TextInput-root');

export function mount(variant) {
  const input = h(TextInput, { label: 'Name', fw: { base: WEIGHTS[variant], xl: 900 } });
  return render(h('form', null, h(MantineProvider, null, input)));
}
