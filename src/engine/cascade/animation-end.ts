import { longhandsOf } from '../css/properties.js';
import { type Condition, isCondition, type Keyframes } from '../css/stylesheet.js';
import { unescapeCss } from '../css/identifier.js';
import { canonicalValue } from '../css/same-value.js';
import { componentsOf, printComponents, splitAt } from '../css/value.js';
import { VISIBILITY_PROPERTIES } from '../css/visibility-properties.js';
import { stylesIn } from '../rules/style-set.js';
import type { TreeElement } from '../tree/element.js';
import { expansionOf } from './candidate.js';
import { type Setter, settersOf } from './setters.js';

interface Animated {
  valueOf(longhand: string): string | undefined;
  readonly isOn: (condition: Condition) => boolean;
}

/**
 * The keyframe declaration that holds a longhand once the element's animations have ended.
 * https://drafts.csswg.org/css-animations/#animation-fill-mode
 */
export function endOfAnimations(
  element: TreeElement,
  longhand: string,
  animated: Animated,
): Setter | undefined {
  const listOf = (name: string): string[] =>
    splitAt(',', componentsOf(animated.valueOf(`animation-${name}`) ?? '')).map(printComponents);
  const names = listOf('name');
  for (let index = names.length - 1; index >= 0; index--) {
    const settingOf = (name: string): string => {
      const list = listOf(name);
      return list[index % list.length]?.toLowerCase() ?? '';
    };
    const keyframes = keyframesNamed(names[index] ?? '', element, animated);
    const end = keyframes && endOf(settingOf);
    const setter = keyframes?.steps
      .filter(({ selector }) => selector.split(', ').some((offset) => percentOf(offset) === end))
      .flatMap(({ declarations }) => settersOf(declarations, longhand))
      .findLast(({ declaration }) => !declaration.isImportant && expansionOf(declaration) !== 'invalid');
    if (setter) return setter;
  }
  return undefined;
}

/** A quick test that spares most look-ups the cascade for `animation-name`. */
export function mayBeAnimated({ root }: TreeElement, longhand: string): boolean {
  if (longhand.startsWith('animation') || longhand === 'direction' || longhand === 'writing-mode')
    return false;
  const { animatedProperties } = stylesIn(root);
  if (VISIBILITY_PROPERTIES.has(longhand)) return animatedProperties.has(longhand);
  for (const property of animatedProperties)
    if (property === longhand || longhandsOf(property).includes(longhand)) return true;
  return false;
}

function keyframesNamed(written: string, { root }: TreeElement, { isOn }: Animated): Keyframes | undefined {
  if (written.toLowerCase() === 'none') return undefined;
  const styles = stylesIn(root);
  const layers = styles.layerOrder(isOn);
  return styles.keyframes
    .get(unescapeCss(written.replace(/^(["'])(.*)\1$/, '$2')))
    ?.filter(
      ({ atName, blocks }) => /^(?:-webkit-)?key/.test(atName) && blocks.filter(isCondition).every(isOn),
    )
    .toSorted((a, b) => layers.rankOf(a.layer) - layers.rankOf(b.layer))
    .at(-1);
}

/** The offset at which an animation rests, as it has ended or is paused. Undefined if it runs on, or does not fill. */
function endOf(settingOf: (name: string) => string): number | undefined {
  const count = Number(settingOf('iteration-count').replace('infinite', 'Infinity'));
  const fills = (side: string): boolean => [side, 'both'].includes(settingOf('fill-mode'));
  const secondsOf = (name: string): number =>
    Number.parseFloat(canonicalValue(`animation-${name}`, settingOf(name)));
  // How many times it has played through.
  const played =
    settingOf('play-state') === 'paused' ? -secondsOf('delay') / secondsOf('duration') : Infinity;
  const isOver = !(played < count);
  if (settingOf('timeline') !== 'auto' || (isOver ? !fills('forwards') : played < 0 && !fills('backwards')))
    return undefined;
  const progress = isOver ? count : Math.max(0, played);
  const round = isOver ? Math.max(0, Math.ceil(progress) - 1) : Math.floor(progress);
  const direction = settingOf('direction');
  const isBackwards =
    direction.endsWith('reverse') !== (direction.startsWith('alternate') && round % 2 === 1);
  return 100 * (isBackwards ? round + 1 - progress : progress - round);
}

function percentOf(offset: string): number {
  const keyword = offset.toLowerCase();
  return keyword === 'from' ? 0 : keyword === 'to' ? 100 : Number.parseFloat(offset);
}
