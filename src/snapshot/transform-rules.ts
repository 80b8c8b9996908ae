import { parseStylesheet } from '../engine/css/parse-stylesheet.js';
import { type Selector, simplesOf } from '../engine/css/selector.js';
import type { Declaration, StyleRule } from '../engine/css/stylesheet.js';
import { type StyleSet, stylesIn } from '../engine/rules/style-set.js';
import { splitClasses } from '../engine/tree/element.js';
import type { SnapshotNode } from './capture.js';
import type { SelectedRule } from './select-rules.js';
import { hooksOf, type Transform, type TransformHooks } from './transform.js';
import { classPropOf } from './transform-markup.js';

/** Leaves out the selectors that need a class which transforms took out of the markup. */
export function dropUnprintedClasses(rules: Iterable<SelectedRule>, nodes: readonly SnapshotNode[]): void {
  const styled = nodes.filter(({ trimming }) => !trimming.isStandIn);
  const printed = new Set(
    styled.flatMap(({ props, element }) => {
      const classes = props[classPropOf(props)];
      if (classes === undefined) return [];
      return typeof classes === 'string' ? splitClasses(classes) : (element?.classes ?? []);
    }),
  );
  const removed = new Set(
    styled.flatMap(({ element }) => element?.classes ?? []).filter((name) => !printed.has(name)),
  );
  if (removed.size === 0) return;
  for (const { selectors } of rules) {
    for (const selector of selectors) {
      const names = classesOf(selector);
      const isOrphan = names.some((name) => removed.has(name)) && !names.some((name) => printed.has(name));
      const subject = selector.at(-1)?.simples ?? [];
      if (isOrphan || subject.some((simple) => simple.kind === 'class' && removed.has(simple.name)))
        selectors.delete(selector);
    }
  }
}

export function classesOf(selector: Selector): string[] {
  return simplesOf(selector).flatMap((simple) => (simple.kind === 'class' ? simple.name : []));
}

/** A rule that no sheet has. It is never sorted, so it needs no true place. */
export function madeUpRule(
  selector: string,
  declarations: readonly Declaration[],
  styles: StyleSet,
): SelectedRule {
  const rule = { ...(parseStylesheet(`${selector}{top:0}`).rules[0] as StyleRule), declarations };
  return { rule, selectors: new Set(rule.selectorList.selectors), styles, order: 0, rank: 0 };
}

/** A rule for each inline style that was hoisted. They print last, as inline styles beat rules. */
export function hoistedRules(nodes: readonly SnapshotNode[]): SelectedRule[] {
  const rules = new Map<string, SelectedRule>();
  for (const { element, trimming } of nodes) {
    if (!element || !trimming.hoisted || rules.has(trimming.hoisted.className)) continue;
    const { className, declarations } = trimming.hoisted;
    rules.set(className, madeUpRule(`.${className}`, declarations, stylesIn(element.root)));
  }
  return [...rules.values()];
}

/** The rules after the `declaration` hooks. One that they empty is left out. */
export function transformRules(
  rules: readonly SelectedRule[],
  transforms: readonly Transform[],
): SelectedRule[] {
  const hooks = transforms.flatMap((transform) => hooksOf(transform).declaration ?? []);
  if (hooks.length === 0) return [...rules];
  return rules.flatMap((selected) => {
    const declarations = hooks.reduce(
      (kept, hook) => kept.flatMap((declaration) => applyHook(hook, declaration)),
      selected.rule.declarations,
    );
    return declarations.length > 0 ? withDeclarations(selected, declarations) : [];
  });
}

export function withDeclarations(selected: SelectedRule, declarations: readonly Declaration[]): SelectedRule {
  // By prototype, as a parsed rule may compute its other fields lazily.
  return { ...selected, rule: Object.create(selected.rule, { declarations: { value: declarations } }) };
}

function applyHook(
  hook: NonNullable<TransformHooks['declaration']>,
  declaration: Declaration,
): Declaration[] {
  const given = { property: declaration.property, value: declaration.value };
  const result = hook(given);
  if (result === null) return [];
  const { property, value } = result ?? given;
  if (typeof property !== 'string' || typeof value !== 'string') {
    throw new TypeError(
      "A transform's `declaration` must return { property, value } as strings, null or undefined.",
    );
  }
  return [{ ...declaration, property, value }];
}
