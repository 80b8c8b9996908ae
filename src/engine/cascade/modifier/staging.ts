import type { Combinator } from '../../css/selector.js';
import type { TreeElement } from '../../tree/element.js';
import { ImaginedElement } from '../../tree/imagined-element.js';
import { Scene } from '../scene.js';

/** Something that a modifier switched on, and that the winning rule must therefore need. */
export interface Switch {
  readonly label: string;
  apply(scene: Scene, isOn: boolean): void;
}

/** The changes that a modifier makes to a tree, kept so that the scene can be built again without one of them. */
export class Staging {
  readonly scene: Scene = new Scene();
  readonly switches: Switch[] = [];
  private readonly changes: Switch[] = [];

  switchOn(change: Switch): void {
    this.switches.push(change);
    this.changes.push(change);
    change.apply(this.scene, true);
  }

  /** A change that no rule has to need. */
  arrange(apply: (scene: Scene) => void): void {
    this.changes.push({ label: '', apply });
    apply(this.scene);
  }

  /** The scene with one switch forced off, even where the element has that state as it is rendered. */
  without(omitted: Switch): Scene {
    const scene = new Scene();
    for (const change of this.changes) if (change !== omitted) change.apply(scene, true);
    omitted.apply(scene, false);
    return scene;
  }

  /** Imagines the element that a combinator would lead to, going rightwards in a selector. */
  imagineAfter(anchor: TreeElement, combinator: Combinator): TreeElement {
    if (combinator === '+' || combinator === '~') return this.imagineSibling(anchor, 1);
    const child = new ImaginedElement(anchor, anchor.root);
    this.arrange((scene) => {
      scene.patch(anchor).children = [...scene.children(anchor), child];
    });
    return child;
  }

  /** The same, going leftwards. An ancestor wraps all that is rendered, as a theme's would. */
  imagineBefore(anchor: TreeElement, combinator: Combinator): TreeElement {
    if (combinator === '+' || combinator === '~') return this.imagineSibling(anchor, 0);
    const { scene } = this;
    const inBody = scene
      .preceding(anchor, ' ')
      .filter((ancestor) => !/^(?:html|body)$/.test(scene.tag(ancestor)));
    const wrapped = combinator === ' ' ? (inBody.at(-1) ?? anchor) : anchor;
    const parent = scene.parent(wrapped);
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
    const parent = this.scene.parent(anchor) ?? this.imagineBefore(anchor, '>');
    const sibling = new ImaginedElement(parent, anchor.root);
    this.arrange((scene) => {
      const siblings = scene.siblings(anchor);
      scene.patch(parent).children = siblings.toSpliced(siblings.indexOf(anchor) + offset, 0, sibling);
    });
    return sibling;
  }
}
