// A design system repeats a block of hundreds of custom properties in each of its sheets. Such a block is read from its
// text once, and shared.
import type { Declaration } from './stylesheet.js';
import { isDeclaration, type SyntaxNode } from './syntax-node.js';

const FEWEST_VARIABLES = 32;
const blocks = new Map<string, readonly Declaration[]>();

/** Whether a rule is long, and so plain that `readVariableBlock` reads it as the parser did. */
export function isVariableBlock(rule: string, parsed: readonly SyntaxNode[] = []): boolean {
  if (parsed.length < FEWEST_VARIABLES || !rule.includes('--')) return false;
  const split = splitDeclarations(rule);
  return (
    split.length === parsed.length &&
    parsed.every(
      (node, at) =>
        isDeclaration(node) &&
        !node.isImportant &&
        node.property === split[at]?.property &&
        node.value === split[at].value,
    )
  );
}

export function readVariableBlock(rule: string): readonly Declaration[] {
  const declarations = blocks.get(rule) ?? splitDeclarations(rule);
  blocks.set(rule, declarations);
  return declarations;
}

function splitDeclarations(rule: string): Declaration[] {
  const body = rule.slice(rule.indexOf('{') + 1, -1).replace(/\/\*[^]*?\*\//g, '');
  return Array.from(
    body.matchAll(/([\w-]+)\s*:((?:[^;"']+|"[^"]*"|'[^']*')*)/g),
    ([, property = '', value = '']) => ({
      property,
      value: value.trim(),
      isImportant: false,
    }),
  );
}
