// Where format 1 differs from format 2. Users have snapshots in it, so what it prints must never change.
import { asFirstReleaseRead } from '../sheets/first-release-reading.js';
import { cssModules, readModuleName } from '../sheets/libraries/css-modules.js';
import { emotion } from '../sheets/libraries/emotion.js';
import { fela } from '../sheets/libraries/fela.js';
import { jss } from '../sheets/libraries/jss.js';
import { react } from '../sheets/libraries/react.js';
import { stylable } from '../sheets/libraries/stylable.js';
import { styledComponents } from '../sheets/libraries/styled-components.js';
import { readVueName, vue } from '../sheets/libraries/vue.js';
import { isWordlike } from '../sheets/libraries/wordlike.js';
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
  reading: asFirstReleaseRead,
  ids: REACT_ID,
  renamesIdsInCss: false,
  keepsVariantsAfterBase: false,
  omittedAttributes: new Set(),
  rewriteNode: () => undefined,
};
