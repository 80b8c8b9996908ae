import { unescapeCss } from '../../css/identifier.js';
import type { StyleRule } from '../../css/stylesheet.js';
import type { TreeElement } from '../../tree/element.js';
import type { Attributes, Sheet } from '../../sheets/sheet.js';
import type { NameOrigin } from '../source-names.js';
import { isWordlike } from './wordlike.js';

/** `scope` is an attribute such as Vue's `data-v-1a2b3c4d`. `name` is any other identifier, such as a layer's. */
export type NameKind = 'class' | 'id' | 'keyframes' | 'property' | 'scope' | 'name';

/**
 * Strings that a library collects from its own sheets, to tell its names by later. Fela's holds `.a` once it has
 * written a rule for that class, so `a` counts as generated. Each library chooses its own notation.
 */
export type Evidence = ReadonlySet<string>;

export interface PlacedRule {
  readonly rule: StyleRule;
  readonly sheet: Sheet;
}

/** The sheets that no library has marked as its own, such as a built CSS file. */
export interface UnmarkedSheets {
  /** The rules whose selectors name a class or an attribute. */
  rulesNaming(name: string): readonly PlacedRule[];
}

/** How to tell the names that a styling library made up from those that a person wrote. */
export interface Library {
  readonly name: string;
  /**
   * Patterns that tell its names with no sheet at hand, for the linter. A first group, if any, must look like a hash.
   */
  readonly shapes: readonly RegExp[];
  /** Whether the library wrote a sheet, going by the attributes of its `<style>` tag or by its file's name. */
  owns?(attributes: Attributes, file: string): boolean;
  /** Whether it writes a rule when a component first needs it, so that the order of rules depends on earlier tests. */
  readonly injectsOnUse?: boolean;
  /** Whether a library that injects on use may also write its CSS to a file, when a project is built. */
  readonly isAlsoBuilt?: boolean;
  /** Whether it repeats the `media` of a `<style>` around each rule inside. */
  readonly repeatsMedia?: boolean;
  /** A global pattern for generated ids that are distinct enough to be found anywhere in a text, such as `:r1:`. */
  readonly ids?: RegExp;
  /** Attributes that hold its version or source lines. A snapshot leaves them out. */
  readonly debugAttributes?: readonly string[];
  /** What one of the library's own sheets adds to its `Evidence`. */
  evidenceOf?(sheet: Sheet, attributes: Attributes): Iterable<string>;
  /** What is known of a name that the library generated. Undefined for any other name. */
  originOf(kind: NameKind, name: string, evidence: Evidence, others: UnmarkedSheets): NameOrigin | undefined;
  /** The classes that only their neighbours in a `class` attribute give away. */
  readClassList?(
    classes: readonly string[],
    evidence: Evidence,
  ): Iterable<[name: string, origin: NameOrigin]>;
  /** Whether the library generated an element's id, where only the element's other attributes tell. */
  madeIdOf?(element: TreeElement): boolean;
  /** Whether a rule of its own sheet declares a theme's tokens, of which a component needs few. */
  isTheme?(rule: StyleRule, attributes: Attributes): boolean;
}

const CLASS = /\.((?:[\w\-\u0080-\uffff]|\\[^])+)/g;

/** A scan of the text, as most rules of a large sheet are never parsed. It may also find a dot in a string. */
export function classesInText(text: string): string[] {
  return text.match(CLASS)?.map((name) => unescapeCss(name.slice(1))) ?? [];
}

/** The text of each rule's selectors. */
export function selectorTextsOf(sheet: Sheet): string[] {
  const { css = '', soleClass } = sheet;
  return soleClass
    ? [css.slice(0, css.indexOf('{'))]
    : sheet.stylesheet.rules.map(({ selectorList }) => selectorList.text);
}

/** As evidence, the class that each rule starts with (`.name`) and the keyframes (`@name`). */
export function leadingNames(sheet: Sheet): string[] {
  if (sheet.soleClass) return [sheet.soleClass];
  const { rules, keyframes } = sheet.stylesheet;
  const names = keyframes.map(({ name }) => `@${name}`);
  for (const { selectorList } of rules) {
    const first = classesInText(selectorList.text)[0];
    if (first !== undefined) names.push(`.${first}`);
  }
  return names;
}

/**
 * As evidence, a sheet's classes and keyframes that match `shape`. A class that reads as a word may be hand-written, so
 * it counts only in a rule that has no hash and, like an atomic rule, one declaration.
 */
export function namesShaped(shape: RegExp, { stylesheet: { rules, keyframes } }: Sheet): string[] {
  const classes = rules.flatMap(({ selectorList, declarations }) => {
    const shaped = classesInText(selectorList.text).filter((name) => shape.test(name));
    const hashes = shaped.filter((name) => !isWordlike(name));
    return hashes.length === 0 && declarations.length === 1 ? shaped : hashes;
  });
  return [
    ...classes.map((name) => `.${name}`),
    ...keyframes.filter(({ name }) => shape.test(name)).map(({ name }) => `@${name}`),
  ];
}

/** Whether evidence from `leadingNames` or `namesShaped` holds a name. */
export function isListed(kind: NameKind, name: string, evidence: Evidence): boolean {
  return kind === 'class' ? evidence.has(`.${name}`) : kind === 'keyframes' && evidence.has(`@${name}`);
}

/** Each way to read a name as `head-tail`, for a head that may hold dashes itself. */
export function splitsAtDash(name: string): [head: string, tail: string][] {
  const splits: [string, string][] = [];
  for (let at = name.indexOf('-', 1); at > 0 && at < name.length - 1; at = name.indexOf('-', at + 1))
    splits.push([name.slice(0, at), name.slice(at + 1)]);
  return splits;
}
