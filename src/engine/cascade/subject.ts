import type { Subject } from '../rules/rule-index.js';
import type { TreeElement } from '../tree/element.js';
import type { PatchedTree } from './patched-tree.js';

const NO_NAMES: ReadonlySet<string> = new Set();

/** An element as the rule index sees it. It is kept with the tree, so that an ancestor's names are read once. */
export function subjectOf(element: TreeElement, tree: PatchedTree): TreeSubject {
  let subject = tree.matchResults.get(element) as TreeSubject | undefined;
  if (!subject) {
    subject = new TreeSubject(element, tree);
    tree.matchResults.set(element, subject);
  }
  return subject;
}

class TreeSubject implements Subject {
  readonly tag: string;
  readonly names: string[];
  private knownForChildren: ReadonlySet<string> | undefined;

  constructor(
    private readonly element: TreeElement,
    private readonly tree: PatchedTree,
  ) {
    this.tag = tree.tag(element);
    this.names = tree.classes(element).map((name) => `.${name}`);
    const id = tree.attribute(element, 'id');
    if (id) this.names.push(`#${id}`);
  }

  get isRoot(): boolean {
    return !this.tree.parent(this.element);
  }

  namesAbove(): ReadonlySet<string> {
    const parent = this.tree.parent(this.element);
    return parent ? subjectOf(parent, this.tree).namesForChildren() : NO_NAMES;
  }

  namesForChildren(): ReadonlySet<string> {
    if (this.knownForChildren) return this.knownForChildren;
    const above = this.namesAbove();
    const addsNone = this.names.every((name) => above.has(name));
    return (this.knownForChildren = addsNone ? above : new Set([...above, ...this.names]));
  }
}
