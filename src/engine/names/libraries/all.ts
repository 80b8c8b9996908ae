import { angular } from './angular.js';
import { antDesign } from './ant-design.js';
import { cssModules } from './css-modules.js';
import { emotion } from './emotion.js';
import { fela } from './fela.js';
import { goober } from './goober.js';
import { griffel } from './griffel.js';
import { jss } from './jss.js';
import type { Library } from './library.js';
import { linaria } from './linaria.js';
import { mantine } from './mantine.js';
import { react } from './react.js';
import { reactNativeWeb } from './react-native-web.js';
import { solid } from './solid.js';
import { stylable } from './stylable.js';
import { styledComponents } from './styled-components.js';
import { styledJsx } from './styled-jsx.js';
import { stylex } from './stylex.js';
import { svelte } from './svelte.js';
import { vanillaExtract } from './vanilla-extract.js';
import { vue } from './vue.js';

/** In the order that they are asked. Where two could claim a name, the one with the stricter pattern comes first. */
export const LIBRARIES: readonly Library[] = [
  fela,
  stylable,
  antDesign,
  emotion,
  styledComponents,
  jss,
  angular,
  styledJsx,
  svelte,
  mantine,
  vue,
  cssModules,
  vanillaExtract,
  griffel,
  goober,
  reactNativeWeb,
  linaria,
  stylex,
  react,
  solid,
];
