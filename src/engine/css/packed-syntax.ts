import { isDeclaration, type RuleNode, type SyntaxNode } from './syntax-node.js';
import { isVariableBlock, readVariableBlock } from './variable-block.js';

/**
 * A syntax tree as one flat list, which spares each test file the parse of a compiled sheet. A name or a value is two
 * numbers: its distance in the CSS from the one before, and its length. One that the CSS spells otherwise is a string.
 */
export type PackedSyntax = readonly (number | string)[];

const IMPORTANT = 1;
const RULE = 2;
const AT_RULE = 4;
const BLOCK = 8;
/** See `isVariableBlock`. */
const VARIABLES = 16;

// A search with no bound would make a sheet of such texts quadratic.
const FURTHEST_GAP = 200;

export function packSyntax(tree: readonly SyntaxNode[], css: string): PackedSyntax {
  const packed: (number | string)[] = [];
  let cursor = 0;
  const packText = (text: string): void => {
    const gap = css.slice(cursor, cursor + FURTHEST_GAP + text.length).indexOf(text);
    if (gap < 0) return void packed.push(text);
    packed.push(gap, text.length);
    cursor += gap + text.length;
  };
  const packRule = ({ atName, prelude, children, position, end }: RuleNode): void => {
    const isVariables = atName === undefined && isVariableBlock(css.slice(position.offset, end), children);
    const flags =
      RULE | (atName === undefined ? 0 : AT_RULE) | (isVariables ? VARIABLES : children ? BLOCK : 0);
    packed.push(flags, position.offset, position.line, position.column, end - position.offset);
    cursor = position.offset;
    if (atName !== undefined) packText(atName);
    packText(prelude);
    if (flags & BLOCK && children) packNodes(children);
    cursor = end;
  };
  const packNodes = (nodes: readonly SyntaxNode[]): void => {
    packed.push(nodes.length);
    for (const node of nodes) {
      if (isDeclaration(node)) {
        packed.push(node.isImportant ? IMPORTANT : 0);
        packText(node.property);
        packText(node.value);
      } else packRule(node);
    }
  };
  packNodes(tree);
  return packed;
}

export function unpackSyntax(packed: PackedSyntax, css: string): SyntaxNode[] {
  let at = 0;
  let cursor = 0;
  const nextNumber = (): number => packed[at++] as number;
  const nextText = (): string => {
    const first = packed[at++] as number | string;
    if (typeof first === 'string') return first;
    const start = cursor + first;
    cursor = start + nextNumber();
    return css.slice(start, cursor);
  };
  const nextRule = (flags: number): RuleNode => {
    const position = { offset: nextNumber(), line: nextNumber(), column: nextNumber() };
    const end = position.offset + nextNumber();
    cursor = position.offset;
    const atName = flags & AT_RULE ? nextText() : undefined;
    const prelude = nextText();
    const children =
      flags & BLOCK
        ? nextNodes()
        : flags & VARIABLES
          ? readVariableBlock(css.slice(position.offset, end))
          : undefined;
    cursor = end;
    return { atName, prelude, children, position, end };
  };
  const nextNodes = (): SyntaxNode[] => {
    const nodes: SyntaxNode[] = [];
    for (let left = nextNumber(); left > 0; left--) {
      const flags = nextNumber();
      if (flags & RULE) nodes.push(nextRule(flags));
      else nodes.push({ property: nextText(), value: nextText(), isImportant: flags === IMPORTANT });
    }
    return nodes;
  };
  return nextNodes();
}
