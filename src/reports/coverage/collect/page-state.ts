import { type StyleRoot, splitClasses, type TreeElement } from '../../../engine/tree/element.js';
import { withoutKeptNames } from '../../../engine/tree/kept-names.js';

const ELEMENT = 1;

export function isElement(node: Node | null | undefined): node is Element {
  return node?.nodeType === ELEMENT;
}

/**
 * A document as it is, or as it was before some of its mutations. An observer hears of those only once the test
 * pauses, when an element may have come and gone, so they are undone here, and never in the DOM.
 */
export class PageState {
  readonly root: StyleRoot;
  private readonly elements = new Map<Node, PageElement>();
  private readonly pastParents = new Map<Node, Node | null>();
  private readonly pastChildren = new Map<Node, Node[]>();
  private readonly pastAttributes = new Map<Node, Map<string, string | null>>();

  constructor(private readonly document: Document) {
    this.root = { node: document };
  }

  /** Undoes one mutation. Records must be given from the last to the first. */
  undo({
    type,
    target,
    attributeName,
    oldValue,
    addedNodes,
    removedNodes,
    nextSibling,
  }: MutationRecord): void {
    this.elements.get(target)?.forget(type);
    if (type === 'attributes') {
      const attributes = this.pastAttributes.get(target) ?? new Map<string, string | null>();
      this.pastAttributes.set(target, attributes.set(attributeName ?? '', oldValue));
      return;
    }
    const added = new Set(addedNodes);
    const children = this.childNodesOf(target).filter((node) => !added.has(node));
    const at =
      nextSibling && children.includes(nextSibling) ? children.indexOf(nextSibling) : children.length;
    this.pastChildren.set(target, [...children.slice(0, at), ...removedNodes, ...children.slice(at)]);
    for (const node of added) this.pastParents.set(node, null);
    for (const node of removedNodes) this.pastParents.set(node, target);
  }

  has(node: Node): boolean {
    // A change to a tree that is out of the page has no record, so the parents may form a cycle.
    const seen = new Set<Node>();
    for (let next: Node | null = node; next && !seen.has(next); next = this.parentNodeOf(next))
      seen.add(next);
    return seen.has(this.document);
  }

  elementOf(node: Element): TreeElement {
    let element = this.elements.get(node);
    if (!element) {
      element = new PageElement(node, this);
      this.elements.set(node, element);
    }
    return element;
  }

  childrenOf(node: Node): TreeElement[] {
    const children: TreeElement[] = [];
    for (const child of this.childNodesOf(node)) {
      // Each read of a simulated DOM is slow, and a long list is asked for after each change to it.
      const element = this.elements.get(child) ?? (isElement(child) && this.elementOf(child));
      if (element) children.push(element);
    }
    return children;
  }

  parentNodeOf(node: Node): Node | null {
    const past = this.pastParents.get(node);
    return past === undefined ? node.parentNode : past;
  }

  childNodesOf(node: Node): readonly Node[] {
    const past = this.pastChildren.get(node);
    if (past) return past;
    const children: Node[] = [];
    for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
    return children;
  }

  pastAttributesOf(node: Element): ReadonlyMap<string, string | null> | undefined {
    return this.pastAttributes.get(node);
  }
}

class PageElement implements TreeElement {
  /** Text and live states decide only pseudo-classes, which coverage takes as possible anyway. */
  readonly ownText: string = '';
  readonly root: StyleRoot;
  readonly tag: string;
  private knownClasses: readonly string[] | undefined;
  private knownChildren: readonly TreeElement[] | undefined;

  constructor(
    readonly source: Element,
    private readonly page: PageState,
  ) {
    this.root = page.root;
    this.tag = source.localName;
  }

  forget(change: MutationRecordType): void {
    if (change === 'attributes') this.knownClasses = undefined;
    else this.knownChildren = undefined;
  }

  get classes(): readonly string[] {
    this.knownClasses ??= splitClasses(this.attribute('class'));
    return this.knownClasses;
  }

  get parent(): TreeElement | undefined {
    const node = this.page.parentNodeOf(this.source);
    return isElement(node) ? this.page.elementOf(node) : undefined;
  }

  get children(): readonly TreeElement[] {
    this.knownChildren ??= this.page.childrenOf(this.source);
    return this.knownChildren;
  }

  get siblings(): readonly TreeElement[] {
    return this.parent?.children ?? [this];
  }

  get attributeNames(): readonly string[] {
    const past = this.page.pastAttributesOf(this.source)?.keys() ?? [];
    const names = new Set([...this.source.getAttributeNames(), ...past]);
    return [...names].filter((name) => this.attribute(name) !== undefined);
  }

  attribute(name: string): string | undefined {
    const past = this.page.pastAttributesOf(this.source)?.get(name);
    const value = (past === undefined ? this.source.getAttribute(name) : past) ?? undefined;
    return name === 'class' && value ? withoutKeptNames(value) : value;
  }

  liveState(): undefined {
    return undefined;
  }
}
