import { Cascade } from '../engine/cascade/cascade.js';
import { takesText } from '../engine/cascade/forms/controls.js';
import { isOnForDevice } from '../engine/cascade/on-device.js';
import { PatchedTree } from '../engine/cascade/patched-tree.js';
import type { Device } from '../engine/css/device.js';
import { needsPolling } from '../engine/sheets/find/find-sheets.js';
import { openRegistry } from '../engine/sheets/registry/registry.js';
import { findStyles, type StyleSet, stylesIn } from '../engine/rules/style-set.js';
import { editCount } from '../engine/sheets/watch/cssom-watch.js';
import { DomWatch } from '../engine/sheets/watch/dom-watch.js';
import { DomView } from '../engine/tree/dom.js';
import type { StyleRoot, TreeElement } from '../engine/tree/element.js';
import type { Page } from './page.js';
import type { Pointer } from './pointer.js';
import { deviceOf } from './window-device.js';

// Each live state, such as `checked`, is read again for every answer. Past this many it is cheaper to start anew.
const MOST_LIVE_READS = 64;

interface SheetsSeen {
  readonly styles: StyleSet;
  readonly sheets: number;
  readonly version: number;
  readonly edits: number;
  readonly isPolled: boolean;
}

const watches = new WeakMap<Node, { readonly watch: DomWatch | undefined; version: number }>();

/**
 * A number that goes up after any change to a document or a shadow root, and at each call where none can be observed.
 */
function versionOf(root: Node): number {
  let known = watches.get(root);
  if (!known) {
    known = { watch: DomWatch.of(root, { attributes: true, characterData: true }), version: 0 };
    watches.set(root, known);
  }
  if (known.watch?.take()?.length !== 0) known.version++;
  return known.version;
}

function focusedIn(root: Document | ShadowRoot): Element | null {
  const { activeElement } = root;
  return (activeElement?.shadowRoot && focusedIn(activeElement.shadowRoot)) ?? activeElement;
}

/** The cascade of a page as it is now. It remembers every answer, and so serves only until something changes. */
export class PageCascade {
  readonly view: DomView = new DomView((read, value) => this.liveReads.push({ read, value }));
  readonly device: Device;
  /** The cascade for the `VISIBILITY_PROPERTIES`: it also follows the pointer, and takes animations as ended. */
  readonly settled: Cascade;
  private knownPlain: Cascade | undefined;
  private readonly pointer: Pointer;
  private readonly shadowRoots: number;
  private readonly shadowsAround = new Map<TreeElement, readonly StyleRoot[]>();
  private readonly focused: Element | null;
  private readonly registry = openRegistry();
  private readonly entries = this.registry.entries;
  private readonly liveReads: { read: () => unknown; value: unknown }[] = [];
  private readonly roots = new Map<StyleRoot, SheetsSeen>();

  constructor(private readonly page: Page) {
    const { window, pointer } = page;
    this.device = deviceOf(window);
    this.pointer = { ...pointer };
    this.shadowRoots = page.shadowRoots;
    this.focused = focusedIn(page.document);
    this.settled = this.cascadeOf(true);
    this.isCurrentIn(this.view.rootOf(page.document));
    for (const node of [this.focused, pointer.hovered]) if (node?.isConnected) this.isCurrentAround(node);
  }

  /** The cascade for most properties. */
  get plain(): Cascade {
    return (this.knownPlain ??= this.cascadeOf(false));
  }

  /** Whether nothing has changed that the styles of a connected element depend on. */
  isCurrentFor(node: Element): boolean {
    const { window, document, pointer, shadowRoots } = this.page;
    const isSame =
      this.isCurrentIn(this.view.rootOf(document)) &&
      this.shadowRoots === shadowRoots &&
      this.entries === this.registry.entries &&
      this.pointer.hovered === pointer.hovered &&
      this.pointer.wasUsedLast === pointer.wasUsedLast &&
      this.focused === focusedIn(document) &&
      this.device === deviceOf(window) &&
      this.liveReads.length <= MOST_LIVE_READS &&
      this.liveReads.every(({ read, value }) => read() === value);
    return isSame && this.isCurrentAround(node);
  }

  /** Whether the shadow roots around an element are unchanged. It starts to watch those that it meets first. */
  isCurrentAround(node: Element): boolean {
    return this.shadowRootsAround(this.view.elementOf(node)).every((root) => this.isCurrentIn(root));
  }

  /** The shadow roots whose sheets can reach an element: its own, and its ancestors'. */
  shadowRootsAround(element: TreeElement): readonly StyleRoot[] {
    let roots = this.shadowsAround.get(element);
    if (!roots) {
      const parent = this.settled.tree.flatParent(element);
      roots = parent ? this.shadowRootsAround(parent) : [];
      if (element.shadowRoot) roots = [...roots, element.shadowRoot];
      this.shadowsAround.set(element, roots);
    }
    return roots;
  }

  private isCurrentIn(root: StyleRoot): boolean {
    const node = root.node as Document | ShadowRoot;
    const known = this.roots.get(root);
    const version = versionOf(node);
    if (!known) {
      const styles = stylesIn(root);
      this.roots.set(root, {
        styles,
        sheets: styles.sheets.length,
        version,
        edits: editCount(),
        isPolled: needsPolling(node),
      });
      return true;
    }
    if (known.version !== version || known.edits !== editCount()) return false;
    if (!known.isPolled && !node.adoptedStyleSheets?.length) return true;
    return findStyles(root) === known.styles && known.styles.sheets.length === known.sheets;
  }

  private cascadeOf(isSettled: boolean): Cascade {
    const { device, pointer } = this;
    return new Cascade(this.treeOf(isSettled ? pointer.hovered : undefined), {
      isOn: (condition) => isOnForDevice(condition, device),
      knows: () => false,
      device,
      container: {},
      endsAnimations: isSettled,
      isLenient: true,
    });
  }

  private treeOf(hovered: Element | undefined): PatchedTree {
    const tree = new PatchedTree();
    const { focused, pointer } = this;
    if (focused && focused !== focused.ownerDocument.body) {
      const element = this.view.elementOf(focused);
      tree.patch(element).forced.set('focus-visible', !pointer.wasUsedLast || takesText(element, tree));
    }
    let next: TreeElement | undefined = hovered?.isConnected ? this.view.elementOf(hovered) : undefined;
    for (; next; next = tree.flatParent(next)) tree.patch(next).forced.set('hover', true);
    return tree;
  }
}
