// A design system repeats a block of hundreds of custom properties in each of its sheets. Such a block is read from its
// text once, and shared.
import type { Declaration } from './stylesheet.js';
import { isDeclaration, type SyntaxNode } from './syntax-node.js';

const FEWEST_VARIABLES = 32;
const blocks = new Map<string, readonly Declaration[]>();

/** Whether a rule is long, and so plain that `readVariableBlock` reads it as the parser did. */
export function isVariableBlock(rule: string, parsed: readonly SyntaxNode[] = []): boolean {
  if (parsed.length < FEWEST_VARIABLES || !rule.includes('--')) return false;
  const split = splitDeclarations(blockOf(rule));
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

/** A rule without its selector, which differs between CSS Modules that include the same tokens. */
function blockOf(rule: string): string {
  return rule.slice(rule.indexOf('{'));
}

export function readVariableBlock(rule: string): readonly Declaration[] {
  const block = blockOf(rule);
  const declarations = blocks.get(block) ?? splitDeclarations(block);
  blocks.set(block, declarations);
  return declarations;
}

function splitDeclarations(block: string): Declaration[] {
  const body = block.slice(1, -1).replace(/\/\*[^]*?\*\//g, '');
  return Array.from(
    body.matchAll(/([\w-]+)\s*:((?:[^;"']+|"[^"]*"|'[^']*')*)/g),
    ([, property = '', value = '']) => ({
      property,
      value: value.trim(),
      isImportant: false,
    }),
  );
}
