import type { Declaration } from '../engine/css/stylesheet.js';
import { checkTreeDepth } from '../engine/input/limits.js';
import { DomView, isDomTree } from '../engine/tree/dom.js';
import { isTreeNode, type TreeElement, type TreeNode } from '../engine/tree/element.js';
import { newProps } from '../engine/tree/new-props.js';
import { isObject, readTree } from '../engine/tree/read-tree.js';
import { BareText } from './bare-text.js';
import { itemsOf, mapLeaves } from './containers.js';
import { holdsTree } from './find-trees.js';
import type { Format } from './format.js';

const UNTRIMMED: Trimming = {};

/** A node as a snapshot will print it. It is a copy, so the user's tree never changes. */
export class SnapshotNode {
  constructor(
    readonly type: string,
    readonly props: Readonly<Record<string, unknown>>,
    readonly children: readonly unknown[],
    /** The element that rules are matched against. */
    readonly element: TreeElement | undefined,
    readonly trimming: Trimming = UNTRIMMED,
  ) {}
}

/** What transforms made of a node. */
export interface Trimming {
  /** Set on a node that a transform made up. Its `element` only says in which document its names are looked up. */
  readonly isStandIn?: boolean;
  /** Its name or its props are not those of the user's node. */
  readonly isRewritten?: boolean;
  /** Inline styles that moved to the CSS block, and the class that they have there. */
  readonly hoisted?: { readonly className: string; readonly declarations: readonly Declaration[] };
}

/** Replaces a tree before it is copied, as `collapseComponents` does. `value` is what the tree was read from. */
export type TreeView = (tree: TreeNode, value: unknown) => TreeNode & { readonly trimming?: Trimming };

/** A copy of a value in which each tree is made of snapshot nodes. */
export function capture(value: unknown, { rewriteNode }: Format, view?: TreeView): unknown {
  const dom = new DomView();
  const copies = new Map<object, object>();
  const open = new Set<unknown>();
  const captureLeaf = (leaf: unknown): unknown => {
    // A prop may lead back to the tree that it is in.
    if (open.has(leaf)) return new BareText('[Circular]');
    const tree = readTree(leaf, dom);
    if (!tree) return leaf;
    open.add(leaf);
    const node = captureNode(view ? view(tree, leaf) : tree);
    open.delete(leaf);
    return node;
  };
  // A tree may be a plain object, which must not be copied as one.
  const captureValue = (item: unknown): unknown =>
    mapLeaves(item, captureLeaf, copies, (container) => Boolean(readTree(container, dom)));
  const captureNode = (node: ReturnType<TreeView>, depth = 1): SnapshotNode => {
    checkTreeDepth(depth);
    const { name, props: own, content, element, trimming } = node;
    const rewritten = rewriteNode(name, own);
    const props = Object.assign(newProps<unknown>(), rewritten?.props ?? own);
    for (const key in props) if (holdsTree(props[key])) props[key] = captureValue(props[key]);
    const children = content.map((item) =>
      typeof item === 'string' ? item : isTreeNode(item) ? captureNode(item, depth + 1) : item.verbatim,
    );
    return rewritten
      ? new SnapshotNode(rewritten.name, props, children, element, { ...trimming, isRewritten: true })
      : new SnapshotNode(name, props, children, element, trimming);
  };
  if (isObject(value) && isDomTree(value)) return captureLeaf(value);
  return holdsTree(value) ? captureValue(value) : value;
}

/** The nodes of a captured value, in tree order. */
export function nodesIn(captured: unknown): SnapshotNode[] {
  const nodes: SnapshotNode[] = [];
  const seen = new Set<unknown>();
  const waiting = [captured];
  const wait = (items: readonly unknown[]): void => {
    for (let index = items.length - 1; index >= 0; index--)
      if (typeof items[index] === 'object') waiting.push(items[index]);
  };
  while (waiting.length > 0) {
    const value = waiting.pop();
    if (typeof value !== 'object' || seen.has(value)) continue;
    seen.add(value);
    if (value instanceof SnapshotNode) {
      const { props, children } = value;
      nodes.push(value);
      wait(children);
      if (holdsObject(props))
        wait(
          Object.keys(props)
            .sort()
            .map((key) => props[key]),
        );
    } else {
      wait(itemsOf(value));
    }
  }
  return nodes;
}

function holdsObject(props: SnapshotNode['props']): boolean {
  for (const key in props) if (typeof props[key] === 'object') return true;
  return false;
}
