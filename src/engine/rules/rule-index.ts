import type { Refusal, StyleRule } from '../css/stylesheet.js';
import type { SelectorList } from '../css/selector-list.js';
import { MAY_SET_QUERIED, queriedLonghandsIn } from '../css/queried-properties.js';
import { LimitError } from '../input/limits.js';
import { ABOVE, ANY, keysOf, ROOT } from './selector-keys.js';
import type { Sheet } from '../sheets/sheet.js';

export interface IndexedRule {
  readonly rule: StyleRule;
  readonly sheet: Sheet;
  /** Its place among all the rules of a document or a shadow root. */
  readonly order: number;
}

/** What the index needs of an element. */
export interface Subject {
  readonly tag: string;
  readonly isRoot: boolean;
  /** Its classes and its id, as `.name` and `#name`. */
  readonly names: readonly string[];
  namesAbove(): ReadonlySet<string>;
}

/** One selector of a rule, with all the names that it needs. */
interface Filed {
  readonly indexed: IndexedRule;
  readonly keys: readonly string[];
}

// A bucket this small costs less to match than the ancestors cost to read.
const SMALL_BUCKET = 16;

/** A sheet with a `soleClass` that has not been parsed, and the place that is kept for its rule. */
interface Unread {
  readonly sheet: Sheet;
  readonly order: number;
}

/** Files each selector under the rarest name that it needs, so that an element meets few rules. */
export class RuleIndex {
  private count = 0;
  /** By the class that they are for. */
  private readonly unread = new Map<string, Unread[]>();
  /** Filing waits for the first question, as `getComputedStyle` mostly asks a narrowed index. */
  private readonly given: IndexedRule[] = [];
  private filedCount = 0;
  private readonly accepted: IndexedRule[] = [];
  private sortedCount = 0;
  private readonly buckets = new Map<string, Filed[]>();
  private readonly refusals: Refusal[] = [];
  private readonly narrowed = new Map<string, RuleIndex>();
  private narrowedCount = 0;
  /** The unread sheets that `narrowedTo` has not looked at. */
  private unscreened: Sheet[] = [];
  private hasKeysAbove = false;

  /** In source order. */
  get all(): readonly IndexedRule[] {
    for (const name of this.unread.keys()) this.readRulesFor(name);
    this.fileNew();
    if (this.sortedCount < this.accepted.length) this.accepted.sort((a, b) => a.order - b.order);
    this.sortedCount = this.accepted.length;
    return this.accepted;
  }

  add(sheet: Sheet): void {
    const { soleClass } = sheet;
    if (!soleClass) {
      this.count += this.read(sheet, this.count);
      return;
    }
    const waiting = { sheet, order: this.count++ };
    if (!this.unread.get(soleClass)?.push(waiting)) this.unread.set(soleClass, [waiting]);
    this.unscreened.push(sheet);
  }

  /** An index of the rules that set one of the `QUERIED_LONGHANDS`. Undefined while none does. */
  narrowedTo(longhand: string): RuleIndex | undefined {
    if (this.unscreened.length > 0) {
      for (const { css = '', soleClass = '' } of this.unscreened)
        if (MAY_SET_QUERIED.test(css)) this.readRulesFor(soleClass);
      this.unscreened = [];
    }
    for (; this.narrowedCount < this.given.length; this.narrowedCount++) {
      const indexed = this.given[this.narrowedCount] as IndexedRule;
      for (const name of queriedLonghandsIn(indexed.rule.declarations)) {
        const index = this.narrowed.get(name) ?? new RuleIndex();
        this.narrowed.set(name, index);
        index.given.push(indexed);
      }
    }
    return this.narrowed.get(longhand);
  }

  /** The rules that may match an element, in no set order. */
  candidates(subject: Subject, isLenient: boolean = false): Set<IndexedRule> {
    if (this.unread.size > 0) for (const name of subject.names) this.readRulesFor(name);
    this.fileNew();
    if (this.refusals.length > 0 && !isLenient) this.checkRefusals(subject);
    const found = new Set<IndexedRule>();
    const collect = (key: string): void => {
      const bucket = this.buckets.get(key);
      if (!bucket) return;
      // The other names rule most selectors out before they are parsed.
      for (const { indexed, keys } of bucket)
        if (keys.length < 2 || hasAll(subject, keys)) found.add(indexed);
    };
    collect(ANY);
    if (subject.isRoot) collect(ROOT);
    collect(subject.tag.toLowerCase());
    for (const name of subject.names) collect(name);
    if (this.hasKeysAbove) for (const name of subject.namesAbove()) collect(ABOVE + name);
    return found;
  }

  /** Returns the number of its rules. */
  private read(sheet: Sheet, firstOrder: number): number {
    const { refusals, rules } = sheet.stylesheet;
    for (const refusal of refusals) this.refusals.push(refusal);
    let order = firstOrder;
    for (const rule of rules) this.given.push({ rule, sheet, order: order++ });
    return rules.length;
  }

  private readRulesFor(name: string): void {
    const waiting = this.unread.get(name);
    if (!waiting) return;
    this.unread.delete(name);
    for (const { sheet, order } of waiting) this.read(sheet, order);
  }

  private fileNew(): void {
    for (; this.filedCount < this.given.length; this.filedCount++) {
      const indexed = this.given[this.filedCount] as IndexedRule;
      const { selectorList } = indexed.rule;
      try {
        for (const keys of keysOf(selectorList)) this.file(indexed, keys);
        this.accepted.push(indexed);
      } catch (error) {
        if (!(error instanceof LimitError)) throw error;
        this.refusals.push({ error, text: textAround(selectorList) });
      }
    }
  }

  private file(indexed: IndexedRule, keys: readonly string[]): void {
    let best = ANY;
    let lowest = Number.POSITIVE_INFINITY;
    for (const key of keys) {
      const cost = (this.buckets.get(key)?.length ?? 0) + (key.startsWith(ABOVE) ? SMALL_BUCKET : 0);
      if (cost < lowest) [best, lowest] = [key, cost];
    }
    this.hasKeysAbove ||= best.startsWith(ABOVE);
    const bucket = this.buckets.get(best);
    if (!bucket) this.buckets.set(best, [{ indexed, keys }]);
    else bucket.push({ indexed, keys });
  }

  /** CSS that is past a limit fails only the tests that it may concern: those of an element that it names. */
  private checkRefusals(subject: Subject): void {
    const names = [...subject.names, ...subject.namesAbove()];
    const tag = new RegExp(`(?<![\\w.#-])${subject.tag.replace(/\W/g, '.')}(?![\\w-])`, 'i');
    for (const { text, error } of this.refusals) {
      const mayNameAnything = /[*\\]|\[[^[]|:root/.test(text);
      if (mayNameAnything || tag.test(text) || names.some((name) => text.includes(name))) throw error;
    }
  }
}

function hasAll(subject: Subject, keys: readonly string[]): boolean {
  for (const key of keys) {
    const isName = key[0] === '.' || key[0] === '#';
    if (isName ? !subject.names.includes(key) : key[0] === ABOVE && !subject.namesAbove().has(key.slice(1)))
      return false;
  }
  return true;
}

function textAround({ text, parent }: SelectorList): string {
  return typeof parent === 'object' ? `${textAround(parent)} ${text}` : text;
}
