// A design system repeats a block of hundreds of custom properties in each of its sheets. Such a block is read from its
// text once, and shared.
import type { Declaration } from './stylesheet.js';
import { isDeclaration, type SyntaxNode } from './syntax-node.js';

const FEWEST_VARIABLES = 32;
const blocks = new Map<string, readonly Declaration[]>();

/** Whether a rule is long, and so plain that `readVariableBlock` reads it as the parser did. */
export function isVariableBlock(rule: string, parsed: readonly SyntaxNode[] = []): boolean {
  if (parsed.length < FEWEST_VARIABLES || !rule.includes('--')) return false;
  const split = splitDeclarations(bodyOf(rule));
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

/** What a rule has between its braces. Its selector differs between CSS Modules that include the same tokens. */
function bodyOf(rule: string): string {
  return rule.slice(rule.indexOf('{') + 1, -1);
}

export function readVariableBlock(rule: string): readonly Declaration[] {
  const body = bodyOf(rule);
  const declarations = blocks.get(body) ?? splitDeclarations(body);
  blocks.set(body, declarations);
  return declarations;
}

function splitDeclarations(body: string): Declaration[] {
  return Array.from(
    body.replace(/\/\*[^]*?\*\//g, '').matchAll(/([\w-]+)\s*:((?:[^;"']+|"[^"]*"|'[^']*')*)/g),
    ([, property = '', value = '']) => ({
      property,
      value: value.trim(),
      isImportant: false,
    }),
  );
}
