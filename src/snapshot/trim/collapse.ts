import type { TreeView } from '../capture.js';
import { COLLAPSES, type CollapsingHooks, type TransformHooks } from '../transform.js';
import { isTreeNode, type TreeContent, type TreeNode, topElementsOf } from '../../engine/tree/element.js';
import { containerInPage } from '../../engine/tree/page.js';
import { TEST_JSON } from '../../engine/tree/react.js';
import { collapsedName, isChosenType, isComponent } from './component-choice.js';
import { type Fiber, fiberOn, HostIndex, portalHostsOf, type Slot } from './fibers.js';
import { isNamePattern } from './name-patterns.js';

type ViewNode = ReturnType<TreeView>;

/** A DOM node, or an instance of the test renderer. */
interface Host {
  readonly childNodes?: Iterable<Host>;
  readonly parentNode?: Host | null;
  readonly data?: string;
  readonly children?: Iterable<Host>;
  readonly text?: string;
  readonly type?: string;
  readonly isHidden?: boolean;
}

/** Prints the chosen React components as `<Name prop=… />`. Choose each by itself, its name or a pattern. */
export function collapseComponents(...components: (string | RegExp | object)[]): TransformHooks {
  const choices: unknown[] = components.flat();
  const wrong = choices.findIndex((choice) => !isNamePattern(choice) && !isComponent(choice));
  if (choices.length === 0 || wrong >= 0) {
    const found = wrong < 0 ? 'none' : `${typeof choices[wrong]} as number ${wrong + 1}`;
    throw new TypeError(
      `collapseComponents takes components, contexts, names or regular expressions, but got ${found}.`,
    );
  }
  const hooks: CollapsingHooks = { [COLLAPSES]: { components: choices, viewOf } };
  return hooks;
}

function viewOf(choices: readonly unknown[]): TreeView {
  return (tree, value) => new Collapser(choices, tree).read(value as object);
}

class Collapser {
  private readonly index = new HostIndex((fiber) => this.typeChosenOf(fiber) !== undefined);
  /** What collapsed components rendered through portals. */
  private readonly elsewhere = new Set<object>();

  constructor(
    private readonly choices: readonly unknown[],
    private readonly tree: TreeNode,
  ) {}

  read(value: object): ViewNode {
    const { tree } = this;
    if ((value as { $$typeof?: unknown }).$$typeof === TEST_JSON) {
      throw new TypeError(
        'collapseComponents cannot find components in the result of toJSON(), which holds only their output. Pass the renderer itself: expect(renderer), not expect(renderer.toJSON()).',
      );
    }
    if ('toTree' in value && 'root' in value)
      return this.readRenderer((value.root as { _fiber: Fiber })._fiber);
    return 'nodeType' in value ? this.readDom(value as Node) : this.readElements(tree);
  }

  private readRenderer(fiber: Fiber): ViewNode {
    const container = this.index.add(fiber) as Host;
    const isSeveral = hostChildrenOf(container).length > 1;
    const content = this.contentOf(container, isSeveral ? this.tree.content : [this.tree]);
    const [only] = content;
    if (content.length === 1 && only && isTreeNode(only)) return only;
    return { name: 'React.Fragment', props: {}, content, element: undefined };
  }

  private readDom(node: Node): ViewNode {
    const fiber = fiberOn(node);
    const isCopy = node.nodeType === node.DOCUMENT_FRAGMENT_NODE && !('host' in node) && !fiber;
    if (isCopy && node.hasChildNodes() && ![...node.childNodes].some(fiberOn)) {
      throw new TypeError(
        'collapseComponents cannot find components in a copy of the DOM, such as the result of asFragment(). Pass the live container.',
      );
    }
    if (fiber) this.index.add(fiber);
    const slots = node.parentNode ? this.index.slotsIn(node.parentNode) : [];
    const owner = slots.find(({ hosts }) => hosts.length === 1 && hosts[0] === node)?.component;
    return owner ? this.collapseFiber(owner) : this.readHost(this.tree, node);
  }

  /** React elements and test instances hold their components themselves. */
  private readElements(node: TreeNode): ViewNode {
    const { type, _fiber: fiber } = Object(sourceOf(node)) as { type?: unknown; _fiber?: Fiber };
    const chosen = fiber ? this.typeChosenOf(fiber) : isChosenType(type, this.choices) ? type : undefined;
    if (chosen) return this.collapse(chosen, node.props);
    return withContent(
      node,
      node.content.map((item) => (isTreeNode(item) ? this.readElements(item) : item)),
    );
  }

  private readHost(node: TreeNode, host: Host): ViewNode {
    return withContent(node, this.contentOf(host, node.content));
  }

  private contentOf(parent: Host, content: readonly TreeContent[]): TreeContent[] {
    const hosts = hostChildrenOf(parent);
    for (const host of [parent, ...hosts]) {
      const fiber = this.index.has(host) ? undefined : fiberOn(host);
      if (fiber) this.index.add(fiber);
    }
    const owners = new Map<object, Slot>();
    // A component that rendered nothing stands after the host before it, or else first.
    const emptyAfter = new Map<object | undefined, Fiber[]>();
    let previous: object | undefined;
    for (const slot of this.index.slotsIn(parent)) {
      const shown = slot.hosts.filter((host) => !(host as Host).isHidden);
      if (slot.component && shown.length === 0)
        emptyAfter.set(previous, [...(emptyAfter.get(previous) ?? []), slot.component]);
      for (const host of shown) owners.set(host, { ...slot, hosts: shown });
      previous = shown.at(-1) ?? previous;
    }
    const emptiesAfter = (host?: object): ViewNode[] =>
      (emptyAfter.get(host) ?? []).map((fiber) => this.collapseFiber(fiber));

    let next = 0;
    const read = (item: TreeContent): TreeContent[] => {
      let position = next;
      while (position < hosts.length && !isPrintedAs(hosts[position] as Host, item)) position++;
      const host = hosts[position];
      // The item is no child node, as with a shadow root, which is printed among the children of its host.
      if (!host) return [isTreeNode(item) ? this.readHost(item, Object(sourceOf(item))) : item];
      next = position + 1;
      if (this.elsewhere.has(host)) return [];
      const { component, hosts: [first] = [] } = owners.get(host) ?? {};
      if (component)
        return [...(host === first ? [this.collapseFiber(component)] : []), ...emptiesAfter(host)];
      return [isTreeNode(item) ? this.readHost(item, host) : item, ...emptiesAfter(host)];
    };
    return [...emptiesAfter(), ...content.flatMap(read)];
  }

  private typeChosenOf({ elementType, type }: Fiber): unknown {
    // `elementType` is what the user wrote, and `type` is what `lazy` or `memo` resolved to.
    const isLazy = (elementType as { $$typeof?: unknown } | null)?.$$typeof === Symbol.for('react.lazy');
    const isChosen = [elementType, type].some((each) => isChosenType(each, this.choices));
    return isChosen ? (isLazy ? type : (elementType ?? type)) : undefined;
  }

  private collapseFiber(fiber: Fiber): ViewNode {
    for (const host of portalHostsOf(fiber)) this.elsewhere.add(host);
    return this.collapse(this.typeChosenOf(fiber), fiber.memoizedProps ?? {});
  }

  private collapse(
    type: unknown,
    { children: _children, ref: _ref, ...props }: Record<string, unknown>,
  ): ViewNode {
    const element = topElementsOf(this.tree)[0] ?? containerInPage(() => []);
    return { name: collapsedName(type), props, content: [], element, trimming: { isStandIn: true } };
  }
}

function withContent({ name, props, element }: TreeNode, content: readonly TreeContent[]): TreeNode {
  return { name, props, element, content };
}

function sourceOf(node: TreeNode): unknown {
  return (node as { source?: unknown }).source;
}

function hostChildrenOf(host: Host): Host[] {
  return host.childNodes
    ? [...host.childNodes]
    : [...(host.children ?? [])].filter(({ isHidden }) => !isHidden);
}

function isPrintedAs(host: Host, item: TreeContent): boolean {
  const isDom = 'nodeType' in host;
  if (typeof item === 'string') return (isDom ? host.data : host.text) === item;
  if (!isTreeNode(item)) return item.verbatim === host;
  return isDom ? sourceOf(item) === host : host.type === item.name;
}
