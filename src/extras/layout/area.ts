import { type Axis, type Box, scrollOf } from './box.js';
import { Position, Size } from './measure.js';
import { describeArgument } from './quantity.js';
import { fail } from './should.js';

/** How an `Area` is measured and named. `box` gives nothing while the element is not rendered. */
export interface AreaSource {
  page(this: void): Document;
  box(this: void): Box | undefined;
  name(this: void): string;
}

/** A rectangle on the page. Its edges are measured when an assertion runs, not when they are named. */
export class Area {
  constructor(protected readonly source: AreaSource) {}

  get top(): Position {
    return this.position('y', 'top edge', (box) => box.top);
  }

  get right(): Position {
    return this.position('x', 'right edge', (box) => box.right);
  }

  get bottom(): Position {
    return this.position('y', 'bottom edge', (box) => box.bottom);
  }

  get left(): Position {
    return this.position('x', 'left edge', (box) => box.left);
  }

  /** Halfway between left and right. */
  get center(): Position {
    return this.position('x', 'center', (box) => (box.left + box.right) / 2);
  }

  /** Halfway between top and bottom. */
  get middle(): Position {
    return this.position('y', 'middle', (box) => (box.top + box.bottom) / 2);
  }

  get width(): Size {
    return this.size('width', (box) => box.right - box.left);
  }

  get height(): Size {
    return this.size('height', (box) => box.bottom - box.top);
  }

  private position(kind: Axis, title: string, pick: (box: Box) => number): Position {
    const { source } = this;
    const read = (): number | undefined => {
      const box = source.box();
      return box && pick(box) + scrollOf(source.page(), kind);
    };
    return new Position({ kind, read, describe: () => `the ${title} of ${source.name()}` });
  }

  private size(title: string, pick: (box: Box) => number): Size {
    const { source } = this;
    const read = (): number | undefined => {
      const box = source.box();
      return box && pick(box);
    };
    return new Size({ kind: 'size', read, describe: () => `the ${title} of ${source.name()}` });
  }
}

type RenderedAssertion = (expected: Rendered | boolean, message?: string) => void;

/** Whether any of an element is painted, and the edges of the part that is. */
export class Rendered extends Area {
  constructor(private readonly element: AreaSource) {
    super({ ...element, name: () => `the rendered part of ${element.name()}` });
  }

  get should(): { readonly equal: RenderedAssertion; readonly notEqual: RenderedAssertion } {
    return {
      equal: (expected, message) => this.check(expected, true, message),
      notEqual: (expected, message) => this.check(expected, false, message),
    };
  }

  private check(expected: unknown, isSame: boolean, message: string | undefined): void {
    const other = expected instanceof Rendered ? expected.element : undefined;
    if (!other && typeof expected !== 'boolean') {
      throw new TypeError(
        `Compare rendered with true, false or another element's rendered, not with ${describeArgument(expected)}.`,
      );
    }
    const given = other ? other.box() !== undefined : expected;
    const isWanted = given === isSame;
    if ((this.element.box() !== undefined) === isWanted) return;
    const reason = other ? `, as ${other.name()} is${given ? '' : ' not'}` : '';
    fail(message, [`${this.element.name()} should ${isWanted ? '' : 'not '}be rendered${reason}.`]);
  }
}
