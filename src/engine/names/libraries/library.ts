import { unescapeCss } from '../../css/identifier.js';
import type { StyleRule } from '../../css/stylesheet.js';
import type { TreeElement } from '../../tree/element.js';
import type { Attributes, Sheet } from '../../sheets/sheet.js';
import type { NameOrigin } from '../source-names.js';
import { isWordlike } from './wordlike.js';

/** `scope` is an attribute's name. `name` is any other identifier, such as a layer or a container. */
export type NameKind = 'class' | 'id' | 'keyframes' | 'property' | 'scope' | 'name';

/** What a library's own sheets say of its names, in a notation that is the library's to choose. */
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
  /** The names that give it away with no page, as to the linter. A first group, if any, must look like a hash. */
  readonly shapes: readonly RegExp[];
  /** Whether it wrote the sheet with these `<style>` attributes, or of this file. */
  owns?(attributes: Attributes, file: string): boolean;
  /** Whether it writes a rule when a component first needs it, so that their order depends on earlier tests. */
  readonly injectsOnUse?: boolean;
  /** Whether such a library may also write its CSS to a file, when a project is built. */
  readonly isAlsoBuilt?: boolean;
  /** Whether it repeats the `media` of a `<style>` around each rule inside. */
  readonly repeatsMedia?: boolean;
  /** Its ids that can be told anywhere in a text. The pattern is global. */
  readonly ids?: RegExp;
  /** Attributes that hold its version or source lines. A snapshot leaves them out. */
  readonly debugAttributes?: readonly string[];
  evidenceOf?(sheet: Sheet, attributes: Attributes): Iterable<string>;
  originOf(kind: NameKind, name: string, evidence: Evidence, others: UnmarkedSheets): NameOrigin | undefined;
  /** The classes that only their neighbours in a `class` attribute give away. */
  readClassList?(
    classes: readonly string[],
    evidence: Evidence,
  ): Iterable<[name: string, origin: NameOrigin]>;
  /** Whether it gave an element its id, where only the element's other attributes tell. */
  madeIdOf?(element: TreeElement): boolean;
  /** Whether a rule of its own sheet declares a theme's tokens, of which a component needs few. */
  isTheme?(rule: StyleRule, attributes: Attributes): boolean;
}

const CLASS = /\.((?:[\w\-\u0080-\uffff]|\\[^])+)/g;

/** A scan of the text, as most rules of a large sheet are never parsed. It may also find a dot in a string. */
export function classesInText(text: string): string[] {
  return text.match(CLASS)?.map((name) => unescapeCss(name.slice(1))) ?? [];
}

/** As evidence, the class that each rule starts with (`.name`) and the keyframes (`@name`). */
export function leadingNames({ stylesheet: { rules, keyframes } }: Sheet): string[] {
  const names = keyframes.map(({ name }) => `@${name}`);
  for (const { selectorList } of rules) {
    const first = classesInText(selectorList.text)[0];
    if (first !== undefined) names.push(`.${first}`);
  }
  return names;
}

/**
 * As evidence, a sheet's classes and keyframes that have a shape. One that can be read aloud may be a global class, so it
 * counts only in a rule that has no likelier name and, like an atomic rule, one declaration.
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

/** Whether the evidence of `leadingNames` or `namesShaped` hold a name. */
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
