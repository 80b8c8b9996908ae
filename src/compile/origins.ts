import { isAbsolute } from 'node:path';
import { unescapeCss } from '../engine/css/identifier.js';
import type { Stylesheet } from '../engine/css/stylesheet.js';
import { type Position, type RuleNode, rulesOf, type SyntaxNode } from '../engine/css/syntax-node.js';
import type { Origins } from '../engine/sheets/record.js';
import { projectPath } from './project-path.js';
import type { Tracer } from './source-map.js';

/** Where each rule and each `@keyframes` of a compiled sheet was written. */
export function originsOf(
  tree: readonly SyntaxNode[],
  stylesheet: Stylesheet,
  trace: Tracer,
  root: string,
): Origins {
  const indexes = new Map<string, number>();
  const originOf = ({ line, column }: Position): [number, number, number] | undefined => {
    const place = trace(line, column);
    if (place?.line === undefined || !isAbsolute(place.file)) return undefined;
    const index = indexes.get(place.file) ?? indexes.size;
    indexes.set(place.file, index);
    return [index, place.line, place.column ?? 1];
  };
  const rules: Record<number, Origins['rules'][number]> = {};
  for (const rule of stylesheet.rules) {
    const origin = originOf(rule);
    if (origin) rules[rule.offset] = origin;
  }
  const keyframes = (stylesheet.keyframes.length > 0 ? keyframesIn(tree) : []).flatMap(
    ({ prelude, position }) => {
      const origin = originOf(position);
      return origin ? [[unescapeCss(prelude.replace(/^(["'])(.*)\1$/, '$2')), ...origin] as const] : [];
    },
  );
  const files = [...indexes.keys()].map((file) => projectPath(root, file));
  return { files, rules, ...(keyframes.length > 0 && { keyframes }) };
}

function keyframesIn(nodes: readonly SyntaxNode[]): RuleNode[] {
  return rulesOf(nodes).flatMap((node) =>
    node.atName?.endsWith('keyframes') ? node : node.atName ? keyframesIn(node.children ?? []) : [],
  );
}
