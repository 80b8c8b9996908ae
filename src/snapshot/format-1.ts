// Where format 1 differs from format 2. Users have snapshots in it, so what it prints must never change.
import { readAsFormat1 } from '../engine/rules/format-1-reading.js';
import { cssModules, readModuleName } from '../engine/names/libraries/css-modules.js';
import { emotion } from '../engine/names/libraries/emotion.js';
import { fela } from '../engine/names/libraries/fela.js';
import { jss } from '../engine/names/libraries/jss.js';
import { react } from '../engine/names/libraries/react.js';
import { stylable } from '../engine/names/libraries/stylable.js';
import { styledComponents } from '../engine/names/libraries/styled-components.js';
import { readVueName, vue } from '../engine/names/libraries/vue.js';
import { isWordlike } from '../engine/names/libraries/wordlike.js';
import type { Format } from './format.js';

const REACT_ID = /:r[\da-v]+:|«r[\da-v]+»|(?<![\dA-Za-z])_r_[\da-v]+_/g;

export const FORMAT_1: Format = {
  // It knows eight libraries, so it leaves the names, themes and `<style>` tags of the others as they are.
  libraries: [
    fela,
    stylable,
    emotion,
    styledComponents,
    jss,
    // Any eight digits after the name of keyframes are a scope.
    { ...vue, originOf: (kind, name) => readVueName(kind, name, () => true) },
    // A size, as in `icon_set__16x16`, is a hash.
    {
      ...cssModules,
      originOf: (kind, name) =>
        readModuleName(kind, name, (part) => isWordlike(part) || /^\d\d?$/.test(part)),
    },
    // React's ids are looked for in attributes, but not in classes.
    {
      ...react,
      originOf: (kind, name) => (kind === 'id' && name.match(REACT_ID)?.[0] === name ? {} : undefined),
    },
  ],
  trustsSources: false,
  // An inserted rule is as the DOM library prints it, which loses declarations that repeat a property.
  reading: readAsFormat1,
  ids: REACT_ID,
  renamesIdsInCss: false,
  keepsVariantsAfterBase: false,
  omittedAttributes: new Set(),
  rewriteNode: () => undefined,
};
