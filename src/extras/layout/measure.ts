import { describeArgument, describeWithKind, type Quantity, toQuantity } from './quantity.js';
import { Should } from './should.js';

const OFFSET_WORDS = {
  x: ['left of', 'right of'],
  y: ['above', 'below'],
  size: ['less than', 'more than'],
};

abstract class Measure<Self> {
  constructor(protected readonly quantity: Quantity) {}

  get should(): Should<Self> {
    return new Should(this.quantity);
  }

  /** Further down, further right or bigger. */
  plus(amount: Size | number): Self {
    return this.offset(amount, 1);
  }

  minus(amount: Size | number): Self {
    return this.offset(amount, -1);
  }

  times(factor: number): Self {
    if (!Number.isFinite(factor))
      throw new TypeError(`times takes a number, not ${describeArgument(factor)}.`);
    const { kind, read, describe } = this.quantity;
    return this.derive({
      kind,
      read: combine(
        read,
        () => factor,
        (a, b) => a * b,
      ),
      describe: () => `${Number(factor.toPrecision(4))} times ${describe()}`,
    });
  }

  protected abstract derive(quantity: Quantity): Self;

  private offset(amount: unknown, sign: 1 | -1): Self {
    if (typeof amount === 'number' && amount < 0) return this.offset(-amount, sign > 0 ? -1 : 1);
    const { kind, read, describe } = this.quantity;
    const other = toQuantity(amount, 'size', () => `change ${describe()} by`);
    return this.derive({
      kind,
      read: combine(read, other.read, (a, b) => a + sign * b),
      describe: () => `${other.describe()} ${OFFSET_WORDS[kind][sign > 0 ? 1 : 0]} ${describe()}`,
    });
  }
}

/** An x or a y, counted from the top left corner of the page. */
export class Position extends Measure<Position> {
  /** The distance to another position on the same axis. */
  to(end: Position | number, nickname?: string): Size {
    const start = this.quantity;
    const other = toQuantity(end, start.kind, () => `measure from ${describeWithKind(start)} to`);
    return new Size({
      kind: 'size',
      read: combine(start.read, other.read, (a, b) => Math.abs(a - b)),
      describe: () =>
        nickname ? `'${nickname}'` : `the distance from ${start.describe()} to ${other.describe()}`,
    });
  }

  protected derive(quantity: Quantity): Position {
    return new Position(quantity);
  }
}

/** A width, a height or a distance. */
export class Size extends Measure<Size> {
  protected derive(quantity: Quantity): Size {
    return new Size(quantity);
  }
}

type Read = Quantity['read'];

function combine(first: Read, second: Read, operate: (a: number, b: number) => number): Read {
  return () => {
    const [a, b] = [first(), second()];
    return a === undefined || b === undefined ? undefined : operate(a, b);
  };
}
