import type { ChildNode, Root } from 'postcss';

export interface Diagnostic {
  /** `analyze` looks at one file, and `transform` at it with what it imports. */
  readonly phase: 'analyze' | 'transform';
  readonly severity: 'info' | 'warning' | 'error';
  readonly message: string;
  readonly code: string;
  readonly word?: string;
  readonly line?: number;
  readonly column?: number;
}

export interface SheetResult {
  readonly css: string;
  /** A CSS Module's class map, or Stylable's `classes`, `vars`, `stVars`, `keyframes`, `layers` and `containers`. */
  // oxlint-disable-next-line typescript/no-explicit-any -- The shape depends on the file, and tests read into it.
  readonly exports: Readonly<Record<string, any>>;
  readonly diagnostics: readonly Diagnostic[];
}

/** A compiled file, with what ties its output to its source. */
export interface CompiledSheet {
  readonly source: Root;
  readonly output: Root;
  /** From each node of the source to what the compiler made of it. It may have been taken out of the output. */
  readonly counterparts: ReadonlyMap<ChildNode, ChildNode>;
  readonly exports: SheetResult['exports'];
  /** `offset` is that of the node reported on, when the node is in this file. */
  readonly reports: readonly { readonly diagnostic: Diagnostic; readonly offset?: number }[];
}

/** Pairs the nodes of a tree with those of a copy that has not been changed yet. */
export function pairNodes(source: Root, copy: Root): Map<ChildNode, ChildNode> {
  const copies: ChildNode[] = [];
  copy.walk((node) => void copies.push(node));
  const pairs = new Map<ChildNode, ChildNode>();
  source.walk((node) => void pairs.set(node, copies[pairs.size] as ChildNode));
  return pairs;
}
