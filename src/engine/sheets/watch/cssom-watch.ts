import { insertedAs, printedOf } from './inserted-rules.js';
import { afterCall, onAccess } from './intercept.js';
import { SheetMedia, watchMediaList } from './sheet-media.js';

interface Shared {
  /** Counts the edits to all watched sheets. */
  edits: number;
  isOwnRead: boolean;
  readonly watches: WeakMap<object, CssomWatch>;
  readonly switches: WeakSet<object>;
}

// Global, so that a second copy of this module does not shadow the first one's interceptors.
const KEY: unique symbol = Symbol.for('stylesnap.cssom');
const globals = globalThis as { [KEY]?: Shared };
const shared: Shared = (globals[KEY] ??= {
  edits: 0,
  isOwnRead: false,
  watches: new WeakMap(),
  switches: new WeakSet(),
});

const SHEET_METHODS = ['deleteRule', 'addRule', 'removeRule', 'replace', 'replaceSync'];
const RULE_METHODS = ['insertRule', 'deleteRule', 'appendRule', 'findRule'];

export function editCount(): number {
  return shared.edits;
}

/** Notices what scripts do to one sheet through the CSSOM, which no `MutationObserver` reports. */
export class CssomWatch {
  /** From a text that was inserted to what the DOM library makes of it. */
  readonly printedTexts: Map<string, () => string> = new Map();
  readonly media: SheetMedia;
  private readonly knownTexts = new WeakMap<CSSRule, string>();
  /**
   * Rules whose `style` or `cssRules` a script has got hold of. It can change those unseen, so they are read each time.
   */
  private readonly held = new Set<CSSRule>();
  private texts: string[] | undefined;
  /** The rule that the last of `texts` stands for. */
  private lastRule: CSSRule | undefined;
  private hasInserts = false;

  static of(sheet: CSSStyleSheet): CssomWatch {
    let watch = shared.watches.get(sheet);
    if (!watch) {
      watch = new CssomWatch(sheet);
      shared.watches.set(sheet, watch);
    }
    return watch;
  }

  private constructor(private readonly sheet: CSSStyleSheet) {
    const forget = (): void => {
      this.texts = undefined;
      countEdit();
    };
    for (const method of SHEET_METHODS) afterCall(sheet, method, forget);
    afterCall(sheet, 'insertRule', () => {
      this.hasInserts = true;
      countEdit();
    });
    watchDisabled(sheet);
    this.media = new SheetMedia(sheet, countEdit);
  }

  /** Whether its rules can change with no edit being counted. */
  get hasHeldRules(): boolean {
    return this.held.size > 0;
  }

  /**
   * The text of each top-level rule. It is the same array for as long as rules are only added at the end.
   * `mostHeld` is how many rules a script may have got hold of before they could be watched.
   */
  ruleTexts(mostHeld: number = 0): readonly string[] {
    shared.isOwnRead = true;
    try {
      for (const rule of this.held) {
        const text = this.textOf(rule);
        if (this.knownTexts.get(rule) !== text) this.texts = undefined;
        this.knownTexts.set(rule, text);
      }
      if (this.hasInserts && this.texts) this.readInserts(this.texts, mostHeld);
      this.hasInserts = false;
      this.texts ??= this.read(mostHeld);
      return this.texts;
    } finally {
      shared.isOwnRead = false;
    }
  }

  /** Libraries add at the end, which leaves the last known rule in its place. */
  private readInserts(texts: string[], mostHeld: number): void {
    const { cssRules } = this.sheet;
    if (cssRules[texts.length - 1] !== this.lastRule) this.texts = undefined;
    else
      for (const text of this.textsOf(Array.prototype.slice.call(cssRules, texts.length), mostHeld))
        texts.push(text);
  }

  private read(mostHeld: number): string[] {
    const rules = rulesOf(this.sheet);
    const present = new Set(this.hasHeldRules ? rules : []);
    for (const rule of this.held) if (!present.has(rule)) this.held.delete(rule);
    return this.textsOf(rules, mostHeld);
  }

  /** `rules` are the last of the sheet. */
  private textsOf(rules: readonly CSSRule[], mostHeld: number): string[] {
    this.lastRule = rules.at(-1) ?? this.lastRule;
    return rules.map((rule) => {
      if (this.held.size < mostHeld) this.held.add(rule);
      if (mostHeld === Number.POSITIVE_INFINITY && !this.knownTexts.has(rule)) countStyleEdits(rule);
      return this.knownTexts.get(rule) ?? this.watchRule(rule);
    });
  }

  /** As it was inserted, unless a script has edited the rule since. */
  private textOf(rule: CSSRule): string {
    const inserted = insertedAs(rule);
    if (!inserted) return rule.cssText;
    if (inserted.printed !== undefined) {
      const { cssText } = rule;
      if (cssText !== inserted.printed) return cssText;
    }
    this.printedTexts.set(inserted.text, () => (inserted.isRefused ? '' : (printedOf(rule) ?? '')));
    return inserted.text;
  }

  /** Returns the rule's text. */
  private watchRule(rule: CSSRule): string {
    const text = this.textOf(rule);
    this.knownTexts.set(rule, text);
    const markHeld = (): void => {
      if (shared.isOwnRead || this.held.has(rule)) return;
      this.held.add(rule);
      countEdit();
    };
    for (const method of RULE_METHODS) afterCall(rule, method, markHeld);
    onAccess(rule, 'name' in rule ? 'name' : 'selectorText', () => {
      markHeld();
      countEdit();
    });
    onAccess(rule, 'style', markHeld, markHeld);
    onAccess(rule, 'cssRules', markHeld, markHeld);
    if (!('media' in rule)) return text;
    const inserted = insertedAs(rule);
    // No script has used such a rule, and to read its list would have it printed.
    if (inserted && inserted.printed === undefined) onAccess(rule, 'media', markHeld, markHeld);
    else if (rule.media) watchMediaList(rule.media as MediaList, markHeld);
    return text;
  }
}

/** A sheet and its element can each be switched off. */
export function watchDisabled(target: CSSStyleSheet | Element): void {
  if (shared.switches.has(target)) return;
  shared.switches.add(target);
  // jsdom 26 and older have no such property, but a script can still set it.
  if (!('disabled' in target))
    Object.defineProperty(target, 'disabled', { writable: true, configurable: true });
  onAccess(target, 'disabled', countEdit);
}

/** For a library that holds all its rules, and edits them through these methods alone. */
function countStyleEdits(rule: CSSRule): void {
  const { style, cssRules = [] } = rule as Partial<CSSStyleRule>;
  if (style) for (const method of ['setProperty', 'removeProperty']) afterCall(style, method, countEdit);
  for (const method of RULE_METHODS) afterCall(rule, method, countEdit);
  Array.from(cssRules).forEach(countStyleEdits);
}

function countEdit(): void {
  shared.edits++;
}

export function rulesOf(sheet: CSSStyleSheet): CSSRule[] {
  try {
    return Array.from(sheet.cssRules);
  } catch {
    // A browser hides the rules of a sheet from another origin.
    return [];
  }
}
