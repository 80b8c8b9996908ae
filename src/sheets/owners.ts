import type { SheetOwner } from './sheet-text.js';
import { DomWatch } from './watch/dom-watch.js';

export function isOwner(node: Node | null): node is SheetOwner {
  const name = (node as Partial<Element> | null)?.localName;
  return name === 'style' || name === 'link';
}

/** The `<style>` and `<link>` elements that a node is or holds, in tree order. */
export function ownersIn(node: Node): SheetOwner[] {
  return walk(node, Number.POSITIVE_INFINITY) ?? [];
}

/** Undefined for a tree with more than `most` elements below its top. */
function walk(top: Node, most: number): SheetOwner[] | undefined {
  const found: SheetOwner[] = [];
  const pending = [top as Element];
  let count = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (isOwner(next)) found.push(next);
    else
      for (let child = next.lastElementChild; child; child = child.previousElementSibling) {
        if (++count > most) return undefined;
        pending.push(child);
      }
  }
  return found;
}

// In jsdom, to walk a few elements costs less than to search the nodes of a mutation record.
const SMALL_TREE = 90;

const loose = new WeakMap<Element, { readonly watch: DomWatch | undefined; owners: readonly SheetOwner[] }>();

/** The same for the body, which seldom holds any. Of a large one, only what was added is searched. */
export function looseOwnersIn(element: Element): readonly SheetOwner[] {
  let known = loose.get(element);
  const records = known?.watch?.take();
  if (known && records?.length === 0) return known.owners;
  const inSmall = walk(element, SMALL_TREE);
  if (!known) {
    known = { watch: DomWatch.of(element, {}), owners: [] };
    loose.set(element, known);
  }
  if (inSmall) known.owners = inSmall;
  else if (!records || known.owners.length > 0 || records.some(({ addedNodes }) => addsOwner(addedNodes)))
    known.owners = holdsOwner(element) ? ownersIn(element) : [];
  return known.owners;
}

function addsOwner(nodes: NodeList): boolean {
  for (let index = nodes.length - 1; index >= 0; index--) if (holdsOwner(nodes[index] as Node)) return true;
  return false;
}

/** On a large tree, the DOM's own search is several times faster than a walk. */
function holdsOwner(node: Node): boolean {
  if (isOwner(node)) return true;
  const element = node as Element;
  if (!element.firstElementChild) return false;
  return element.getElementsByTagName('style').length > 0 || element.getElementsByTagName('link').length > 0;
}
