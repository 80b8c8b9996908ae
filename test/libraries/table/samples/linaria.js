import { createElement as h } from 'react';
import * as edited from '../../built/edited/linaria.out.js';
import * as moved from '../../built/moved/linaria.out.js';
import * as plain from '../../built/plain/linaria.out.js';
import { render } from '../../support/render.js';

export const raw = /mocked-styled|\b[nb](?=[a-z]*\d)[\da-z]{5,7}\b/;

export function mount(variant) {
  const { Note, Bare } = { plain, moved, edited }[variant];
  return render(h(Note, { $ink: 'navy' }, h(Bare)));
}
