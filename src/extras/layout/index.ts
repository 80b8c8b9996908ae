export { type LayoutElement, layoutOf } from './element.js';
export { createFrame, type Frame } from './frame.js';
export type { FrameOptions } from './load-frame.js';
export type { Position, Size } from './measure.js';
