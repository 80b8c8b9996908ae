import { type DomView, isDomTree } from './dom.js';
import type { TreeNode } from './element.js';
import { componentName, describeReactNode } from './react.js';
import { type Describe, type NodeDescription, VirtualNode } from './virtual-node.js';

/** A node of the tree that Enzyme's adapters build. */
interface EnzymeNode {
  readonly nodeType: string;
  readonly type: unknown;
  readonly props: Record<string, unknown> | null;
  readonly key?: string | null;
  readonly ref?: unknown;
  readonly instance: unknown;
  readonly rendered: unknown;
}

interface EnzymeWrapper {
  readonly length: number;
  getNodesInternal(): (EnzymeNode | null)[];
  at(index: number): EnzymeWrapper;
  parents(): EnzymeWrapper;
  /** Only a shallow wrapper has it. */
  dive?(): EnzymeWrapper;
}

/** For a wrapper that came from diving, the wrapper of the component. */
const divedFrom = new WeakMap<EnzymeWrapper, EnzymeWrapper>();

export function isEnzymeWrapper(value: object): value is EnzymeWrapper {
  return 'getNodesInternal' in value && 'parents' in value;
}

/** What a shallow wrapper's component renders, as only that has the component's classes. Other values pass. */
export function withComponentRendered(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || !isEnzymeWrapper(value) || !value.dive) return value;
  const [node, other] = value.getNodesInternal();
  if (!node || other || typeof node.type === 'string' || typeof node.type === 'symbol') return value;
  const rendered = value.dive();
  divedFrom.set(rendered, divedFrom.get(value) ?? value);
  return withComponentRendered(rendered);
}

/** Reads a wrapper as enzyme-to-json prints it. */
export function readEnzymeWrapper(wrapper: EnzymeWrapper, dom: DomView): TreeNode {
  const content = Array.from(
    { length: wrapper.length },
    (_, index) => readAt(wrapper, index, dom) ?? [],
  ).flat();
  const [only, other] = content;
  return only && !other ? only : { name: 'Fragment', props: {}, content, element: undefined };
}

/** Reads from the top of the tree, so that what `find` returned keeps its ancestors. */
function readAt(wrapper: EnzymeWrapper, index: number, dom: DomView): TreeNode | undefined {
  // A root wrapper makes new nodes each time that it is asked; one from `at` keeps them.
  const own = wrapper.at(index);
  const placed = divedFrom.get(wrapper)?.at(0) ?? own;
  const [[node], [replaced]] = [own.getNodesInternal(), placed.getNodesInternal()];
  if (!node || !replaced) return undefined;
  const describe: Describe = (value) =>
    value === replaced && replaced !== node
      ? { name: 'Fragment', props: {}, children: [node], isElement: false }
      : describeNode(value as EnzymeNode, !wrapper.dive, dom);
  const top = placed.parents().getNodesInternal().at(-1) ?? replaced;
  return VirtualNode.of(top, describe)?.find(node) ?? VirtualNode.of(node, describe);
}

/** Reads React's nodes. In enzyme-to-json's output a mounted component looks like an element, but is none. */
export function describeReactOrEnzymeJson(value: object): NodeDescription | undefined {
  const description = describeReactNode(value);
  const { node } = value as { node?: EnzymeNode };
  if (!description || !node?.nodeType || typeof node.type === 'string') return description;
  return { ...description, isElement: typeof node.type !== 'symbol' && !holdsDom(node) };
}

function describeNode(node: EnzymeNode, isMounted: boolean, dom: DomView): NodeDescription {
  const { type, key, ref, instance } = node;
  const { children: _children, ...props } = node.props ?? {};
  // A wrapper from `find` keeps its old props after an update, and then the page no longer speaks for it.
  const isCurrent =
    isElementInstance(instance) && (instance.getAttribute('class') ?? '') === (props.className ?? '');
  return {
    name: node.nodeType === 'portal' ? 'Portal' : componentName(type).replace(/^React\./, ''),
    props: Object.fromEntries(
      Object.entries({
        ...props,
        key: key ?? undefined,
        ref: typeof ref === 'object' ? undefined : ref,
      }).filter(([, value]) => value !== undefined),
    ),
    children: renderedBy(node).filter((child) => !isStyleInsertion(child)),
    isElement: typeof type === 'string' || (!isMounted && typeof type !== 'symbol'),
    element: isCurrent ? dom.elementOf(instance) : undefined,
  };
}

function renderedBy({ rendered }: EnzymeNode): unknown[] {
  return [rendered]
    .flat(Number.POSITIVE_INFINITY)
    .filter((child) => child != null && typeof child !== 'boolean' && child !== '')
    .flatMap((child) =>
      (child as EnzymeNode).type === Symbol.for('react.fragment') ? renderedBy(child as EnzymeNode) : child,
    );
}

/** Emotion inserts rules from a component that renders nothing, and whose props hold its whole cache. */
function isStyleInsertion(child: unknown): boolean {
  const { props } = child as Partial<EnzymeNode>;
  return Boolean(props?.cache && props.serialized);
}

function isElementInstance(instance: unknown): instance is Element {
  return typeof instance === 'object' && instance !== null && isDomTree(instance);
}

function holdsDom(node: EnzymeNode): boolean {
  return isElementInstance(node.instance) || renderedBy(node).some((child) => holdsDom(child as EnzymeNode));
}
