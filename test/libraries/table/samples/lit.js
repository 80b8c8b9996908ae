import { css, html, LitElement } from 'lit';
import { parse } from '../../support/flat.js';
import { WEIGHTS } from '../variants.mjs';

for (const [variant, weight] of Object.entries(WEIGHTS)) {
  customElements.define(
    `note-${variant}`,
    class extends LitElement {
      static styles = css`p { font-weight: ${weight}; }`;
      render() {
        return html`<p>${'Hi'}</p>`;
      }
    },
  );
}

export const raw = /lit\$\d/;

export async function mount(variant) {
  const host = parse(`<note-${variant}></note-${variant}>`);
  await host.updateComplete;
  return host.shadowRoot.querySelector('p');
}
