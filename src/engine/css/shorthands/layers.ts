import { matchDefinition } from '../grammar/accepts.js';
import { describeLonghand } from '../properties.js';
import { type Component, componentsOf, keywordOf, splitAt } from '../value.js';
import { COMMA, type Expander, inAnyOrder, type Parts, referTo, withDefaults, zip } from './parts.js';

/** The longhands that take one value however many layers there are. */
const UNLAYERED = /^(?:background-color|animation-timeline|animation-range-.*)$/;

type LayerExpander = (
  layer: readonly Component[],
  longhands: readonly string[],
  isLast: boolean,
) => Parts | undefined;

/** A comma-separated list, in which each longhand gets one item from every layer. */
function layered(expandLayer: LayerExpander): Expander {
  return (components, longhands) => {
    const layers = splitAt(',', components).map((layer, index, all) =>
      expandLayer(layer, longhands, index === all.length - 1),
    );
    if (!layers.every((layer) => layer !== undefined)) return undefined;
    const lists = longhands.map((longhand) => {
      if (UNLAYERED.test(longhand) && longhands.length > 2) return layers.at(-1)?.get(longhand);
      const initial = componentsOf(describeLonghand(longhand)?.initial ?? '');
      return layers.flatMap((layer) => [COMMA, ...(layer.get(longhand) ?? initial)]).slice(1);
    });
    return zip(longhands, lists);
  };
}

const prefixed = (prefix: string, names: string): string[] =>
  names.split(' ').map((name) => `${prefix}-${name}`);

// The longhand that takes any name comes last, so that keywords go to the others first.
export const expandTransition: Expander = layered((layer) => {
  const parts = inAnyOrder(layer, prefixed('transition', 'duration delay timing-function behavior property'));
  return isNamedTooEarly(layer, parts, 'transition-property') ? undefined : parts;
});

/** A browser reads from left to right, so a keyword is a name only once its own longhand is taken. */
function isNamedTooEarly(layer: readonly Component[], parts: Parts | undefined, longhand: string): boolean {
  const name = parts?.get(longhand) ?? [];
  return [...(parts ?? [])].some(
    ([other, [value]]) =>
      value && name[0] && layer.indexOf(value) > layer.indexOf(name[0]) && inAnyOrder(name, [other]),
  );
}

export const expandAnimation: Expander = layered((layer) => {
  const names = 'duration delay timing-function iteration-count direction fill-mode play-state name';
  const parts = inAnyOrder(layer, prefixed('animation', names));
  return isNamedTooEarly(layer, parts, 'animation-name') ? undefined : parts;
});

export const expandAnimationRange: Expander = layered((layer, longhands) => {
  const parts = matchDefinition(`${referTo(longhands).join(' ')}?`, layer);
  const [name] = parts?.get('animation-range-start') ?? [];
  return withDefaults(parts, {
    'animation-range-end': name && /^[a-z-]+$/.test(keywordOf(name)) ? [name] : undefined,
  });
});

export const expandTimeline: Expander = layered((layer, longhands) => {
  const [name, ...others] = referTo(longhands);
  return matchDefinition(`${name} [${others.join(' || ')}]?`, layer);
});

/** Only a background's position may have three components. */
function positionOf(x: string, y: string): string {
  const [horizontal, vertical] = ['[left | right]', '[top | bottom]'];
  const offset = x.startsWith('background') ? '<lp>?' : '<lp>';
  const center = x.startsWith('background') ? '| center' : '';
  return `[${x}=[${horizontal} <lp>] && ${y}=[${vertical} ${offset} ${center}]
    | ${x}=[${horizontal} ${offset} ${center}] && ${y}=[${vertical} <lp>]
    | ${x}=<x> ${y}=<y> | ${y}=[${vertical} | center] ${x}=[${horizontal} | center] | ${x}=<x> | ${y}=<y>]`;
}

function centered(parts: Parts | undefined, x: string, y: string): Parts | undefined {
  return parts?.has(x) || parts?.has(y) ? withDefaults(parts, { [x]: 'center', [y]: 'center' }) : parts;
}

export const expandPosition: Expander = layered((layer, [x = '', y = '']) =>
  centered(matchDefinition(positionOf(x, y), layer), x, y),
);

/** `background` and `mask`. One box sets both the origin and the clip. */
export const expandImageLayers: Expander = layered((layer, longhands, isLast) => {
  const [image = '', x = '', y = '', size = '', ...others] = longhands;
  const terms = referTo([image, ...others.filter((name) => isLast || name !== 'background-color')]);
  const parts = matchDefinition(`${positionOf(x, y)} [/ <'${size}'>]? || ${terms.join(' || ')}`, layer);
  const [origin = '', clip = ''] = ['origin', 'clip'].map((name) => image.replace('image', name));
  const isOnBorder = parts?.get(clip)?.some((box) => keywordOf(box) === 'border-area');
  return withDefaults(centered(parts, x, y), {
    [clip]: parts?.get(origin),
    [origin]: isOnBorder ? 'border-box' : undefined,
  });
});
