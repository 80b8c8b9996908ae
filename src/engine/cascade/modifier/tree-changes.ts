import type { Combinator } from '../../css/selector.js';
import type { TreeElement } from '../../tree/element.js';
import { ImaginedElement } from '../../tree/imagined-element.js';
import { PatchedTree } from '../patched-tree.js';

/**
 * One thing that a modifier turns on, such as `:hover`. The winning rule must stop matching when it is turned off, or a
 * rule with no `:hover` would pass an assertion about hovering.
 */
export interface Switch {
  readonly label: string;
  apply(tree: PatchedTree, isOn: boolean): void;
}

/** The changes that a modifier makes to a tree, kept so that the tree can be built again without one of them. */
export class TreeChanges {
  readonly tree: PatchedTree = new PatchedTree();
  readonly switches: Switch[] = [];
  private readonly all: Switch[] = [];

  switchOn(change: Switch): void {
    this.switches.push(change);
    this.all.push(change);
    change.apply(this.tree, true);
  }

  /** Makes a change that is no `Switch`, such as adding an imagined element. No rule has to need it. */
  arrange(apply: (tree: PatchedTree) => void): void {
    this.all.push({ label: '', apply });
    apply(this.tree);
  }

  /** The tree with one switch forced off, even where the element has that state as it is rendered. */
  without(omitted: Switch): PatchedTree {
    const tree = new PatchedTree();
    for (const change of this.all) if (change !== omitted) change.apply(tree, true);
    omitted.apply(tree, false);
    return tree;
  }

  /** Imagines the element that a combinator would lead to, going rightwards in a selector. */
  imagineAfter(anchor: TreeElement, combinator: Combinator): TreeElement {
    if (combinator === '+' || combinator === '~') return this.imagineSibling(anchor, 1);
    const child = new ImaginedElement(anchor, anchor.root);
    this.arrange((tree) => {
      tree.patch(anchor).children = [...tree.children(anchor), child];
    });
    return child;
  }

  /** Like `imagineAfter`, going leftwards. An ancestor wraps all that is rendered, as a theme's provider would. */
  imagineBefore(anchor: TreeElement, combinator: Combinator): TreeElement {
    if (combinator === '+' || combinator === '~') return this.imagineSibling(anchor, 0);
    const { tree } = this;
    const inBody = tree
      .preceding(anchor, ' ')
      .filter((ancestor) => !/^(?:html|body)$/.test(tree.tag(ancestor)));
    const wrapped = combinator === ' ' ? (inBody.at(-1) ?? anchor) : anchor;
    const parent = tree.parent(wrapped);
    const wrapper = new ImaginedElement(parent, anchor.root);
    this.arrange((changed) => {
      changed.patch(wrapper).children = combinator === '>' ? changed.siblings(wrapped) : [wrapped];
      for (const child of changed.children(wrapper)) changed.patch(child).parent = wrapper;
      if (!parent) return;
      const others = changed
        .children(parent)
        .map((child) => (changed.parent(child) === wrapper ? wrapper : child));
      changed.patch(parent).children = [...new Set(others)];
    });
    return wrapper;
  }

  private imagineSibling(anchor: TreeElement, offset: 0 | 1): TreeElement {
    const parent = this.tree.parent(anchor) ?? this.imagineBefore(anchor, '>');
    const sibling = new ImaginedElement(parent, anchor.root);
    this.arrange((tree) => {
      const siblings = tree.siblings(anchor);
      tree.patch(parent).children = siblings.toSpliced(siblings.indexOf(anchor) + offset, 0, sibling);
    });
    return sibling;
  }
}
