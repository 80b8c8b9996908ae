import { oncePer } from '../../css/once-per.js';
import type { StyleRoot } from '../../tree/element.js';
import { SheetsInHead, type ReadInjected } from './sheets-in-head.js';
import { StyleTagsInBody } from './style-tags-in-body.js';
import { mayChangeUnseen, readAdopted, readElement, readMarkupSheet } from './read-sheet.js';
import { readRecord } from '../registry/read-record.js';
import type { SheetRecord } from '../record.js';
import { openRegistry, type RegistryEntry } from '../registry/registry.js';
import type { Sheet } from '../sheet.js';
import type { StyleTag } from './sheet-text.js';

/**
 * Sheets in cascade order, in runs such as all those of `<head>`. A run that is the same array as before has at most
 * grown at its end, so only its new sheets need indexing.
 */
export type SheetRuns = readonly (readonly Sheet[])[];

const NO_DOCUMENT = {};
const finders = new WeakMap<object, SheetFinder>();
const styleTagsInBodyOf = oncePer((part: Element) => new StyleTagsInBody(part));

/** The sheets that reach a document or a shadow root. */
export function findSheets({ node, host, sheets: markupSheets }: StyleRoot): SheetRuns {
  let finder = finders.get(node ?? NO_DOCUMENT);
  if (!finder) {
    finder = new SheetFinder(node, Boolean(host));
    finders.set(node ?? NO_DOCUMENT, finder);
  }
  const runs = finder.find();
  if (markupSheets) for (const sheet of markupSheets) runs.push(readMarkupSheet(sheet));
  if (node?.adoptedStyleSheets)
    for (const sheet of node.adoptedStyleSheets) runs.push(readAdopted(sheet, node));
  return runs;
}

/** Whether what `findSheets` last found there can change with no mutation, counted edit or import to show it. */
export function needsPolling(node: Document | ShadowRoot): boolean {
  return (finders.get(node)?.isPolled ?? true) || node.adoptedStyleSheets?.length > 0;
}

class SheetFinder {
  private hasPolledTag = false;
  private readonly registry = openRegistry();
  private entries: readonly RegistryEntry[] | undefined;
  private injected = new Map<Element | undefined, SheetRecord>();
  /** The registered sheets that have no element here. */
  private unplaced: readonly Sheet[] = [];
  private inHead: SheetsInHead | undefined;

  constructor(
    private readonly node: Document | ShadowRoot | undefined,
    private readonly isShadow: boolean,
  ) {}

  get isPolled(): boolean {
    return this.hasPolledTag || Boolean(this.inHead?.isPolled);
  }

  find(): (readonly Sheet[])[] {
    const { node } = this;
    this.hasPolledTag = false;
    const head = (node as Partial<Document> | undefined)?.head ?? undefined;
    if (this.registry.entries !== this.entries || head !== this.inHead?.head) this.readRegistry();
    if (!node) return [this.unplaced];
    if (this.inHead?.head !== head)
      this.inHead = head && new SheetsInHead(head, this.readInjected, () => this.readRegistry());
    const { inHead } = this;
    if (!inHead)
      return [this.unplaced, ...Array.from(node.querySelectorAll<StyleTag>('style, link'), this.read)];
    inHead.update();

    const runs = [this.unplaced];
    for (let part = inHead.head.parentElement?.firstElementChild; part; part = part.nextElementSibling) {
      if (part === head) runs.push(inHead.sheets);
      else for (const tag of styleTagsInBodyOf(part).find()) runs.push(this.read(tag));
    }
    return runs;
  }

  private readonly readInjected: ReadInjected = (tag) => {
    const record = this.injected.get(tag) ?? this.originalOf(tag);
    return record && readRecord(record);
  };

  private readonly read = (tag: StyleTag): readonly Sheet[] => {
    const sheets = this.readInjected(tag) ?? readElement(tag);
    this.hasPolledTag ||= mayChangeUnseen(tag);
    return sheets;
  };

  /** A component may copy the page's `<style>` tags into its iframe or shadow root, and ours may be empty. */
  private originalOf(copy: StyleTag): SheetRecord | undefined {
    const file = this.node !== globalThis.document && copy.getAttribute('data-stylesnap');
    if (!file || copy.firstChild || !(this.isShadow || this.isFrame)) return undefined;
    return this.entries?.findLast(({ record }) => record.file === file)?.record;
  }

  private get isFrame(): boolean {
    const { node } = this;
    return Boolean((node as Document | undefined)?.defaultView?.frameElement) && node !== globalThis.document;
  }

  private readRegistry(): void {
    const { node, registry } = this;
    registry.restore();
    const { entries } = registry;
    this.entries = entries;
    this.injected = new Map(entries.map(({ element, record }) => [element, record]));
    const unplaced = (this.isShadow || this.isFrame ? [] : entries)
      .filter(({ element }) => !node || element?.ownerDocument !== node)
      .flatMap(({ record }) => readRecord(record));
    const isSame =
      unplaced.length === this.unplaced.length && unplaced.every((sheet, at) => sheet === this.unplaced[at]);
    if (!isSame) this.unplaced = unplaced;
  }
}
