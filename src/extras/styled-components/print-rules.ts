import type { AtRule, CssNode } from './read-rules.js';

export function isKeyframes({ name }: AtRule): boolean {
  return /^(?:-\w+-)?keyframes$/.test(name);
}

/** Prints rules in the layout of jest-styled-components. */
export function printRules(rules: readonly CssNode[], indent: string): string {
  const printLines = (nodes: readonly CssNode[], margin: string): string =>
    nodes.map((node) => print(node, margin + indent)).join('\n');

  const block = (head: string, body: string, margin: string): string =>
    `${margin}${head} {\n${body}\n${margin}}`;

  function print(node: CssNode, margin: string): string {
    if (node.kind === 'comment') return margin + node.text;
    if (node.kind === 'declaration') return `${margin}${node.property}: ${node.value};`;
    if (node.kind === 'at-rule') return printAtRule(node, margin);
    if (node.children.length === 0) return '';
    return block(node.selectors.join(`,\n${margin}`), printLines(node.children, margin), margin);
  }

  function printAtRule(rule: AtRule, margin: string): string {
    const head = `@${rule.name} ${rule.prelude}`.trim();
    if (!rule.children) return `${margin}${head};`;
    if (rule.children.length === 0) return `${margin}${head} {\n${margin}}`;
    const inner = margin + indent;
    const items = rule.children.map((child) => {
      if (child.kind !== 'rule') return print(child, inner);
      if (!isKeyframes(rule)) return `${print(child, inner)}\n`;
      const offsets = child.selectors.flatMap((selector) => selector.split(/\s+/));
      return `${block(offsets.join(', '), printLines(child.children, inner), inner)}\n`;
    });
    return block(head, items.join('\n').trimEnd(), margin);
  }

  return rules.map((rule) => print(rule, '')).join('\n\n');
}
