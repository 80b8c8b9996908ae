import type { MatchedRule } from '../engine/cascade/matched-rules.js';
import { escapeIdentifier, unescapeCss } from '../engine/css/identifier.js';
import { parseDeclarations } from '../engine/css/parse-stylesheet.js';
import { isCustomProperty } from '../engine/css/properties.js';
import type { Selector } from '../engine/css/selector.js';
import { type Declaration, type DescriptorRule, isCondition } from '../engine/css/stylesheet.js';
import { YES } from '../engine/css/truth.js';
import { type StyleSet, stylesIn } from '../engine/rules/style-set.js';
import type { TreeElement } from '../engine/tree/element.js';
import { outerElementOf, type SelectedRule, type Selection } from './select-rules.js';
import { madeUpRule, withDeclarations } from './transform-rules.js';

/** What a selected rule is known by, as transforms copy it. */
type RuleKey = Set<Selector>;

/** An element of the tree or around it, as it stood when the snapshot was taken. */
interface Place {
  readonly matches: ReadonlyMap<MatchedRule, SelectedRule>;
  readonly inline: readonly Declaration[];
  /** The attributes of an element in the tree, as SVG's may hold `var()`. */
  readonly attributes: readonly string[] | undefined;
  /** Stands for the `style` of an element around the tree, which the markup does not show. */
  readonly inlineRule: SelectedRule | undefined;
  outer?: Place;
}

const NAME = String.raw`--(?:[\w\-\u0080-\uffff]|\\[^])+`;
const REFERENCE = new RegExp(String.raw`"[^"]*"|'[^']*'|\b(?:var|style)\(\s*(${NAME})`, 'gi');
const PASSES_ON = /^(?:inherit|unset|revert|revert-layer)$/i;

function referencesIn(text: string): string[] {
  if (!text.includes('--')) return [];
  return Array.from(text.matchAll(REFERENCE)).flatMap(([, name]) => (name ? unescapeCss(name) : []));
}

/** The `@property` rules of the custom properties that some rules read. They hold initial values. */
export function registrationsFor(rules: readonly SelectedRule[]): Map<DescriptorRule, StyleSet> {
  const found = new Map<DescriptorRule, StyleSet>();
  for (const { rule, styles } of rules) {
    for (const name of rule.declarations.flatMap(({ value }) => referencesIn(value))) {
      const registration = styles.registrations.get(name)?.at(-1);
      if (registration) found.set(registration, styles);
    }
  }
  return found;
}

/** Follows `var()` from a tree's rules to the custom properties that they need. */
export class UsedVariables {
  private readonly places = new Map<TreeElement, Place>();

  constructor({ rulesByElement, elements }: Selection) {
    for (const [element, matches] of rulesByElement) {
      const style = element.attribute('style');
      const inline = style?.includes('--') ? parseDeclarations(style) : [];
      const isOutside = inline.length > 0 && !elements.has(element);
      const selector = isOutside && `${escapeIdentifier(element.tag)}[style]`;
      this.places.set(element, {
        matches,
        inline,
        inlineRule: selector
          ? { ...madeUpRule(selector, inline, stylesIn(element.root)), isForVariables: true }
          : undefined,
        attributes: elements.has(element)
          ? element.attributeNames.map((name) => (name === 'style' ? '' : (element.attribute(name) ?? '')))
          : undefined,
      });
    }
    for (const [element, place] of this.places) {
      const outer = outerElementOf(element);
      place.outer = outer && this.places.get(outer);
    }
  }

  /** The rules without the custom properties that nothing needs. `isCut` picks those that may lose any. */
  cut(rules: readonly SelectedRule[], isCut: (rule: SelectedRule) => boolean): SelectedRule[] {
    const needed = this.trace(new Map(rules.map((rule) => [rule.selectors, rule])));
    const inline = [...this.places.values()].flatMap(({ inlineRule }) =>
      inlineRule && isCut(inlineRule) ? inlineRule : [],
    );
    const firstOwn = Math.max(
      0,
      rules.findIndex(({ isForVariables }) => !isForVariables),
    );
    return rules.toSpliced(firstOwn, 0, ...inline.reverse()).flatMap((selected) => {
      if (!isCut(selected)) return selected;
      const names = needed.get(selected.selectors);
      const declarations = selected.rule.declarations.filter(({ property }) =>
        isCustomProperty(property) ? names?.has(property) : !selected.isForVariables,
      );
      return declarations.length > 0 ? withDeclarations(selected, declarations) : [];
    });
  }

  private trace(printed: ReadonlyMap<RuleKey, SelectedRule>): Map<RuleKey, Set<string>> {
    const needed = new Map<RuleKey, Set<string>>();
    const asked = new Map<Place, Set<string>>();
    const questions: [Place, string][] = [];
    const ask = (place: Place | undefined, names: readonly string[]): void => {
      if (!place) return;
      const known = asked.get(place) ?? new Set();
      asked.set(place, known);
      for (const name of names) if (known.size < known.add(name).size) questions.push([place, name]);
    };
    for (const place of this.places.values()) ask(place, usesAt(place, printed));

    for (const [place, name] of questions) {
      let isSettled = false;
      const follow = (declarations: readonly Declaration[], isSure: boolean): boolean => {
        const own = declarations.filter(({ property }) => property === name);
        for (const { value } of own) {
          ask(place, referencesIn(value));
          isSettled ||= isSure && !PASSES_ON.test(value);
        }
        return own.length > 0;
      };
      const need = (key: RuleKey): unknown =>
        needed.set(key, (needed.get(key) ?? new Set<string>()).add(name));
      if (follow(place.inline, true) && place.inlineRule) need(place.inlineRule.selectors);
      for (const [match, { selectors }] of place.matches) {
        if (follow(printed.get(selectors)?.rule.declarations ?? [], alwaysApplies(match))) need(selectors);
      }
      if (!isSettled) ask(place.outer, [name]);
    }
    return needed;
  }
}

/** The custom properties that an element reads: in its printed rules, their conditions and their keyframes. */
function usesAt(
  { matches, inline, attributes }: Place,
  printed: ReadonlyMap<RuleKey, SelectedRule>,
): string[] {
  const valuesOf = (declarations: readonly Declaration[]): string[] =>
    declarations.flatMap(({ property, value }) => (isCustomProperty(property) ? [] : value));
  const texts = attributes ? [...attributes, ...valuesOf(inline)] : [];
  for (const { selectors } of matches.values()) {
    const selected = printed.get(selectors);
    if (!selected || selected.isForVariables) continue;
    const { rule, styles } = selected;
    texts.push(...valuesOf(rule.declarations), ...rule.blocks.map(({ params }) => params));
    for (const { property, value } of rule.declarations) {
      if (!/animation|^--/.test(property)) continue;
      const keyframes = value.split(/[\s,]+/).flatMap((word) => styles.keyframes.get(word) ?? []);
      for (const { declarations } of keyframes.flatMap(({ steps }) => steps))
        texts.push(...declarations.map((declaration) => declaration.value));
    }
  }
  return texts.flatMap(referencesIn);
}

/** Only such a rule hides what an ancestor declares. */
function alwaysApplies({ truth, rule, selector }: MatchedRule): boolean {
  const isOnPseudo = selector.at(-1)?.simples.some(({ kind }) => kind === 'pseudo-element');
  return truth === YES && !isOnPseudo && !rule.blocks.some(isCondition);
}
