import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { toolOfName } from '../../../src/reports/lint/name-shapes.ts';

test.each([
  [
    'CSS Modules',
    '_title_3f9a1c _title_1x2ab_12 Card_title__a1B2c Card-module__title___2abCd page-module__E0kJGG__main title___3xK9z styles_root__1hiof570',
  ],
  [
    'Stylable',
    'button1234567890__root button987654321--disabled card3021456789---size-5-large --card1234567890-gap',
  ],
  [
    'styled-components',
    'kQzTwe sc-bdVaJa sc-htpNat Button-sc-1h74p5n-0 Card__Title-sc-abcdef-2 sc-7f3a9b1c-0',
  ],
  ['Emotion', 'css-1x2y3z css-1q2w3e4-MuiButton-root css-vkdybf animation-1f8k2za'],
  ['JSS', 'jss12 makeStyles-root-4 PrivateSwitchBase-input-7 button-0-2-1 WithStyles(Card)-root-3'],
  ['Vue', 'data-v-7ba5bd90'],
  ['Svelte', 'svelte-1abc2de svelte-1abc2de-fade'],
  ['styled-jsx', 'jsx-2947163892 fade-jsx-2947163892'],
  ['Ant Design', 'css-dev-only-do-not-override-1x2y3z'],
  ['Angular', '_ngcontent-a-c1234567 _nghost-ng-c98 _ngcontent-a-c12_fade'],
  ['Mantine', 'm_77c9d27d __m__-_r_1_ mantine-k3j9x0q2z-label'],
  ['vanilla-extract', '--color-ink__1hiof571'],
  ['Griffel', 'f1x2y3z4 ___1a2b3c4_5d6e7f8 fui-FluentProvider_r_0_'],
  ['goober', 'go2947163892'],
  ['StyleX', 'x1mi9bte x1mi9bte-B'],
  ['Linaria', 'mocked-styled-3 --n1x2y3z4-0'],
  ['React Native Web', 'r-color-1x2y3z r-1x2y3z4'],
  ["React's useId", 'tip-_r_1f_ :r0:'],
])('knows the names of %s', (tool, names) => {
  for (const name of names.split(' ')) expect(toolOfName(name), name).toBe(tool);
});

test('passes our placeholders and names that people write', () => {
  const names = `c0 c1--registered c2--ranking-first k0 --v0 --card-gap player_root data-v-0 emotion-0 id0
    card__title card__title--large card_body__title site_nav__item2 my_card--isOpen my_grid--col12 my_text--2xl
    my_card__h1Title my_link__length my_icon--arrow-up _private _row_header _card_facade css-grid css-module css-3d
    css-class1 animation-fade animation-bounce animation-500ms animation-delay-2 sc-button sc-ion-button-h sc-header-1
    MuiGrid-grid-xs-12 Grid-col-6 date-2020-01-02 hover:bg-red-500 w-1/2 h1__title svelte-select data-v-align`;
  expect(names.split(/\s+/).filter(toolOfName)).toEqual([]);
});

test('passes every class and custom property of Bootstrap', () => {
  const css = readFileSync(
    createRequire(import.meta.url).resolve('bootstrap/dist/css/bootstrap.css'),
    'utf8',
  );
  const names = [...new Set(css.match(/(?<=\.)[a-z][\w-]+|--[\w-]+/g))];
  expect(names.length).toBeGreaterThan(2000);
  expect(names.filter(toolOfName)).toEqual([]);
});
