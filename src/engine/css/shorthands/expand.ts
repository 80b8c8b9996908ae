import {
  describeLonghand,
  isCustomProperty,
  isKnownProperty,
  longhandsOf,
  standardName,
} from '../properties.js';
import { hasBadVariable } from '../bad-variable.js';
import { acceptsValue } from '../grammar/accepts.js';
import {
  type Component,
  componentsOf,
  hasSubstitution,
  isCssWideKeyword,
  keywordOf,
  printComponents,
} from '../value.js';
import {
  expandAnimation,
  expandAnimationRange,
  expandImageLayers,
  expandPosition,
  expandTimeline,
  expandTransition,
} from './layers.js';
import {
  expandColumns,
  expandContainer,
  expandFlex,
  expandGrid,
  expandGridPlacement,
  expandGridTemplate,
  expandListStyle,
} from './layout.js';
import { type Expander, inAnyOrder } from './parts.js';
import {
  expandBorder,
  expandBorderImage,
  expandBox,
  expandPair,
  expandRadius,
  expandToAll,
} from './sides.js';
import {
  expandFont,
  expandFontSynthesis,
  expandFontVariant,
  expandTextBox,
  expandWhiteSpace,
} from './text.js';

const EXPANDERS: readonly [RegExp, Expander][] = [
  [/^(?:(?:scroll-)?(?:margin|padding)|inset|border-(?:color|style|width)|corner-shape)$/, expandBox],
  [/^(?:(?:scroll-)?(?:margin|padding)|inset)-(?:block|inline)$/, expandPair],
  [/^(?:border-(?:block|inline)-(?:color|style|width)|border-spacing|corner-.*-shape)$/, expandPair],
  [/^(?:gap|overflow|overscroll-behavior|place-\w+|contain-intrinsic-size|interest-delay)$/, expandPair],
  [/^border(?:-(?:top|right|bottom|left|(?:block|inline)(?:-start|-end)?))?$/, expandBorder],
  [/^(?:(?:column-|row-)?rule|-webkit-border-(?:before|after|start|end))$/, expandBorder],
  [/^border-radius$/, expandRadius],
  [/^(?:border-image|-webkit-mask-box-image)$/, expandBorderImage],
  [/^(?:marker|rule-(?:break|color|style|width))$/, expandToAll],
  [/^(?:outline|flex-flow|text-(?:wrap|decoration|emphasis)|-webkit-text-stroke)$/, inAnyOrder],
  [/^(?:background|mask)$/, expandImageLayers],
  [/^(?:background|mask)-position$/, expandPosition],
  [/^transition$/, expandTransition],
  [/^animation$/, expandAnimation],
  [/^animation-range$/, expandAnimationRange],
  [/^(?:scroll|view)-timeline$/, expandTimeline],
  [/^flex$/, expandFlex],
  [/^grid-(?:row|column|area)$/, expandGridPlacement],
  [/^grid-template$/, expandGridTemplate],
  [/^grid$/, expandGrid],
  [/^container$/, expandContainer],
  [/^columns$/, expandColumns],
  [/^list-style$/, expandListStyle],
  [/^font$/, expandFont],
  [/^font-variant$/, expandFontVariant],
  [/^font-synthesis$/, expandFontSynthesis],
  [/^text-box$/, expandTextBox],
  [/^white-space$/, expandWhiteSpace],
];

/** Keywords that only the old name of a property takes, and what they mean under the new one. */
const OLD_KEYWORDS = new Map([
  ['page-break: always', 'page'],
  ['-webkit-column-break: always', 'column'],
  ['-webkit-mask-composite: source-over', 'add'],
  ['-webkit-mask-composite: source-out', 'subtract'],
  ['-webkit-mask-composite: source-in', 'intersect'],
  ['-webkit-mask-composite: xor', 'exclude'],
]);

/**
 * The value of each longhand, or why there is none: a browser drops the declaration (`invalid`),
 * it waits for a `var()` (`pending`), or this form of the shorthand is not modelled (`unsupported`).
 */
export type Expansion = ReadonlyMap<string, string> | 'invalid' | 'pending' | 'unsupported';

/** A `!` that starts neither `!important` nor `<!--`. Not even a `var()` makes such a value valid. */
function isStrayMark(component: Component, index: number, all: readonly Component[]): boolean {
  return keywordOf(component) === '!' && keywordOf(all[index - 1]) !== '<';
}

export function expand(property: string, value: string): Expansion {
  const longhands = longhandsOf(property);
  if (!isKnownProperty(property) || property === '--' || hasBadVariable(value)) return 'invalid';
  if (isCustomProperty(property) || isCssWideKeyword(value))
    return new Map(longhands.map((name) => [name, value]));
  const components = componentsOf(value);
  const [only = property] = longhands;
  const isShorthand = longhands.length > 1 || property === 'all';
  if (components.some(isStrayMark)) return 'invalid';
  if (hasSubstitution(components)) return isShorthand ? 'pending' : new Map([[only, value]]);
  if (property === 'all' || components.length === 0) return 'invalid';
  if (!isShorthand) {
    const renamed = OLD_KEYWORDS.get(`${property.replace(/-(?:before|after)$/, '')}: ${value.toLowerCase()}`);
    return renamed || acceptsValue(only, components) ? new Map([[only, renamed ?? value]]) : 'invalid';
  }

  const name = standardName(property);
  const expander = EXPANDERS.find(([pattern]) => pattern.test(name))?.[1];
  const parts = expander ? expander(components, longhands) : 'unsupported';
  if (parts === 'unsupported') return parts;
  if (
    !parts ||
    [...parts].some(([longhand, part]) => longhands.includes(longhand) && !acceptsValue(longhand, part))
  )
    return 'invalid';
  return new Map(
    longhands.map((longhand) => {
      const part = parts.get(longhand);
      return [longhand, part ? printComponents(part) : (describeLonghand(longhand)?.initial ?? 'initial')];
    }),
  );
}
