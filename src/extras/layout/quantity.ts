import type { Axis } from './box.js';

/** A number of pixels, read from the page each time that it is needed. */
export interface Quantity {
  readonly kind: Axis | 'size';
  /** Undefined when an element that it depends on is not rendered. */
  read(this: void): number | undefined;
  /** Only a failure needs the words, so they are put together late. */
  describe(this: void): string;
}

const KIND_NAMES = { x: 'an x position', y: 'a y position', size: 'a size' };

/** Reads an argument that must be a number, or a position or size of the given kind. */
export function toQuantity(value: unknown, kind: Quantity['kind'], use: () => string): Quantity {
  if (typeof value === 'number' && Number.isFinite(value))
    return { kind, read: () => value, describe: () => pixels(value) };
  const quantity = (value as { quantity?: Quantity } | undefined)?.quantity;
  if (quantity?.kind === kind) return quantity;
  const given = quantity ? describeWithKind(quantity) : describeArgument(value);
  throw new TypeError(`Cannot ${use()} ${given}. Give ${KIND_NAMES[kind]} or a number of pixels.`);
}

export function describeWithKind({ describe, kind }: Quantity): string {
  return `${describe()} (${KIND_NAMES[kind]})`;
}

export function describeArgument(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export function pixels(amount: number): string {
  return `${Math.round(amount * 100) / 100}px`;
}
