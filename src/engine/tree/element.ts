/** A `<style>` tag of markup that is in no document. */
export interface MarkupSheet {
  readonly css: string;
  readonly attributes: Readonly<Record<string, string>>;
}

/** The name of a shadow root's node, and the tag of the element that stands in for it. */
export const SHADOW_ROOT = '#shadow-root';

/** A document or a shadow root: the reach of a set of stylesheets. */
export interface StyleRoot {
  /** Absent where there is no DOM. */
  readonly node?: Document | ShadowRoot;
  readonly host?: TreeElement;
  /** The top elements of a shadow root. */
  readonly children?: () => readonly TreeElement[];
  /** The markup's own sheets, which follow those of the document. */
  readonly sheets?: readonly MarkupSheet[];
  /** Set when the DOM's `getComputedStyle` asks, which must not see a sheet under `inject: 'none'`. */
  readonly isForDom?: boolean;
}

/** What selectors and the cascade need of an element, whichever library rendered it. */
export interface TreeElement {
  readonly tag: string;
  readonly classes: readonly string[];
  /** Absent at the top of a document or a shadow root. */
  readonly parent: TreeElement | undefined;
  readonly children: readonly TreeElement[];
  /** The element itself among its siblings. */
  readonly siblings: readonly TreeElement[];
  readonly attributeNames: readonly string[];
  /** Its text nodes alone, without those of its children. */
  readonly ownText: string;
  readonly root: StyleRoot;
  readonly shadowRoot?: StyleRoot;
  readonly slot?: TreeElement;
  /** Set on a pseudo-element, such as `::before`. Its parent is the element that it belongs to. */
  readonly pseudo?: string;
  /** The present value of a form control, where the tree tracks one. */
  readonly value?: string;
  /** The object that the user's library holds for this element. */
  readonly source?: unknown;
  attribute(name: string): string | undefined;
  /** A state that markup does not show, as a pseudo-class name. Undefined where the tree cannot tell. */
  liveState(name: string): boolean | undefined;
}

/** What a snapshot prints: an element, or a container such as a fragment. */
export interface TreeNode {
  readonly name: string;
  readonly props: Readonly<Record<string, unknown>>;
  readonly content: readonly TreeContent[];
  readonly element: TreeElement | undefined;
}

/** Something that the runner prints in its own way, such as a comment. */
export interface Verbatim {
  readonly verbatim: unknown;
}

export type TreeContent = TreeNode | Verbatim | string;

export function isTreeNode(content: TreeContent): content is TreeNode {
  return typeof content !== 'string' && !('verbatim' in content);
}

export function splitClasses(text: string | undefined): string[] {
  return text?.match(/[^ \t\n\r\f]+/g) ?? [];
}

/** The outermost elements that a node is or holds. */
export function topElementsOf(node: TreeNode): TreeElement[] {
  if (node.element && node.element.tag !== SHADOW_ROOT) return [node.element];
  return node.content.filter(isTreeNode).flatMap(topElementsOf);
}
