import type { Refusal, StyleRule } from '../css/stylesheet.js';
import type { SelectorList } from '../css/selector-list.js';
import { LimitError } from '../input/limits.js';
import { ABOVE, ANY, keysOf, ROOT } from './selector-keys.js';
import type { Sheet } from './sheet.js';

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
  namesAbove(): Iterable<string>;
}

// A bucket this small costs less to match than the ancestors cost to read.
const SMALL_BUCKET = 16;

/** Files each selector under the rarest name that it needs, so that an element meets few rules. */
export class RuleIndex {
  readonly all: IndexedRule[] = [];
  private readonly buckets = new Map<string, IndexedRule[]>();
  private readonly refusals: Refusal[] = [];
  private hasKeysAbove = false;

  add(sheet: Sheet): void {
    for (const refusal of sheet.stylesheet.refusals) this.refusals.push(refusal);
    for (const rule of sheet.stylesheet.rules) {
      try {
        const choices = keysOf(rule.selectorList);
        const indexed = { rule, sheet, order: this.all.length };
        this.all.push(indexed);
        for (const keys of choices) this.file(indexed, keys);
      } catch (error) {
        if (!(error instanceof LimitError)) throw error;
        this.refusals.push({ error, text: textAround(rule.selectorList) });
      }
    }
  }

  /** The rules that may match an element, in no set order. */
  candidates(subject: Subject, isLenient: boolean = false): Set<IndexedRule> {
    if (this.refusals.length > 0 && !isLenient) this.checkRefusals(subject);
    const found = new Set<IndexedRule>();
    this.collect(ANY, found);
    if (subject.isRoot) this.collect(ROOT, found);
    this.collect(subject.tag.toLowerCase(), found);
    for (const name of subject.names) this.collect(name, found);
    if (this.hasKeysAbove) for (const name of subject.namesAbove()) this.collect(ABOVE + name, found);
    return found;
  }

  private collect(key: string, found: Set<IndexedRule>): void {
    const bucket = this.buckets.get(key);
    if (bucket) for (const indexed of bucket) found.add(indexed);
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
    if (!bucket) this.buckets.set(best, [indexed]);
    else if (bucket.at(-1) !== indexed) bucket.push(indexed);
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

function textAround({ text, parent }: SelectorList): string {
  return typeof parent === 'object' ? `${textAround(parent)} ${text}` : text;
}
