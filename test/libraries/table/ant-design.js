import { createElement as h } from 'react';
import { render } from '../support/render.js';
import { WEIGHTS } from './variants.mjs';

/** The sample for either version. */
export function antDesignSample(Button, ConfigProvider) {
  return {
    raw: /css-dev-only|css-var-_r|--ant-purple/,
    mount(variant) {
      const theme = { components: { Button: { fontWeight: WEIGHTS[variant] } } };
      return render(h(ConfigProvider, { theme }, h(Button, { type: 'primary' }, 'Pay')));
    },
  };
}
