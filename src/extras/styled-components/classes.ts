import { isTreeNode, SHADOW_ROOT, splitClasses, type TreeNode } from '../../engine/tree/element.js';
import { TEST_JSON } from '../../engine/tree/react.js';
import { readTree } from '../../engine/tree/read-tree.js';

interface EnzymeWrapper {
  readonly length: number;
  prop(name: string): unknown;
  type(): unknown;
  first(): EnzymeWrapper;
  findWhere(test: (wrapper: EnzymeWrapper) => boolean): EnzymeWrapper;
  /** Only a shallow wrapper has it. */
  dive?(): EnzymeWrapper;
}

/** An element of the test's own window, or JSON from react-test-renderer or enzyme-to-json. */
export function isRendered(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  if ((value as { $$typeof?: unknown }).$$typeof === TEST_JSON) return true;
  return typeof Element !== 'undefined' && value instanceof Element;
}

/** The nodes that a runner prints for a value, in tree order. */
export function nodesOf(value: object): TreeNode[] {
  const flatten = (node: TreeNode): TreeNode[] =>
    node.name === SHADOW_ROOT ? [] : [node, ...node.content.filter(isTreeNode).flatMap(flatten)];
  const tree = readTree(value);
  return tree ? flatten(tree) : [];
}

export function classesOfNodes(nodes: readonly TreeNode[]): string[] {
  return [...new Set(nodes.flatMap(({ props }) => classesIn(props.class || props.className)))];
}

/** The classes that `toHaveStyleRule` looks for. What it cannot read has none. */
export function classesOfReceived(received: unknown): string[] {
  if (isRendered(received)) {
    const props = readTree(received)?.props;
    return classesIn(props?.className || props?.class);
  }
  const wrapper = received as EnzymeWrapper | null | undefined;
  return typeof wrapper?.findWhere === 'function' && wrapper.length > 0 ? classesOfWrapper(wrapper) : [];
}

/** The matcher allows more before `sc-` than the serializer does. */
export function componentIdsAmong(classes: readonly string[]): string[] {
  return classes.filter((name) => /(?:^|[-_])sc-/.test(name));
}

function classesOfWrapper(wrapper: EnzymeWrapper): string[] {
  const own = classesIn(wrapper.prop('className'));
  if (componentIdsAmong(own).length > 0) return own;
  const rendered = wrapper.dive && typeof wrapper.type() !== 'string' ? wrapper.dive() : wrapper;
  const hosts = rendered.findWhere(
    (each) => typeof each.type() === 'string' && Boolean(each.prop('className')),
  );
  return hosts.length > 0 ? classesIn(hosts.first().prop('className')) : [];
}

function classesIn(attribute: unknown): string[] {
  return typeof attribute === 'string' ? splitClasses(attribute) : [];
}
