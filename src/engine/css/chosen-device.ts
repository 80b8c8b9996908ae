import type { Device } from './device.js';

const KEY: unique symbol = Symbol.for('stylesnap.device');
const globals = globalThis as { [KEY]?: { features: Device } };

/** What a test gave to `setDevice`. It is global, so that it outlives `resetModules` and both builds share it. */
export function chosenDevice(): { features: Device } {
  return (globals[KEY] ??= { features: {} });
}
