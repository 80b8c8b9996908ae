import { choicesOf, completeDevice, type Device } from '../engine/css/device.js';
import type { ContainerSize } from '../engine/cascade/container-query.js';
import { chosenDevice } from '../engine/css/chosen-device.js';
import { checkKeys } from '../engine/input/check-keys.js';
import { didYouMean } from '../engine/input/near-names.js';
import { printArgument } from './print-argument.js';

const QUANTITY = /^[\d.]+(?:px|r?em|in|cm|mm|pt|x|dppx|dpi|dpcm|\s*\/\s*[\d.]+)?$/;

/** The device that a test describes, on top of a `base`. A feature or a value that does not exist throws. */
export function readDevice(given: Device = {}, base: Device = chosenDevice().features): Device {
  checkKeys(given, Object.keys(completeDevice()), 'The device', 'feature');
  for (const [feature, value] of Object.entries(given)) {
    const choices = choicesOf(feature);
    if (choices ? choices.includes(String(value)) : QUANTITY.test(String(value))) continue;
    throw new TypeError(
      `The device's ${feature} takes ${choices?.join(', ') ?? 'a number'}, not ${printArgument(value)}.` +
        didYouMean(String(value), choices ?? []),
    );
  }
  return completeDevice({ ...base, ...given });
}

/** The size that a test gives for container queries. */
export function readContainer(given: ContainerSize = {}): ContainerSize {
  if (typeof given === 'string')
    throw new TypeError(
      `toHaveCssStyle takes the container's size, such as { container: { width: 600 } }, not a query.`,
    );
  checkKeys(given, ['width', 'height'], 'The container', 'size');
  const sizes = Object.entries(given).filter(([, size]) => size !== undefined);
  for (const [name, size] of sizes) {
    if (!Number.isFinite(size) || size < 0)
      throw new TypeError(`The container's ${name} takes a number of pixels, not ${printArgument(size)}.`);
  }
  return Object.fromEntries(sizes);
}
