import fc from 'fast-check';
import { expect, test } from 'vitest';
import { html, print } from '../../../src/index.ts';

// Each spells a 32-bit hash as a library does, and gives the tag and the rule that the library writes for it.
const base36 = (number) => number.toString(36);
const LIBRARIES = [
  ['Ant Design', (hash) => `css-${base36(hash)}`, 'data-css-hash="a"', ':where(&).ant-btn'],
  ['Svelte', (hash) => `svelte-${base36(hash)}`, 'id="svelte-1a"', 'p&'],
  ['styled-jsx', (hash) => `jsx-${hash}`, 'data-styled-jsx', 'p&'],
  ['goober', (hash) => `go${hash}`, 'id="_goober"', '&'],
  ['Griffel', (hash) => `f${base36(hash)}`, 'data-make-styles-bucket="d"', '&'],
  ['StyleX', (hash) => `x${base36(hash)}`, 'data-stylex', '&:not(#\\#)'],
  ['React Native Web', (hash) => `r-top-${base36(hash)}`, 'id="react-native-stylesheet"', '&'],
  ['vanilla-extract', (hash) => `card_root__${base36(hash)}0`, 'data-package="a" data-file="b"', '&'],
  ['Linaria', (hash) => `r${base36(hash)}`, 'data-vite-dev-id="/a.wyw-in-js.css"', '&'],
  ['Mantine', (hash) => `m_${hash.toString(16)}`, '', '&', 'mantine-Card-root'],
];

test.each(LIBRARIES)(
  "any hash of %s's is found beside its rule",
  (_, spell, attributes, selector, next = '') => {
    fc.assert(
      fc.property(fc.noBias(fc.integer({ min: 36 ** 5, max: 2 ** 32 - 1 })), (hash) => {
        const name = spell(hash);
        const sheet = `<style ${String(attributes)}>${selector.replace('&', `.${name}`)}{top:0}</style>`;
        expect(print(html(`${sheet}<p class="${name} ${String(next)}">`), { format: 2 })).not.toContain(name);
      }),
      { seed: 1, numRuns: 200 },
    );
  },
);
