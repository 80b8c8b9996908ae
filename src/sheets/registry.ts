import type { SheetRecord } from './record.js';

export interface RegistryEntry {
  readonly record: SheetRecord;
  element?: HTMLStyleElement;
}

export interface Registry {
  /** In cascade order. The array is replaced, never changed. */
  entries: readonly RegistryEntry[];
  /** From an object that a stylesheet's module exports to its record. */
  readonly exported: WeakMap<object, SheetRecord>;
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
  let watched: Document | undefined;
  const currentDocument = (): Document | undefined =>
    typeof document === 'undefined' || !document?.head ? undefined : document;

  const elementOf = (entry: RegistryEntry, page: Document): HTMLStyleElement => {
    if (entry.element?.ownerDocument === page) return entry.element;
    const isBrowser = /\[native code\]/.test(String(Reflect.get(page, 'createComment')));
    entry.element = page.createElement('style');
    entry.element.setAttribute('data-stylesnap', entry.record.file ?? '');
    entry.element.textContent = isBrowser
      ? (entry.record.browserCss ?? entry.record.css)
      : entry.record.liveCss;
    if (watched !== page && page.defaultView?.MutationObserver) {
      watched = page;
      const observer = new page.defaultView.MutationObserver((changes) => {
        if (changes.some(({ removedNodes }) => removedNodes.length > 0)) registry.restore();
      });
      for (const node of [page.documentElement, page.head]) observer.observe(node, { childList: true });
    }
    return entry.element;
  };

  const insert = (record: SheetRecord): void => {
    const known = registry.entries.findIndex((entry) => entry.record.id === record.id);
    if (registry.entries[known]?.record.css === record.css) return;
    registry.remove(record.id);
    const { entries } = registry;
    const depth = record.stylable?.depth ?? Number.POSITIVE_INFINITY;
    const deeper = entries.findIndex((entry) => (entry.record.stylable?.depth ?? 0) > depth);
    // A new text of a sheet takes the place of the old one.
    const index = known >= 0 ? known : deeper >= 0 ? deeper : entries.length;
    const entry: RegistryEntry = { record };
    registry.entries = [...entries.slice(0, index), entry, ...entries.slice(index)];
    const page = currentDocument();
    const next = entries[index]?.element;
    if (page && next) next.before(elementOf(entry, page));
    else if (page) page.head.append(elementOf(entry, page));
  };

  const registry: Registry = {
    entries: [],
    exported: new WeakMap(),
    add(record) {
      registry.restore();
      insert(record);
    },
    load(exported, texts) {
      registry.restore();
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
