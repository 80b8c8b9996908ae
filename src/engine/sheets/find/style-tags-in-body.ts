import { innerNodeOf } from '../../tree/inner-node.js';
import { isStyleTag, styleTagsIn } from './style-tags.js';
import type { StyleTag } from './sheet-text.js';
import { DomWatch } from '../watch/dom-watch.js';

// To walk this many nodes costs less than to observe them and to search the nodes of each mutation record.
const SMALL_TREE = 64;
const NONE: readonly StyleTag[] = [];

/** The `<style>` and `<link>` tags in the body, which seldom has any. In a large body, only additions are searched. */
export class StyleTagsInBody {
  private readonly unwrapped: Node;
  private watch: DomWatch | undefined;
  private hasTriedWatch = false;
  private tags = NONE;

  constructor(private readonly element: Element) {
    this.unwrapped = innerNodeOf(element);
  }

  find(): readonly StyleTag[] {
    const { element } = this;
    const records = this.watch?.take();
    if (records?.length === 0) return this.tags;
    if (stepsLeftAfter(this.unwrapped, SMALL_TREE) > 0) return (this.tags = NONE);
    if (!this.hasTriedWatch) this.watch = DomWatch.of(element, {});
    this.hasTriedWatch = true;
    if (!records || this.tags.length > 0 || records.some(({ addedNodes }) => addsStyleTag(addedNodes)))
      this.tags = holdsStyleTag(element) ? styleTagsIn(element) : NONE;
    return this.tags;
  }
}

/** Counts down one step for each node of a tree, and straight to 0 at a style tag. */
function stepsLeftAfter(node: Node, steps: number): number {
  let left = isStyleTag(node) ? 0 : steps - 1;
  for (let child = node.firstChild; child && left > 0; child = child.nextSibling)
    left = stepsLeftAfter(child, left);
  return left;
}

function addsStyleTag(nodes: NodeList): boolean {
  for (let index = nodes.length - 1; index >= 0; index--)
    if (holdsStyleTag(nodes[index] as Node)) return true;
  return false;
}

/** On a large tree, the DOM's own search is several times faster than a walk. */
function holdsStyleTag(node: Node): boolean {
  if (isStyleTag(node)) return true;
  const element = node as Element;
  if (!element.firstElementChild) return false;
  return element.getElementsByTagName('style').length > 0 || element.getElementsByTagName('link').length > 0;
}
