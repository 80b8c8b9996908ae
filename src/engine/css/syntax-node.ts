import type { Declaration } from './stylesheet.js';

export interface Position {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

export interface RuleNode {
  /** Lower case and without `@`. Absent on a rule that starts with a selector. */
  readonly atName?: string;
  readonly prelude: string;
  /** Absent on a statement, such as `@import`. */
  readonly children?: readonly SyntaxNode[];
  readonly position: Position;
  /** The offset just after its last token. */
  readonly end: number;
}

export type SyntaxNode = RuleNode | Declaration;

export function isDeclaration(node: SyntaxNode): node is Declaration {
  return 'property' in node;
}

export function rulesOf(nodes: readonly SyntaxNode[]): RuleNode[] {
  return nodes.filter((node): node is RuleNode => !isDeclaration(node));
}
