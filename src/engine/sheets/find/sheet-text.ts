import { parseSyntax } from '../../css/parse-syntax.js';
import { rulesOf as ruleNodesOf } from '../../css/syntax-node.js';
import { CssomWatch, rulesOf } from '../watch/cssom-watch.js';

export type StyleTag = HTMLStyleElement | HTMLLinkElement;

/**
 * A sheet's CSS in pieces that parse alone, so that a new rule does not make all the others be parsed again.
 * The same array as before has at most grown at its end.
 */
export type Pieces = readonly string[];

interface Reading {
  readonly text: string;
  readonly live: readonly string[];
  readonly liveCount: number;
  /** What the DOM makes of the text alone, rule by rule. */
  readonly parsed: readonly string[] | undefined;
  readonly pieces: Pieces;
}

// A script that builds a sheet may keep a rule's `style`, as design-token libraries do. Such sheets are small.
const MOST_HELD = 10;

// styled-components and Emotion write text or insert rules, never both, and a text node holds whole rules.
const TEXT_OR_RULES = ['data-styled', 'data-emotion'];

const readings = new WeakMap<StyleTag, Reading>();

/** A constructed sheet keeps no text, but a Lit element's class still has it. */
export function cssOfAdopted(sheet: CSSStyleSheet, root: Document | ShadowRoot): Pieces {
  const { elementStyles } = ((root as Partial<ShadowRoot>).host?.constructor ?? {}) as {
    elementStyles?: readonly { styleSheet?: unknown; cssText?: string }[];
  };
  const text = elementStyles?.find(({ styleSheet }) => styleSheet === sheet)?.cssText;
  return text === undefined ? CssomWatch.of(sheet).ruleTexts(MOST_HELD) : [text];
}

/**
 * The CSS of a `<style>` or a `<link>`. Its text comes first, as simulated DOMs lose and rewrite rules when they
 * parse. Only what a script changed afterwards is read from the CSSOM.
 */
export function cssOfElement(tag: StyleTag, watch: CssomWatch | undefined): Pieces {
  if (TEXT_OR_RULES.some((mark) => tag.hasAttribute(mark))) {
    const texts: string[] = [];
    for (let node = tag.firstChild; node; node = node.nextSibling) texts.push(node.textContent ?? '');
    return !watch || texts.some((text) => text.trim() !== '') ? texts : watch.ruleTexts();
  }
  const text = tag.textContent ?? '';
  const { sheet } = tag;
  // Ant Design only ever writes text, and much of it, which would be costly to compare with the CSSOM.
  if (!sheet || !watch || tag.hasAttribute('data-css-hash')) return [text];
  const isBuilt = text.trim() === '';
  const live = watch.ruleTexts(mostHeldIn(tag, isBuilt));
  if (isBuilt) return live;

  const known = readings.get(tag);
  if (known?.text === text && known.live === live && known.liveCount === live.length) return known.pieces;
  const parsed = known?.text === text ? known.parsed : parseAsDom(text, sheet);
  const pieces = [parsed ? withChanges(text, parsed, withoutImports(live)) : text];
  if (parsed && watch.printedTexts.size > 0) {
    const inserted = live.map((rule) => watch.printedTexts.get(rule) ?? (() => rule));
    watch.printedTexts.set(pieces[0] ?? '', () =>
      withChanges(text, parsed, withoutImports(inserted.map((print) => print()).filter(Boolean))),
    );
  }
  readings.set(tag, { text, live, liveCount: live.length, parsed, pieces });
  return pieces;
}

function mostHeldIn(tag: StyleTag, isBuilt: boolean): number {
  // JSS holds on to each rule from the start, and edits it in place.
  if (tag.hasAttribute('data-jss')) return Number.POSITIVE_INFINITY;
  return isBuilt && tag.localName === 'style' ? MOST_HELD : 0;
}

/** A constructed sheet takes no `@import`, so those are left out on both sides. */
function withoutImports(texts: readonly string[]): string[] {
  return texts.filter((text) => !text.startsWith('@import'));
}

function textsOf(rules: readonly CSSRule[]): string[] {
  return withoutImports(rules.map(({ cssText }) => cssText));
}

function parseAsDom(text: string, like: CSSStyleSheet): string[] | undefined {
  try {
    const scratch = new (like.constructor as typeof CSSStyleSheet)();
    if (typeof scratch.replaceSync === 'function') {
      scratch.replaceSync(text);
      return textsOf(rulesOf(scratch));
    }
    // jsdom 26 and older parse all that `insertRule` gets, and a nested rule still points to the result.
    scratch.insertRule(`@media all{a{}}${text}`, 0);
    const whole = (scratch.cssRules[0] as CSSMediaRule).cssRules[0]?.parentStyleSheet;
    return whole && whole !== scratch ? textsOf(rulesOf(whole).slice(1)) : undefined;
  } catch {
    return undefined;
  }
}

/** Applies to the text what turned its `parsed` rules into the `live` ones. */
function withChanges(text: string, parsed: readonly string[], live: readonly string[]): string {
  if (parsed.length === live.length && parsed.every((rule, index) => rule === live[index])) return text;
  const source = text.replace(/^\ufeff/, '');
  const written = ruleNodesOf(parseSyntax(source, 'sheet', () => {}))
    .filter(({ atName }) => atName !== 'import' && atName !== 'charset')
    .map(({ position, end }) => `${source.slice(position.offset, end)}\n`);
  if (written.length === parsed.length) {
    const asWritten = new Map(parsed.map((rule, index) => [rule, written[index]]));
    return live.map((rule) => asWritten.get(rule) ?? rule).join('\n');
  }
  // The DOM lost some rules, so its list says nothing about places inside the text.
  const unchanged = new Set(parsed);
  const start = Math.max(
    0,
    live.findIndex((rule) => unchanged.has(rule)),
  );
  const added = (rules: readonly string[]): string[] => rules.filter((rule) => !unchanged.has(rule));
  return [...added(live.slice(0, start)), text, ...added(live.slice(start))].join('\n');
}
