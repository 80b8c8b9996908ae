import { oncePer } from '../css/once-per.js';
import { splitClasses, type TreeElement } from '../tree/element.js';

interface Patch {
  tag?: string;
  classes?: readonly string[];
  parent?: TreeElement;
  children?: readonly TreeElement[];
  readonly attributes: Map<string, string | undefined>;
  /** Pseudo-classes that are forced on or off, by their key. */
  readonly forced: Map<string, boolean>;
  /** Imagined places among siblings, by the `:nth-*` name that counts them. */
  readonly positions: Map<string, number>;
}

const placesIn = oncePer(
  (siblings: readonly TreeElement[]) => new Map(siblings.map((element, index) => [element, index])),
);

function placeAmong(siblings: readonly TreeElement[], element: TreeElement): number {
  return siblings.length < 16 ? siblings.indexOf(element) : (placesIn(siblings).get(element) ?? -1);
}

/** A tree as a modifier imagines it. The user's tree is only read; every change is a patch on the side. */
export class PatchedTree {
  /** Whether a modifier has said where the focus is, so that the real one no longer counts. */
  hasOwnFocus: boolean = false;
  private readonly patches = new Map<TreeElement, Patch>();

  /** What selector matching has worked out about this tree. Any patch empties it. */
  readonly matchResults: Map<unknown, unknown> = new Map();

  patch(element: TreeElement): Patch {
    this.matchResults.clear();
    let patch = this.patches.get(element);
    if (!patch) {
      patch = { attributes: new Map(), forced: new Map(), positions: new Map() };
      this.patches.set(element, patch);
    }
    return patch;
  }

  tag(element: TreeElement): string {
    return this.patches.get(element)?.tag ?? element.tag;
  }

  classes(element: TreeElement): readonly string[] {
    return this.patches.get(element)?.classes ?? element.classes;
  }

  attribute(element: TreeElement, name: string): string | undefined {
    const patch = this.patches.get(element);
    if (patch?.classes && name === 'class') return patch.classes.join(' ');
    return patch?.attributes.has(name) ? patch.attributes.get(name) : element.attribute(name);
  }

  has(element: TreeElement, name: string): boolean {
    return this.attribute(element, name) !== undefined;
  }

  isPatched(element: TreeElement, attribute: string): boolean {
    return this.patches.get(element)?.attributes.has(attribute) ?? false;
  }

  setAttribute(element: TreeElement, name: string, value: string | undefined): void {
    if (name === 'class') this.patch(element).classes = splitClasses(value);
    else this.patch(element).attributes.set(name, value);
  }

  forced(element: TreeElement, key: string): boolean | undefined {
    return this.patches.get(element)?.forced.get(key);
  }

  /** Whether any element is forced into a state. */
  forcesAny(key: string): boolean {
    return [...this.patches.values()].some(({ forced }) => forced.get(key));
  }

  position(element: TreeElement, counter: string): number | undefined {
    return this.patches.get(element)?.positions.get(counter);
  }

  parent(element: TreeElement): TreeElement | undefined {
    return this.patches.get(element)?.parent ?? element.parent;
  }

  /** The element that this one inherits from, across slots and shadow roots. */
  flatParent(element: TreeElement): TreeElement | undefined {
    return element.slot ?? this.parent(element) ?? element.root.host;
  }

  children(element: TreeElement): readonly TreeElement[] {
    return this.patches.get(element)?.children ?? element.children;
  }

  siblings(element: TreeElement): readonly TreeElement[] {
    const parent = this.parent(element);
    const patched = parent && this.patches.get(parent)?.children;
    return patched && placeAmong(patched, element) >= 0 ? patched : element.siblings;
  }

  /** The sibling just before or just after an element. */
  neighbour(element: TreeElement, step: -1 | 1): TreeElement | undefined {
    const siblings = this.siblings(element);
    return siblings[placeAmong(siblings, element) + step];
  }

  /** Nearest first. */
  *ancestors(element: TreeElement): Generator<TreeElement> {
    for (let ancestor = this.parent(element); ancestor; ancestor = this.parent(ancestor)) yield ancestor;
  }

  /** In tree order. */
  *descendants(element: TreeElement): Generator<TreeElement> {
    const pending = this.children(element).toReversed();
    for (let next = pending.pop(); next; next = pending.pop()) {
      yield next;
      for (const child of this.children(next).toReversed()) pending.push(child);
    }
  }

  /** The nearest of the element and its ancestors that passes a test. */
  closest(element: TreeElement, test: (candidate: TreeElement) => boolean): TreeElement | undefined {
    return test(element) ? element : [...this.ancestors(element)].find(test);
  }

  /** The elements that a combinator leads to, going rightwards in a selector. */
  following(element: TreeElement, combinator: string): Iterable<TreeElement> {
    if (combinator === ' ') return this.descendants(element);
    if (combinator === '>') return this.children(element);
    const siblings = this.siblings(element);
    const next = placeAmong(siblings, element) + 1;
    return siblings.slice(next, combinator === '+' ? next + 1 : undefined);
  }

  /** The elements that a combinator leads to, going leftwards in a selector. Nearest first. */
  preceding(element: TreeElement, combinator: string): TreeElement[] {
    if (combinator === ' ') return [...this.ancestors(element)];
    if (combinator === '>') return [this.parent(element)].filter((parent) => parent !== undefined);
    const siblings = this.siblings(element);
    const index = placeAmong(siblings, element);
    return siblings.slice(combinator === '+' ? Math.max(0, index - 1) : 0, index).reverse();
  }
}
