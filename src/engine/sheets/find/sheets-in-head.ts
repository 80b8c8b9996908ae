import { countsItsEdits, isStyleTag, styleTagsIn } from './style-tags.js';
import { mayChangeUnseen, readElement } from './read-sheet.js';
import type { Sheet } from '../sheet.js';
import type { StyleTag } from './sheet-text.js';
import { editCount } from '../watch/cssom-watch.js';
import { DomWatch } from '../watch/dom-watch.js';

/** The sheets of an element that the registry injected, and undefined for any other element. */
export type ReadInjected = (owner: StyleTag) => readonly Sheet[] | undefined;

/** The sheets in a `<head>`. It reads only what has changed, so a question costs the same however many there are. */
export class SheetsInHead {
  /** In tree order. A sheet that is appended is pushed, and any other change replaces the array. */
  sheets: Sheet[] = [];
  private readonly watch: DomWatch | undefined;
  private owners = new Map<StyleTag, readonly Sheet[]>();
  private lastOwner: StyleTag | undefined;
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
    for (const owner of this.polled) if (!countsItsEdits(owner)) return true;
    return false;
  }

  update(): void {
    const records = this.watch?.take();
    const edits = editCount();
    const isUnknown = !records || this.isNew;
    const isEdited = edits !== this.editsSeen;
    if (!isUnknown && !isEdited && records.length === 0 && this.polled.size === 0) return;
    const read = (owner: StyleTag): readonly Sheet[] => this.readInjected(owner) ?? this.readForeign(owner);
    const changed = new Set(isEdited ? this.owners.keys() : this.polled);
    const added = new Set<StyleTag>();
    let hasRemovals = false;
    for (const { target, addedNodes, removedNodes } of records ?? []) {
      const owner = [target, target.parentNode].find(isStyleTag);
      if (owner) changed.add(owner);
      else {
        hasRemovals ||= removedNodes.length > 0;
        for (const node of addedNodes) for (const each of styleTagsIn(node)) added.add(each);
      }
    }

    const appended = isUnknown || hasRemovals ? undefined : this.findAppended(added);
    if (!appended) {
      this.beforeScan();
      const isStale = (owner: StyleTag): boolean => isUnknown || changed.has(owner) || added.has(owner);
      const before = this.owners;
      this.polled.clear();
      this.owners = new Map(
        styleTagsIn(this.head).map((owner) => [owner, (!isStale(owner) && before.get(owner)) || read(owner)]),
      );
      this.lastOwner = [...this.owners.keys()].at(-1);
      this.sheets = this.joinSheets();
    } else {
      this.reread(changed, read);
      for (const owner of appended) {
        const sheets = read(owner);
        this.owners.set(owner, sheets);
        this.lastOwner = owner;
        for (const sheet of sheets) this.sheets.push(sheet);
      }
    }
    this.isNew = false;
    this.editsSeen = edits;
  }

  private joinSheets(): Sheet[] {
    const joined: Sheet[] = [];
    for (const sheets of this.owners.values()) for (const sheet of sheets) joined.push(sheet);
    return joined;
  }

  private readForeign(owner: StyleTag): readonly Sheet[] {
    const sheets = readElement(owner);
    if (mayChangeUnseen(owner)) this.polled.add(owner);
    return sheets;
  }

  private reread(changed: ReadonlySet<StyleTag>, read: (owner: StyleTag) => readonly Sheet[]): void {
    let hasChanged = false;
    for (const owner of changed) {
      const before = this.owners.get(owner);
      if (!before) continue;
      const { length } = before;
      const sheets = read(owner);
      this.owners.set(owner, sheets);
      if (sheets !== before) hasChanged = true;
      else if (owner !== this.lastOwner) hasChanged ||= sheets.length > length;
      else for (const sheet of sheets.slice(length)) this.sheets.push(sheet);
    }
    if (hasChanged) this.sheets = this.joinSheets();
  }

  /** The added elements in tree order, if all are new and stand after those that are known. */
  private findAppended(added: ReadonlySet<StyleTag>): StyleTag[] | undefined {
    const tail: StyleTag[] = [];
    for (
      let node = this.head.lastChild;
      node && node !== this.lastOwner && tail.length < added.size;
      node = node.previousSibling
    ) {
      tail.unshift(...styleTagsIn(node));
    }
    const areNew = tail.every((owner) => added.has(owner) && !this.owners.has(owner));
    return areNew && tail.length === added.size ? tail : undefined;
  }
}
