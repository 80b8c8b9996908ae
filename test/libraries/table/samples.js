import * as angular from './samples/angular.js';
import * as antDesign5 from './samples/ant-design-5.js';
import * as antDesign6 from './samples/ant-design-6.js';
import * as cssModules from './samples/css-modules.js';
import * as emotion from './samples/emotion.js';
import * as fela from './samples/fela.js';
import * as fluentUi from './samples/fluent-ui.js';
import * as goober from './samples/goober.js';
import * as griffel from './samples/griffel.js';
import * as jss from './samples/jss.js';
import * as linaria from './samples/linaria.js';
import * as lit from './samples/lit.js';
import * as mantine from './samples/mantine.js';
import * as reactNativeWeb from './samples/react-native-web.js';
import * as stylable from './samples/stylable.js';
import * as styledComponents from './samples/styled-components.js';
import * as styledJsx from './samples/styled-jsx.js';
import * as stylex from './samples/stylex.js';
import * as svelte from './samples/svelte.js';
import * as tailwind from './samples/tailwind.js';
import * as vanillaExtract from './samples/vanilla-extract.js';
import * as vue from './samples/vue.js';

/**
 * One sample for each library, by the name of its file. `mount(variant)` renders a tree, `raw` finds what must not be
 * printed, and `target(tree)`, if there is one, picks the element that has the font weight.
 */
export const SAMPLES = Object.entries({
  angular,
  'ant-design-5': antDesign5,
  'ant-design-6': antDesign6,
  'css-modules': cssModules,
  emotion,
  fela,
  'fluent-ui': fluentUi,
  goober,
  griffel,
  jss,
  linaria,
  lit,
  mantine,
  'react-native-web': reactNativeWeb,
  stylable,
  'styled-components': styledComponents,
  'styled-jsx': styledJsx,
  stylex,
  svelte,
  tailwind,
  'vanilla-extract': vanillaExtract,
  vue,
});
