import { chosenDevice } from '../engine/css/chosen-device.js';
import { completeDevice, type Device } from '../engine/css/device.js';

const chosen = chosenDevice();
let last: { features: Device; width: number; height: number; device: Device } | undefined;

/** The chosen device, at the size that the window has now. It is the same object until one of those changes. */
export function deviceOf({ innerWidth: width, innerHeight: height }: Window): Device {
  const { features } = chosen;
  if (last?.features === features && last.width === width && last.height === height) return last.device;
  // A test may have assigned anything.
  const size = Object.entries({ width, height }).filter(([, pixels]) => Number.isFinite(pixels));
  last = { features, width, height, device: completeDevice({ ...features, ...Object.fromEntries(size) }) };
  return last.device;
}
