import type { Device } from '../css/device.js';
import { evaluateMedia } from '../css/media.js';
import type { Condition } from '../css/stylesheet.js';
import { isSupported } from '../css/supports.js';
import { type Truth, truthOf } from '../css/truth.js';

/** Whether Chromium on a device switches an at-rule on. */
export function isOnForDevice({ kind, params }: Condition, device: Device): Truth {
  return kind === 'media'
    ? evaluateMedia(params, device)
    : truthOf(kind === 'supports' && isSupported(params));
}
