import { countsItsEdits, isStyleTag, styleTagsIn } from './style-tags.js';
import { mayChangeUnseen, readElement } from './read-sheet.js';
import type { Sheet } from '../sheet.js';
import type { StyleTag } from './sheet-text.js';
import { editCount } from '../watch/cssom-watch.js';
import { DomWatch } from '../watch/dom-watch.js';

/** The sheets of an element that the registry injected, and undefined for any other element. */
export type ReadInjected = (tag: StyleTag) => readonly Sheet[] | undefined;

/** The sheets in a `<head>`. It reads only what has changed, so a question costs the same however many there are. */
export class SheetsInHead {
  /** In tree order. A sheet that is appended is pushed, and any other change replaces the array. */
  sheets: Sheet[] = [];
  private readonly watch: DomWatch | undefined;
  private tags = new Map<StyleTag, readonly Sheet[]>();
  private lastTag: StyleTag | undefined;
  /** The tags that can change with no sign: links that load, and sheets whose rules a script holds. */
  private readonly polled = new Set<StyleTag>();
  private editsSeen = editCount();
  private isNew = true;

  /** `beforeScan` runs when elements may have been removed. */
  constructor(
    readonly head: HTMLHeadElement,
    private readonly readInjected: ReadInjected,
    private readonly beforeScan: () => void,
  ) {
    this.watch = DomWatch.of(head, { characterData: true, attributes: true });
  }

  get isPolled(): boolean {
    for (const tag of this.polled) if (!countsItsEdits(tag)) return true;
    return false;
  }

  update(): void {
    const records = this.watch?.take();
    const edits = editCount();
    const isUnknown = !records || this.isNew;
    const isEdited = edits !== this.editsSeen;
    if (!isUnknown && !isEdited && records.length === 0 && this.polled.size === 0) return;
    const read = (tag: StyleTag): readonly Sheet[] => this.readInjected(tag) ?? this.readForeign(tag);
    const changed = new Set(isEdited ? this.tags.keys() : this.polled);
    const added = new Set<StyleTag>();
    let hasRemovals = false;
    for (const { target, addedNodes, removedNodes } of records ?? []) {
      const tag = [target, target.parentNode].find(isStyleTag);
      if (tag) changed.add(tag);
      else {
        hasRemovals ||= removedNodes.length > 0;
        for (const node of addedNodes) for (const each of styleTagsIn(node)) added.add(each);
      }
    }

    const appended = isUnknown || hasRemovals ? undefined : this.findAppended(added);
    if (!appended) {
      this.beforeScan();
      const isStale = (tag: StyleTag): boolean => isUnknown || changed.has(tag) || added.has(tag);
      const before = this.tags;
      this.polled.clear();
      this.tags = new Map(
        styleTagsIn(this.head).map((tag) => [tag, (!isStale(tag) && before.get(tag)) || read(tag)]),
      );
      this.lastTag = [...this.tags.keys()].at(-1);
      this.sheets = this.joinSheets();
    } else {
      this.reread(changed, read);
      for (const tag of appended) {
        const sheets = read(tag);
        this.tags.set(tag, sheets);
        this.lastTag = tag;
        for (const sheet of sheets) this.sheets.push(sheet);
      }
    }
    this.isNew = false;
    this.editsSeen = edits;
  }

  private joinSheets(): Sheet[] {
    const joined: Sheet[] = [];
    for (const sheets of this.tags.values()) for (const sheet of sheets) joined.push(sheet);
    return joined;
  }

  private readForeign(tag: StyleTag): readonly Sheet[] {
    const sheets = readElement(tag);
    if (mayChangeUnseen(tag)) this.polled.add(tag);
    return sheets;
  }

  private reread(changed: ReadonlySet<StyleTag>, read: (tag: StyleTag) => readonly Sheet[]): void {
    let hasChanged = false;
    for (const tag of changed) {
      const before = this.tags.get(tag);
      if (!before) continue;
      const { length } = before;
      const sheets = read(tag);
      this.tags.set(tag, sheets);
      if (sheets !== before) hasChanged = true;
      else if (tag !== this.lastTag) hasChanged ||= sheets.length > length;
      else for (const sheet of sheets.slice(length)) this.sheets.push(sheet);
    }
    if (hasChanged) this.sheets = this.joinSheets();
  }

  /** The added elements in tree order, if all are new and stand after those that are known. */
  private findAppended(added: ReadonlySet<StyleTag>): StyleTag[] | undefined {
    const tail: StyleTag[] = [];
    for (
      let node = this.head.lastChild;
      node && node !== this.lastTag && tail.length < added.size;
      node = node.previousSibling
    ) {
      tail.unshift(...styleTagsIn(node));
    }
    const areNew = tail.every((tag) => added.has(tag) && !this.tags.has(tag));
    return areNew && tail.length === added.size ? tail : undefined;
  }
}
