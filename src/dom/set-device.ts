import { chosenDevice } from '../engine/css/chosen-device.js';
import type { Device } from '../engine/css/device.js';
import { readDevice } from '../matchers/device.js';
import { simulatedWindow } from './answer-on-import.js';

const FIRST: unique symbol = Symbol.for('stylesnap.firstSize');
/** The members of a window that show a media feature. */
const MEMBERS = { innerWidth: 'width', innerHeight: 'height', devicePixelRatio: 'resolution' };

/** The window's size before any test changed it, which a runner's config may have set. Call it once at set-up. */
export function firstSizeOf(window: Window): Device {
  const page: Document & { [FIRST]?: Device } = window.document;
  page[FIRST] ??= Object.fromEntries(
    Object.keys(MEMBERS).map((member) => [member, Reflect.get(window, member)]),
  );
  return page[FIRST];
}

/**
 * Sets the device for `getComputedStyle`, `matchMedia`, `innerWidth` and `toHaveCssStyle`, and fires `resize` and
 * `change`. Features that are left out have their defaults, so `setDevice()` restores them all.
 */
export function setDevice(features: Readonly<Record<string, string | number>> = {}): void {
  const device = readDevice(features, {});
  chosenDevice().features = { ...features };
  const window = simulatedWindow();
  if (!window) return;
  const first = firstSizeOf(window);
  for (const [member, feature] of Object.entries(MEMBERS)) {
    const value = feature in features ? device[feature] : first[member];
    Reflect.defineProperty(window, member, { value, writable: true, configurable: true, enumerable: true });
  }
  window.dispatchEvent(new (window as unknown as typeof globalThis).Event('resize'));
}
