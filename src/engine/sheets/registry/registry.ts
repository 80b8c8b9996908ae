import type { SheetRecord } from '../record.js';

export interface RegistryEntry {
  readonly record: SheetRecord;
  element?: HTMLStyleElement;
  /** How many rules its element's copy takes of the document's budget. */
  copiedRules?: number;
}

export interface Registry {
  /** In cascade order. The array is replaced, never changed. */
  entries: readonly RegistryEntry[];
  /** From an object that a stylesheet's module exports to its record. */
  readonly exported: WeakMap<object, SheetRecord>;
  /** From a generated class to the source name that its module exports beside it. */
  readonly keptNames: Map<string, string>;
  /** Set by setup: whether our cascade answers the page's `getComputedStyle`, so that a sheet needs no copy. */
  isAnswered?: (record: SheetRecord) => boolean;
  add(record: SheetRecord): void;
  /** Adds the sheets of a module, each given as JSON. The last is the one that `exported` stands for. */
  load(exported: object, texts: readonly string[]): void;
  remove(id: string): void;
  /** Puts back the `<style>` elements that something removed. */
  restore(): void;
}

/**
 * The one registry of a test environment. It is global so that it survives `resetModules`, and is shared by the
 * CJS and ESM builds.
 *
 * Compiled stylesheets carry this function as text, which frees them from resolving or mocking anything.
 * So it must use nothing from outside its own body.
 */
export function openRegistry(): Registry {
  const key = Symbol.for('stylesnap.registry');
  const holder = globalThis as { [key]?: Registry };
  const existing = holder[key];
  if (existing) return existing;

  // Many modules carry the same shared sheet.
  const parsed = new Map<string, SheetRecord>();
  // Spares a search for each of a thousand imports.
  const seenIds = new Set<string>();
  let watched: Document | undefined;
  let observer: MutationObserver | undefined;
  const currentDocument = (): Document | undefined =>
    typeof document === 'undefined' || !document?.head ? undefined : document;

  const textOf = (entry: RegistryEntry, page: Document): string => {
    const { record } = entry;
    const { inject, liveCss, wholeCopy } = record;
    if (/\[native code\]/.test(String(Reflect.get(page, 'createComment'))))
      return record.browserCss ?? record.css;
    entry.copiedRules = 0;
    if (inject) return liveCss;
    if (registry.isAnswered?.(record)) return '';
    // This is `MOST_RULES_IN_FULL`, which code that is carried as text cannot import.
    const room = registry.entries.reduce((left, { copiedRules = 0 }) => left - copiedRules, 300);
    if (!wholeCopy || wholeCopy.rules > room) return liveCss;
    entry.copiedRules = wholeCopy.rules;
    // Every second part says where a block stands in the sheet's own text.
    return wholeCopy.css
      .split('\0')
      .map((part, at) =>
        at % 2 === 0 ? part : record.css.slice(...(part.split(',').map(Number) as [number])),
      )
      .join('');
  };

  const hasRemovals = (changes: readonly MutationRecord[]): boolean =>
    changes.some(({ removedNodes }) => removedNodes.length > 0);

  const elementOf = (entry: RegistryEntry, page: Document): HTMLStyleElement => {
    if (entry.element?.ownerDocument === page) return entry.element;
    const text = textOf(entry, page);
    entry.element = page.createElement('style');
    entry.element.setAttribute('data-stylesnap', entry.record.file ?? '');
    if (text) entry.element.textContent = text;
    if (watched !== page && page.defaultView?.MutationObserver) {
      watched = page;
      observer = new page.defaultView.MutationObserver((changes) => {
        if (hasRemovals(changes)) registry.restore();
      });
      for (const node of [page.documentElement, page.head]) observer.observe(node, { childList: true });
    }
    return entry.element;
  };

  /** To look at every element for each of a thousand imports would take quadratic time. */
  const restoreIfNeeded = (): void => {
    const last = registry.entries.at(-1)?.element;
    const isInPlace = last?.isConnected && last.ownerDocument === currentDocument();
    if (!isInPlace || hasRemovals(observer?.takeRecords?.() ?? [])) registry.restore();
  };

  const insert = (record: SheetRecord): void => {
    const known = seenIds.has(record.id)
      ? registry.entries.findIndex((entry) => entry.record.id === record.id)
      : -1;
    seenIds.add(record.id);
    if (registry.entries[known]?.record.css === record.css) return;
    if (known >= 0) registry.remove(record.id);
    for (const { name, classes } of (record.keepsNames && record.locals) || [])
      registry.keptNames.set(classes[0] ?? '', name);
    const { entries } = registry;
    const depth = record.stylable?.depth;
    const deeper =
      depth === undefined ? -1 : entries.findIndex((entry) => (entry.record.stylable?.depth ?? 0) > depth);
    // A new text of a sheet takes the place of the old one.
    const index = known >= 0 ? known : deeper >= 0 ? deeper : entries.length;
    const entry: RegistryEntry = { record };
    registry.entries = [...entries.slice(0, index), entry, ...entries.slice(index)];
    const page = currentDocument();
    const next = entries[index]?.element;
    if (page && next) next.before(elementOf(entry, page));
    else if (page) page.head.append(elementOf(entry, page));
    // The record is of this change alone, and would be slow to read.
    observer?.takeRecords?.();
  };

  const registry: Registry = {
    entries: [],
    exported: new WeakMap(),
    keptNames: new Map(),
    add(record) {
      restoreIfNeeded();
      insert(record);
    },
    load(exported, texts) {
      restoreIfNeeded();
      const records = texts.map((text) => {
        const record = parsed.get(text) ?? (JSON.parse(text) as SheetRecord);
        parsed.set(text, record);
        insert(record);
        return record;
      });
      registry.exported.set(exported, records[records.length - 1] as SheetRecord);
    },
    remove(id) {
      const found = registry.entries.find((entry) => entry.record.id === id);
      if (!found) return;
      registry.entries = registry.entries.filter((entry) => entry !== found);
      found.element?.remove();
    },
    restore() {
      const page = currentDocument();
      if (!page) return;
      const { head } = page;
      let previous: Element | undefined;
      for (const entry of registry.entries) {
        const element = elementOf(entry, page);
        if (element.parentNode !== head && !element.isConnected) {
          if (previous) previous.after(element);
          else head.prepend(element);
        }
        previous = element;
      }
    },
  };
  holder[key] = registry;
  return registry;
}
