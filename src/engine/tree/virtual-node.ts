import {
  isTreeNode,
  type MarkupSheet,
  type StyleRoot,
  splitClasses,
  type TreeContent,
  type TreeElement,
  type TreeNode,
  topElementsOf,
} from './element.js';
import { withoutKeptNames } from './kept-names.js';
import { containerInPage } from './page.js';
import { attributesOfProps } from './react-attributes.js';

export interface NodeDescription {
  readonly name: string;
  readonly props: Readonly<Record<string, unknown>>;
  readonly children: readonly unknown[];
  /** False for what leaves nothing in the page, such as a fragment. Selectors look through it. */
  readonly isElement: boolean;
  /** The DOM element that it was rendered to, which knows more than its props. */
  readonly element?: TreeElement;
  /** Where the top node stands, given its elements. By default in a container in the page. */
  readonly place?: (children: () => readonly TreeElement[]) => Place;
}

interface Place {
  readonly parent: TreeElement | undefined;
  readonly root: StyleRoot;
}

/** Reads one node of a library's tree. Undefined for anything else. */
export type Describe = (value: object) => NodeDescription | undefined;

/** A node of any tree that is plain data. An adapter is one `Describe` function. */
export class VirtualNode implements TreeNode, TreeElement {
  readonly name: string;
  readonly tag: string;
  readonly props: Readonly<Record<string, unknown>>;
  readonly element: TreeElement | undefined;
  private knownContent: readonly TreeContent[] | undefined;
  private knownChildren: readonly TreeElement[] | undefined;
  private knownAttributes: Map<string, string> | undefined;
  private knownClasses: readonly string[] | undefined;
  private knownPlace: Place | undefined;

  static of(source: object, describe: Describe, holder?: VirtualNode): VirtualNode | undefined {
    const description = describe(source);
    return description && new VirtualNode(source, description, describe, holder);
  }

  private constructor(
    readonly source: object,
    private readonly description: NodeDescription,
    private readonly describe: Describe,
    private readonly holder: VirtualNode | undefined,
  ) {
    this.name = description.name;
    this.tag = description.name;
    this.props = description.props;
    this.element = description.element ?? (description.isElement ? this : undefined);
  }

  get content(): readonly TreeContent[] {
    this.knownContent ??= this.description.children.map((child): TreeContent => {
      if (typeof child === 'string') return child;
      const node =
        typeof child === 'object' && child ? VirtualNode.of(child, this.describe, this) : undefined;
      return node ?? { verbatim: child };
    });
    return this.knownContent;
  }

  /** The node, at any depth, that was read from an object. */
  find(source: object): VirtualNode | undefined {
    if (this.source === source) return this;
    for (const item of this.content) {
      const found = item instanceof VirtualNode && item.find(source);
      if (found) return found;
    }
    return undefined;
  }

  get parent(): TreeElement | undefined {
    return this.place.parent;
  }

  get children(): readonly TreeElement[] {
    this.knownChildren ??= this.content.filter(isTreeNode).flatMap(topElementsOf);
    return this.knownChildren;
  }

  get siblings(): readonly TreeElement[] {
    return this.parent?.children ?? [this];
  }

  get root(): StyleRoot {
    return this.place.root;
  }

  get classes(): readonly string[] {
    this.knownClasses ??= splitClasses(this.attribute('class'));
    return this.knownClasses;
  }

  get attributeNames(): string[] {
    return [...this.attributes.keys()];
  }

  get ownText(): string {
    const textOf = (item: TreeContent): string => {
      if (typeof item === 'string') return item;
      if (!isTreeNode(item)) return typeof item.verbatim === 'number' ? String(item.verbatim) : '';
      return item.element ? '' : item.content.map(textOf).join('');
    };
    return this.content.map(textOf).join('');
  }

  attribute(name: string): string | undefined {
    const value = this.attributes.get(name.toLowerCase());
    return name === 'class' && value ? withoutKeptNames(value) : value;
  }

  liveState(): undefined {
    return undefined;
  }

  private get place(): Place {
    const { holder, description } = this;
    const inside = (parent: TreeElement): Place => ({ parent, root: parent.root });
    const tops = (): TreeElement[] => topElementsOf(this);
    if (holder) this.knownPlace ??= holder.element ? inside(holder.element) : holder.place;
    else this.knownPlace ??= description.place?.(tops) ?? inside(containerInPage(tops, this.sheets()));
    return this.knownPlace;
  }

  /** The `<style>` tags that were rendered, as Emotion does where there is no document. */
  private sheets(): MarkupSheet[] {
    if (this.name !== 'style')
      return this.content.flatMap((item) => (item instanceof VirtualNode ? item.sheets() : []));
    const { __html: css = this.ownText } = (this.props.dangerouslySetInnerHTML ?? {}) as { __html?: string };
    return [{ css, attributes: Object.fromEntries(this.attributes) }];
  }

  private get attributes(): Map<string, string> {
    this.knownAttributes ??= attributesOfProps(this.props);
    return this.knownAttributes;
  }
}
