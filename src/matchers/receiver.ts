import { usage } from '../engine/cascade/usage.js';
import { checkTreeDepth } from '../engine/input/limits.js';
import { type TreeElement, topElementsOf } from '../engine/tree/element.js';
import { withComponentRendered } from '../engine/tree/enzyme.js';
import { readTree } from '../engine/tree/read-tree.js';

/** The one element that a matcher was given. Anything else throws, so that `.not` cannot pass by accident. */
export function elementOf(received: unknown, matcher: string): TreeElement {
  const tree = readTree(withComponentRendered(received));
  const elements = tree ? topElementsOf(tree) : [];
  const element = elements[0];
  if (element && elements.length === 1) {
    // The page's own `html`, `body` and container are no part of the tree.
    for (let depth = -2, next: TreeElement | undefined = element; next; next = next.parent)
      checkTreeDepth(depth++);
    usage().listener?.met(elements);
    return element;
  }
  const found = tree ? `a ${tree.name} with ${elements.length || 'no'} elements` : describe(received);
  throw new TypeError(`${matcher} needs one element, but received ${found}.${hintFor(received)}`);
}

function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (Array.isArray(value)) return `an array of ${value.length}`;
  return typeof value === 'object'
    ? `an object (${value.constructor?.name ?? 'no prototype'})`
    : `a ${typeof value}`;
}

function hintFor(value: unknown): string {
  if (value === null || value === undefined) return ' Did the query find nothing?';
  if (typeof value !== 'object') return '';
  if ('then' in value) return ' Await it first.';
  return 'container' in value ? ' Pass an element of what was rendered, such as container.firstChild.' : '';
}
