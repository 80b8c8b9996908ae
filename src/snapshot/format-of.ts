import { FORMAT_2, type Format } from './format.js';
import { FORMAT_1 } from './format-1.js';
import type { SnapshotOptions } from './options.js';

export function formatOf({ format }: SnapshotOptions): Format {
  return format === 1 ? FORMAT_1 : FORMAT_2;
}
