import { AssertionError } from '../../engine/input/assertion-error.js';
import { describeWithKind, pixels, type Quantity, toQuantity } from './quantity.js';

/** Browsers round boxes differently, so values this close are the same. */
const TOLERANCE = 0.5;

/** The words for a smaller and a larger value. */
const WORDS = {
  x: { verb: 'move', ways: ['left', 'right'], relations: ['left of', 'right of'] },
  y: { verb: 'move', ways: ['up', 'down'], relations: ['above', 'below'] },
  size: { verb: 'be', ways: ['smaller', 'bigger'], relations: ['smaller than', 'bigger than'] },
} as const;

const LESS = 0;
const MORE = 1;

export function fail(message: string | undefined, lines: readonly string[]): never {
  const text = lines.join('\n').replace(/^./, (letter) => letter.toUpperCase());
  throw new AssertionError(message ? `${message}: ${text}` : text);
}

/** The assertions of a position or a size. Each takes an optional message for its failure. */
export class Should<Expected> {
  constructor(private readonly subject: Quantity) {}

  /** `'none'` asserts that the element has no box. */
  equal(expected: Expected | number | 'none', message?: string): void {
    if (expected === 'none') return this.checkPresence(false, message);
    this.compare(expected, '', message, (excess) =>
      Math.abs(excess) <= TOLERANCE
        ? undefined
        : this.change(pixels(Math.abs(excess)), excess > 0 ? LESS : MORE),
    );
  }

  notEqual(expected: Expected | number | 'none', message?: string): void {
    if (expected === 'none') return this.checkPresence(true, message);
    this.compare(expected, 'anything but ', message, (excess) => {
      if (Math.abs(excess) > TOLERANCE) return undefined;
      return `${this.change('at least 1px', LESS)} or ${WORDS[this.subject.kind].ways[MORE]}`;
    });
  }

  beAbove(expected: Expected | number, message?: string): void {
    this.checkOrder('y', LESS, expected, message);
  }

  beBelow(expected: Expected | number, message?: string): void {
    this.checkOrder('y', MORE, expected, message);
  }

  beLeftOf(expected: Expected | number, message?: string): void {
    this.checkOrder('x', LESS, expected, message);
  }

  beRightOf(expected: Expected | number, message?: string): void {
    this.checkOrder('x', MORE, expected, message);
  }

  beSmallerThan(expected: Expected | number, message?: string): void {
    this.checkOrder('size', LESS, expected, message);
  }

  beBiggerThan(expected: Expected | number, message?: string): void {
    this.checkOrder('size', MORE, expected, message);
  }

  private checkOrder(kind: Quantity['kind'], way: 0 | 1, expected: unknown, message?: string): void {
    const relation = WORDS[kind].relations[way];
    if (kind !== this.subject.kind) {
      const possible = WORDS[this.subject.kind].relations.join(' or ');
      throw new TypeError(
        `Cannot ask whether ${describeWithKind(this.subject)} is ${relation} something. It can be ${possible} it.`,
      );
    }
    this.compare(expected, `${relation} `, message, (excess) => {
      const shortfall = (way === LESS ? excess : -excess) + TOLERANCE;
      return shortfall < 0 ? undefined : this.change(`at least ${Math.floor(shortfall) + 1}px`, way);
    });
  }

  private change(amount: string, way: 0 | 1): string {
    const { verb, ways } = WORDS[this.subject.kind];
    return `${verb} ${amount} ${ways[way]}`;
  }

  /** `judge` gets how far the subject is past the expected value, and says what must change, if anything. */
  private compare(
    expected: unknown,
    relation: string,
    message: string | undefined,
    judge: (excess: number) => string | undefined,
  ): void {
    const { subject } = this;
    const other = toQuantity(expected, subject.kind, () => `compare ${describeWithKind(subject)} with`);
    const [actual, wanted] = [subject.read(), other.read()];
    // Two hidden elements must not count as aligned, nor as apart.
    let problem = 'should be rendered';
    if (actual !== undefined && wanted !== undefined) {
      const change = judge(actual - wanted);
      if (!change) return;
      problem = `should ${change}`;
    } else if (actual !== undefined) problem = 'is compared with something that is not rendered';
    const source = typeof expected === 'number' ? '' : ` (${other.describe()})`;
    fail(message, [
      `${subject.describe()} ${problem}.`,
      `  Expected: ${wanted === undefined ? '' : relation}${show(wanted)}${source}`,
      `  Received: ${show(actual)}`,
    ]);
  }

  private checkPresence(isWanted: boolean, message: string | undefined): void {
    const actual = this.subject.read();
    if ((actual !== undefined) === isWanted) return;
    fail(message, [
      `${this.subject.describe()} should ${isWanted ? '' : 'not '}be rendered.`,
      `  Received: ${show(actual)}`,
    ]);
  }
}

function show(amount: number | undefined): string {
  return amount === undefined ? 'not rendered' : pixels(amount);
}
