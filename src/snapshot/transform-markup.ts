import type { Declaration } from '../engine/css/stylesheet.js';
import type { TreeElement } from '../engine/tree/element.js';
import { containerInPage } from '../engine/tree/page.js';
import { nodesIn, SnapshotNode } from './capture.js';
import { mapLeaves } from './containers.js';
import { hooksOf, type MarkupNode, type NodeTransform, type Transform } from './transform.js';

const COMMENT = 8;
// Properties under these symbols are enumerable, so that `{ ...node }` in a transform keeps them.
const ORIGIN: unique symbol = Symbol.for('stylesnap.origin');
const VERBATIM: unique symbol = Symbol.for('stylesnap.verbatim');
/** The declarations that a transform took out of a node's inline style, for the CSS block. */
export const HOISTED: unique symbol = Symbol.for('stylesnap.hoisted');

export interface WorkingNode extends MarkupNode {
  [ORIGIN]?: SnapshotNode;
  [VERBATIM]?: unknown;
  [HOISTED]?: readonly Declaration[];
}

type Child = WorkingNode | string;

/** The classes of hoisted styles. Each spells out its declarations, so equal styles share one. */
export const HOISTED_CLASS: RegExp = /^stylesnap-inline-/;

/** A captured value after the transforms. */
export function transformMarkup(captured: unknown, transforms: readonly Transform[]): unknown {
  const steps = transforms.flatMap((transform) => hooksOf(transform).node ?? []);
  if (steps.length === 0 || nodesIn(captured).length === 0) return captured;
  const copies = new Map<object, object>();
  const transformValue = (value: unknown): unknown =>
    mapLeaves(value, (leaf) => (leaf instanceof SnapshotNode ? transformTree(leaf) : leaf), copies);

  const toWorking = (child: unknown): Child => {
    if (typeof child === 'string' || typeof child === 'number') return String(child);
    if (!(child instanceof SnapshotNode)) {
      const type = (child as Partial<Node> | undefined)?.nodeType === COMMENT ? '#comment' : '#value';
      return { type, props: {}, children: [], [VERBATIM]: child };
    }
    const props = Object.entries(child.props).map(([name, prop]) => [name, transformValue(prop)]);
    const children = child.children.map(toWorking);
    return { type: child.type, props: Object.fromEntries(props), children, [ORIGIN]: child };
  };

  const transformTree = (root: SnapshotNode): unknown => {
    const results = steps.reduce((nodes, step) => apply(step, nodes), [toWorking(root)]);
    const nearest = nodesIn(root).find(({ element }) => element)?.element ?? containerInPage(() => []);
    const tops = results.map((child) => toSnapshot(child, nearest));
    if (tops.length <= 1) return tops[0] ?? null;
    const isDom = root.type === 'DocumentFragment' || 'nodeType' in Object(nearest.source);
    return new SnapshotNode(isDom ? 'DocumentFragment' : 'React.Fragment', {}, tops, undefined);
  };
  return transformValue(captured);
}

function apply(step: NodeTransform, children: readonly Child[]): Child[] {
  return children.flatMap((child) => {
    if (typeof child === 'string') return child;
    const node = { ...child, children: apply(step, child.children) };
    const result = step(node);
    return [result === undefined ? node : (result ?? [])].flat().map((each) => checked(each, node));
  });
}

/** A node that was written anew with the classes of the old one still has its rules. */
function checked(result: unknown, old?: WorkingNode): Child {
  if (typeof result === 'string') return result;
  const node = result as Partial<WorkingNode> | null | undefined;
  if (typeof node?.type !== 'string' || !Array.isArray(node.children ?? [])) {
    const hint = /function|object/.test(typeof result)
      ? ' Call a built-in transform to make it: `omitNoise()`.'
      : '';
    throw new TypeError(
      `A transform must return a node ({ type, props, children }), a string, an array of those, null or undefined, but gave ${typeof result}.${hint}`,
    );
  }
  const props = node.props ?? {};
  const children = (node.children ?? []).map((child) => (isSettled(child) ? child : checked(child)));
  const classes = props[classPropOf(props)];
  const heritage =
    old && classes && classes === old.props[classPropOf(old.props)] ? { [ORIGIN]: old[ORIGIN] } : {};
  return { ...heritage, ...node, type: node.type, props, children };
}

function isSettled(child: Child): boolean {
  return (
    typeof child === 'object' && child !== null && ORIGIN in child && Boolean(child.props && child.children)
  );
}

function toSnapshot(node: Child, nearest: TreeElement): unknown {
  if (typeof node === 'string') return node;
  if (VERBATIM in node) return node[VERBATIM];
  const origin = node[ORIGIN];
  const element = origin?.element ?? nearest;
  const isStandIn = !origin?.element || origin.trimming.isStandIn;
  const children = node.children.map((child) => toSnapshot(child, element));
  const declarations = node[HOISTED];
  if (!declarations) return new SnapshotNode(node.type, node.props, children, element, { isStandIn });

  const spelt = JSON.stringify(declarations).replace(/[^a-z\d]/gi, (char) => `_${char.charCodeAt(0)}_`);
  const className = `stylesnap-inline-${spelt}`;
  const name = classPropOf(node.props, typeof origin?.props.style === 'string' ? 'class' : 'className');
  const own = node.props[name];
  const props = { ...node.props, [name]: own && typeof own === 'string' ? `${own} ${className}` : className };
  return new SnapshotNode(node.type, props, children, element, {
    isStandIn,
    hoisted: { className, declarations },
  });
}

export function classPropOf(props: object, fallback: string = 'className'): string {
  return ['class', 'className'].find((name) => name in props) ?? fallback;
}
