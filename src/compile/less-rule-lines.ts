import type { LessApi } from './imports/less-files.js';

interface LessElement {
  getIndex(): number;
  fileInfo(): object;
}

interface LessSelector {
  readonly elements: readonly LessElement[];
}

interface Ruleset {
  /** As written in its own block. */
  readonly selectors?: readonly LessSelector[];
  /** As printed: each is its ancestors' selectors and then its own. */
  readonly paths?: (readonly LessSelector[])[];
}

/** A Less plugin. Less maps a nested rule to the line of its outermost parent, whose name it starts with. */
export const ruleLinesPlugin: object = {
  install(less: LessApi, plugins: { addVisitor(visitor: object): void }): void {
    plugins.addVisitor({ run: (root: unknown) => new less.visitors.Visitor({ visitRuleset }).visit(root) });
  },
};

function visitRuleset({ selectors, paths }: Ruleset): void {
  const own = selectors?.[0]?.elements[0];
  const [selector, ...others] = paths?.[0] ?? [];
  const [first, ...rest] = selector?.elements ?? [];
  if (!own?.getIndex() || !paths || !selector || !first) return;
  // Copies, as the rules of one parent share its nodes.
  const moved = copyOf(first, { getIndex: () => own.getIndex(), fileInfo: () => own.fileInfo() });
  paths[0] = [copyOf(selector, { elements: [moved, ...rest] }), ...others];
}

function copyOf<Node extends object>(node: Node, changes: Partial<Node>): Node {
  return Object.assign(Object.create(node) as Node, changes);
}
