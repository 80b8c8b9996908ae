import { ownEntry } from '../input/own-entry.js';
import { evaluateCondition, type FeatureTest, parseFeature } from './condition.js';
import { resolveRelative, type UnitSizes } from './resolve-relative.js';
import { every, MAYBE, NO, not, some, type Truth, truthOf, YES } from './truth.js';
import type { Dimension } from './units.js';
import {
  type Component,
  componentsOf,
  dimensionOf,
  keywordOf,
  printComponents,
  splitAt,
  withoutSpaces,
  word,
} from './value.js';

/** Media features by their CSS names, and the media `type`. Lengths are in pixels. */
export type Device = Readonly<Record<string, string | number>>;

const DEFAULT_DEVICE: Device = {
  type: 'screen',
  width: 1024,
  height: 768,
  resolution: 1,
  color: 8,
  'color-index': 0,
  monochrome: 0,
  grid: 0,
  hover: 'hover',
  pointer: 'fine',
  update: 'fast',
  scripting: 'enabled',
  'color-gamut': 'srgb',
  'device-posture': 'continuous',
  'horizontal-viewport-segments': 1,
  'vertical-viewport-segments': 1,
  '-webkit-transform-3d': 1,
  'display-mode': 'browser',
  'dynamic-range': 'standard',
  'forced-colors': 'none',
  'inverted-colors': 'none',
  'overflow-block': 'scroll',
  'overflow-inline': 'scroll',
  'prefers-color-scheme': 'light',
  'prefers-contrast': 'no-preference',
  'prefers-reduced-data': 'no-preference',
  'prefers-reduced-motion': 'no-preference',
  'prefers-reduced-transparency': 'no-preference',
};
const CHOICES: Readonly<Record<string, string>> = {
  type: 'screen print',
  orientation: 'landscape portrait',
  hover: 'hover none',
  pointer: 'fine coarse none',
  update: 'fast slow none',
  scripting: 'enabled initial-only none',
  'color-gamut': 'srgb p3 rec2020',
  'device-posture': 'continuous folded',
  'display-mode': 'browser fullscreen minimal-ui picture-in-picture standalone window-controls-overlay',
  'dynamic-range': 'standard high',
  'forced-colors': 'none active',
  'inverted-colors': 'none inverted',
  'overflow-block': 'scroll paged none',
  'overflow-inline': 'scroll none',
  'prefers-color-scheme': 'light dark',
  'prefers-contrast': 'no-preference more less custom',
  'prefers-reduced-data': 'no-preference reduce',
  'prefers-reduced-motion': 'no-preference reduce',
  'prefers-reduced-transparency': 'no-preference reduce',
};
/** A device with a later value also has the earlier ones. */
const RANKED_VALUES = ['srgb', 'p3', 'rec2020', 'standard', 'high'];

/** The keywords that a feature takes. Undefined for one that takes a quantity. */
export function choicesOf(feature: string): string[] | undefined {
  const name = feature.replace(/^any-/, '');
  return ownEntry(CHOICES, name)?.split(' ');
}

/** Fills in the features that were left out, and those that follow from others. */
export function completeDevice(given: Device = {}): Device {
  const device: Record<string, string | number> = { ...DEFAULT_DEVICE };
  for (const [name, value] of Object.entries(given))
    device[name] = typeof value === 'number' ? value : (quantityOf(value, {})?.number ?? value);
  const [width = 0, height = 0, resolution = 1] = [device.width, device.height, device.resolution].map(
    Number,
  );
  return {
    orientation: width > height ? 'landscape' : 'portrait',
    'aspect-ratio': width / height,
    'device-aspect-ratio': width / height,
    'device-width': width,
    'device-height': height,
    '-webkit-device-pixel-ratio': resolution,
    'any-hover': device.hover ?? '',
    'any-pointer': device.pointer ?? '',
    ...device,
  };
}

/** The sizes of the viewport units. Container units are left out, as they need layout. */
export function viewportOf(device: Device): UnitSizes {
  const [w, h] = [Number(device.width) / 100, Number(device.height) / 100];
  const sizes = Object.entries({ w, h, min: Math.min(w, h), max: Math.max(w, h) });
  return Object.fromEntries(
    ['v', 'sv', 'lv', 'dv'].flatMap((kind) => sizes.map(([axis, size]) => [kind + axis, () => size])),
  );
}

/** MAYBE when the answer depends on something that is not modelled. https://drafts.csswg.org/mediaqueries-5/#evaluating */
export function evaluateMedia(params: string, device: Device): Truth {
  if (params.trim() === '') return YES;
  return some(splitAt(',', componentsOf(params)), (query) => {
    let isModelled = true;
    const test = (term: Component): Truth => {
      const isFeature = term.type === 'function' && term.value === '';
      const tests = isFeature && parseFeature(printComponents(withoutSpaces(term.nodes)));
      if (!tests) return MAYBE;
      return every(tests, (feature) => {
        const truth = evaluateFeature(feature, device);
        isModelled &&= truth !== undefined;
        return truth ?? MAYBE;
      });
    };
    // What the browser itself does not understand is neither true nor false until the end, where it is false.
    const truth = evaluateQuery(query, device, test) ?? NO;
    return truth === MAYBE && isModelled ? NO : truth;
  });
}

function evaluateQuery(
  query: readonly Component[],
  device: Device,
  test: (term: Component) => Truth,
): Truth | undefined {
  const prefix = /^(?:not|only)$/.exec(keywordOf(query[0]))?.[0];
  const [type, joiner, ...condition] = prefix ? query.slice(1) : query;
  if (type?.type !== 'word') return evaluateCondition(query, test);
  const isMalformed =
    /^(?:not|only|and|or|layer)$|[^\w-]/.test(keywordOf(type)) ||
    (joiner && keywordOf(joiner) !== 'and') ||
    condition.some((term) => keywordOf(term) === 'or');
  const rest = joiner ? evaluateCondition(condition, test) : YES;
  if (isMalformed || rest === undefined) return undefined;
  const truth = Math.min(rest, truthOf(['all', device.type].includes(keywordOf(type))));
  return prefix === 'not' ? not(truth) : truth;
}

/** MAYBE for a test that Chromium does not understand, and undefined for one that only a real browser could answer. */
function evaluateFeature({ name, operator, value = '' }: FeatureTest, device: Device): Truth | undefined {
  const actual = ownEntry(device, name);
  if (actual === undefined)
    return /^(?:-(?:ms|o|moz)-|(?:min|max)-|device-pixel-ratio)/.test(name) ? MAYBE : undefined;
  if (!operator) return truthOf(![0, 'none', 'no-preference'].includes(actual));
  if (typeof actual === 'string') {
    if (operator !== '=' || !choicesOf(name)?.includes(value)) return MAYBE;
    const rank = RANKED_VALUES.indexOf(value);
    return truthOf(rank < 0 ? actual === value : RANKED_VALUES.indexOf(actual) >= rank);
  }
  const wanted = quantityOf(value, viewportOf(device));
  const unit = /width|height/.test(name) ? 'px' : name === 'resolution' ? 'dppx' : '';
  if (!wanted || /ch|ex|lh|ic|cap/.test(wanted.unit))
    return /\d(?:r?(?:ch|ex|lh|ic|cap))/.test(value) ? undefined : MAYBE;
  if (wanted.unit !== unit && !(wanted.number === 0 && unit === 'px')) return MAYBE;
  return truthOf(
    actual === wanted.number ? operator.includes('=') : operator.includes(actual < wanted.number ? '<' : '>'),
  );
}

/** A length in pixels, a resolution in dppx, a number or a ratio. In a query, an em is the default font size. */
function quantityOf(value: string, viewport: UnitSizes): Dimension | undefined {
  const resolved = resolveRelative(value, { sizes: { ...viewport, em: () => 16, rem: () => 16 } });
  const [, dividend = '', divisor = '1'] = /^([+-]?[\d.]+[a-z]*)(?: \/ ([\d.]+))?$/.exec(resolved) ?? [];
  const dimension = dimensionOf(word(dividend));
  return dimension && { ...dimension, number: dimension.number / Number(divisor) };
}
