import {
  type MarkupSheet,
  SHADOW_ROOT,
  type StyleRoot,
  splitClasses,
  type TreeContent,
  type TreeElement,
  type TreeNode,
} from './element.js';
import { ImaginedElement, imaginedPage } from './imagined-element.js';
import { withoutKeptNames } from './kept-names.js';
import { liveStateOf } from './live-state.js';
import { newProps } from './new-props.js';

const ELEMENT = 1;
const TEXT = 3;
const COMMENT = 8;
const DOCUMENT = 9;
const FRAGMENT = 11;
/** Attributes that are asked of every element. One read of its attributes' names rules them all out. */
const SELDOM_SET = new Set(['id', 'style', 'hidden']);

/** By shape, as a node may come from another window. */
export function isDomTree(value: object): value is Element | DocumentFragment {
  const { nodeType, ownerDocument, cloneNode } = value as Partial<Node>;
  return (
    (nodeType === ELEMENT || nodeType === FRAGMENT) &&
    Boolean(ownerDocument) &&
    typeof cloneNode === 'function'
  );
}

/** Called with a value that can change with no mutation, such as `checked`, and with a way to read it again. */
export type OnLiveRead = (read: () => unknown, value: unknown) => void;

/** Wraps DOM nodes for one assertion or snapshot. It remembers what it reads, so it must not outlive a DOM change. */
export class DomView {
  private readonly elements = new Map<Element, DomElement>();
  private readonly roots = new Map<Node, StyleRoot>();
  private containers: Map<Node, TreeElement> | undefined;

  /** Only the view that serves the DOM's `getComputedStyle` has `onLiveRead`, as it outlives one question. */
  constructor(readonly onLiveRead?: OnLiveRead) {}

  nodeOf(node: Element | DocumentFragment): TreeNode {
    if (node.nodeType === ELEMENT) return this.elementOf(node as Element);
    if (isShadowRoot(node)) return this.shadowNodeOf(node);
    return { name: 'DocumentFragment', props: {}, content: this.contentOf(node), element: undefined };
  }

  /** A shadow root's styles are left out, as one library writes a `<style>` in jsdom and adopts a sheet elsewhere. */
  private shadowNodeOf(node: ShadowRoot): TreeNode {
    const content = [...node.childNodes]
      .filter((child) => child.nodeType !== COMMENT && (child as Element).localName !== 'style')
      .map((child) => this.contentFor(child))
      .filter((item) => typeof item !== 'string' || item.trim() !== '');
    const element = new ImaginedElement(undefined, this.rootOf(node), { tag: SHADOW_ROOT });
    return { name: SHADOW_ROOT, props: {}, content, element };
  }

  elementOf(node: Element, parent?: TreeElement): DomElement {
    let element = this.elements.get(node);
    if (!element) {
      element = new DomElement(node, this, parent);
      this.elements.set(node, element);
    }
    return element;
  }

  rootOf(node: Document | ShadowRoot): StyleRoot {
    let root = this.roots.get(node);
    if (!root) {
      root = isShadowRoot(node)
        ? { node, host: this.elementOf(node.host), children: () => this.childrenOf(node) }
        : { node, isForDom: this.onLiveRead !== undefined };
      this.roots.set(node, root);
    }
    return root;
  }

  childrenOf(node: Node): DomElement[] {
    const children: DomElement[] = [];
    for (let child = node.firstChild; child; child = child.nextSibling) {
      if (child.nodeType === ELEMENT) children.push(this.elementOf(child as Element));
    }
    return children;
  }

  contentOf(node: Node, parent?: TreeElement): TreeContent[] {
    const content: TreeContent[] = [];
    for (let child = node.firstChild; child; child = child.nextSibling)
      content.push(this.contentFor(child, parent));
    return content;
  }

  contentFor(node: Node, parent?: TreeElement): TreeContent {
    const { nodeType } = node;
    if (nodeType === ELEMENT) return this.elementOf(node as Element, parent);
    return nodeType === TEXT ? (node as Text).data : { verbatim: node };
  }

  /** A tree that is not in the page is judged as if it stood in a container in the body, with its own sheets. */
  containerIn(
    document: Document,
    children: () => readonly TreeElement[],
    sheets: readonly MarkupSheet[],
  ): TreeElement {
    // Those sheets must reach no other tree, so it gets a page of its own.
    if (sheets.length > 0) return imaginedPage({ ...this.rootOf(document), sheets }, children);
    const body = document.body ? this.elementOf(document.body) : undefined;
    return new ImaginedElement(body, this.rootOf(document), { children });
  }

  parentOf(node: Element): TreeElement | undefined {
    const { parentNode } = node;
    if (parentNode?.nodeType === ELEMENT) return this.elementOf(parentNode as Element);
    if (parentNode && (parentNode.nodeType === DOCUMENT || isShadowRoot(parentNode))) return undefined;
    const top = (parentNode ?? node) as ParentNode;
    const container =
      this.containers?.get(top) ??
      this.containerIn(
        node.ownerDocument,
        () => (parentNode ? this.childrenOf(parentNode) : [this.elementOf(node)]),
        Array.from(top.querySelectorAll('style'), (style) => ({
          css: style.textContent ?? '',
          attributes: attributesOf(style),
        })),
      );
    (this.containers ??= new Map()).set(top, container);
    return container;
  }
}

export function attributesOf(element: Element): Record<string, string> {
  return Object.fromEntries(
    element.getAttributeNames().map((name) => [name, element.getAttribute(name) ?? '']),
  );
}

export function isShadowRoot(node: Node): node is ShadowRoot {
  return node.nodeType === FRAGMENT && Boolean((node as ShadowRoot).host);
}

class DomElement implements TreeElement, TreeNode {
  // Each read of a simulated DOM is slow, so none is made twice.
  private knownTag: string | undefined;
  private knownClasses: readonly string[] | undefined;
  private knownNames: string[] | undefined;
  private knownShadow: ShadowRoot | null | undefined;
  private knownChildren: readonly TreeElement[] | undefined;
  private knownRoot: StyleRoot | undefined;
  private classText: string | undefined;

  constructor(
    readonly source: Element,
    private readonly view: DomView,
    private knownParent: TreeElement | undefined,
  ) {}

  get tag(): string {
    this.knownTag ??= this.source.localName;
    return this.knownTag;
  }

  get classes(): readonly string[] {
    this.knownClasses ??= splitClasses(this.attribute('class'));
    return this.knownClasses;
  }

  private get shadowNode(): ShadowRoot | null {
    if (this.knownShadow === undefined) this.knownShadow = this.source.shadowRoot ?? null;
    return this.knownShadow;
  }

  get element(): TreeElement {
    return this;
  }

  get name(): string {
    const { prefix } = this.source;
    return (prefix ? this.source.tagName : this.tag).toLowerCase();
  }

  get props(): Record<string, string> {
    const props = newProps<string>();
    for (const name of this.attributeNames) props[name] = this.attribute(name) ?? '';
    return props;
  }

  get content(): TreeContent[] {
    const shadowRoot = this.shadowNode;
    const content = this.view.contentOf(this.source, this);
    return shadowRoot ? [this.view.nodeOf(shadowRoot), ...content] : content;
  }

  get parent(): TreeElement | undefined {
    this.knownParent ??= this.view.parentOf(this.source);
    return this.knownParent;
  }

  get children(): readonly TreeElement[] {
    this.knownChildren ??= this.view.childrenOf(this.source);
    return this.knownChildren;
  }

  get siblings(): readonly TreeElement[] {
    return this.parent?.children ?? this.view.childrenOf(this.source.parentNode as Node);
  }

  get attributeNames(): string[] {
    this.knownNames ??= this.source.getAttributeNames();
    return this.knownNames;
  }

  get ownText(): string {
    return this.content.filter((item) => typeof item === 'string').join('');
  }

  get root(): StyleRoot {
    this.knownRoot ??= this.parent?.root ?? this.view.rootOf(this.source.parentNode as Document | ShadowRoot);
    return this.knownRoot;
  }

  get shadowRoot(): StyleRoot | undefined {
    const shadowRoot = this.shadowNode;
    return shadowRoot ? this.view.rootOf(shadowRoot) : undefined;
  }

  get slot(): TreeElement | undefined {
    // happy-dom has no `assignedSlot`.
    const slots = this.parent?.shadowRoot?.node?.querySelectorAll('slot');
    if (!slots) return undefined;
    const name = this.attribute('slot') ?? '';
    const slot = [...slots].find((candidate) => (candidate.getAttribute('name') ?? '') === name);
    return slot && this.view.elementOf(slot);
  }

  get value(): string | undefined {
    const value = this.readLive(() => (this.source as Partial<HTMLInputElement>).value);
    return typeof value === 'string' ? value : undefined;
  }

  attribute(name: string): string | undefined {
    if (SELDOM_SET.has(name) && !this.attributeNames.includes(name)) return undefined;
    if (name !== 'class') return this.source.getAttribute(name) ?? undefined;
    const text = this.classText === undefined ? this.source.getAttribute(name) : null;
    if (text !== null) this.classText = withoutKeptNames(text);
    return this.classText;
  }

  liveState(name: string): boolean | undefined {
    const read = (): boolean | undefined => liveStateOf(this.source, name);
    // Whoever keeps a view follows the focus for the whole document.
    return name.startsWith('focus') ? read() : this.readLive(read);
  }

  private readLive<Value>(read: () => Value): Value {
    const value = read();
    if (value !== undefined) this.view.onLiveRead?.(read, value);
    return value;
  }
}
