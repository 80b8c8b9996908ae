import { isKeyframes } from './print-rules.js';
import type { AtRule, CssNode, StyleRule } from './read-rules.js';

/** The at-rules that snapshots print, and that `toHaveStyleRule` has an option for. */
export const CONDITIONS: readonly string[] = ['media', 'supports', 'container', 'layer'];

/** `sc-a1b2`, or `Button-sc-a1b2` where a compiler plugin adds display names. */
export function looksLikeComponentId(text: string): boolean {
  return /^\.?(?:\w+[-_])?sc-/.test(text);
}

export function isCondition({ name, prelude }: AtRule): boolean {
  return CONDITIONS.includes(name) && prelude !== '';
}

/** What a snapshot prints, in its order: plain rules, conditional blocks, then all generated keyframes. */
export function selectRules(
  rules: readonly CssNode[],
  classes: readonly string[],
  generated: ReadonlySet<string>,
): CssNode[] {
  const namesTree = (text: string): boolean => classes.some((name) => text.includes(name));
  const namesAbsentComponent = (selector: string): boolean =>
    selector.split(' ').some((part) => looksLikeComponentId(part) && !namesTree(part));
  const isPrinted = (node: CssNode): node is StyleRule =>
    node.kind === 'rule' &&
    node.children.length > 0 &&
    node.selectors.some(namesTree) &&
    !node.selectors.some(namesAbsentComponent);

  const atRules = rules.filter((node) => node.kind === 'at-rule');
  return [
    ...rules.filter(isPrinted),
    ...atRules
      .filter(isCondition)
      .map((rule) => ({ ...rule, children: (rule.children ?? []).filter(isPrinted) }))
      .filter(({ children }) => children.length > 0),
    ...atRules.filter((rule) => isKeyframes(rule) && generated.has(rule.prelude)),
  ];
}
