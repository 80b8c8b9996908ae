import { ownEntry } from '../input/own-entry.js';
import { quantityOf } from './media-quantity.js';
import type { UnitSizes } from './resolve-relative.js';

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
