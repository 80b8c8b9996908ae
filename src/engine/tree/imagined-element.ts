import type { StyleRoot, TreeElement } from './element.js';

interface Outline {
  readonly tag?: string;
  readonly pseudo?: string;
  /** Called on first use, as the children need their parent to exist. */
  readonly children?: () => readonly TreeElement[];
}

/** An element that nobody rendered: the page around a detached tree, or the `.dark` in a modifier `.dark &`. */
export class ImaginedElement implements TreeElement {
  readonly tag: string;
  readonly pseudo: string | undefined;
  readonly classes: readonly string[] = [];
  readonly attributeNames: readonly string[] = [];
  readonly ownText: string = '';
  readonly siblings: readonly TreeElement[] = [this];
  private knownChildren: readonly TreeElement[] | undefined;

  constructor(
    readonly parent: TreeElement | undefined,
    readonly root: StyleRoot,
    private readonly outline: Outline = {},
  ) {
    this.tag = outline.tag ?? 'div';
    this.pseudo = outline.pseudo;
  }

  get children(): readonly TreeElement[] {
    this.knownChildren ??= this.outline.children?.() ?? [];
    return this.knownChildren;
  }

  attribute(): undefined {
    return undefined;
  }

  liveState(): undefined {
    return undefined;
  }
}

/** A container inside an `html` and a `body` that nobody rendered. */
export function imaginedPage(root: StyleRoot, children: () => readonly TreeElement[]): TreeElement {
  const html: TreeElement = new ImaginedElement(undefined, root, { tag: 'html', children: () => [body] });
  const body: TreeElement = new ImaginedElement(html, root, { tag: 'body', children: () => [container] });
  const container = new ImaginedElement(body, root, { children });
  return container;
}
