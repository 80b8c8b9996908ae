import type { Cascade } from '../engine/cascade/cascade.js';
import type { TreeElement } from '../engine/tree/element.js';
import { PlainValues } from './plain-values.js';

const INHERITED = /^(?:visibility|pointer-events)$/;

/** What author styles give to the `QUERIED_LONGHANDS` of an element, directly or by inheritance. */
export class AuthorValues {
  private readonly inherited = new Map<string, Map<TreeElement, string | undefined>>();
  readonly plain: PlainValues;

  constructor(readonly cascade: Cascade) {
    this.plain = new PlainValues(cascade);
  }

  /** Undefined where no author style gives a value. */
  valueOf(
    element: TreeElement,
    name: string,
    own: string | undefined = this.plain.valueOf(element, name),
  ): string | undefined {
    if (own === undefined) return this.resolve(element, name);
    const { parent } = element;
    if (own !== '' || !parent || !INHERITED.test(name)) return own || undefined;
    const known = this.inherited.get(name) ?? new Map<TreeElement, string | undefined>();
    if (!known.has(parent)) this.inherited.set(name, known.set(parent, this.valueOf(parent, name)));
    return known.get(parent);
  }

  private resolve(element: TreeElement, name: string): string | undefined {
    const { value, from } = this.cascade.computed.compute(element, name);
    if (!from || value === undefined) return undefined;
    if (name !== 'opacity') return value.toLowerCase();
    if (!/^[\d.]+$/.test(value)) return this.cascade.absolute.valueOf(element, name);
    // jest-dom knows a transparent element by the text `0` alone.
    return Number(value) === 0 ? '0' : value;
  }
}
