import type { Subject } from '../rules/rule-index.js';
import type { TreeElement } from '../tree/element.js';
import type { Scene } from './scene.js';

const NO_NAMES: ReadonlySet<string> = new Set();

/** An element as the rule index sees it. It is kept with the scene, so that an ancestor's names are read once. */
export function subjectOf(element: TreeElement, scene: Scene): SceneSubject {
  let subject = scene.matchResults.get(element) as SceneSubject | undefined;
  if (!subject) {
    subject = new SceneSubject(element, scene);
    scene.matchResults.set(element, subject);
  }
  return subject;
}

class SceneSubject implements Subject {
  readonly tag: string;
  readonly names: string[];
  private knownForChildren: ReadonlySet<string> | undefined;

  constructor(
    private readonly element: TreeElement,
    private readonly scene: Scene,
  ) {
    this.tag = scene.tag(element);
    this.names = scene.classes(element).map((name) => `.${name}`);
    const id = scene.attribute(element, 'id');
    if (id) this.names.push(`#${id}`);
  }

  get isRoot(): boolean {
    return !this.scene.parent(this.element);
  }

  namesAbove(): ReadonlySet<string> {
    const parent = this.scene.parent(this.element);
    return parent ? subjectOf(parent, this.scene).namesForChildren() : NO_NAMES;
  }

  namesForChildren(): ReadonlySet<string> {
    if (this.knownForChildren) return this.knownForChildren;
    const above = this.namesAbove();
    const addsNone = this.names.every((name) => above.has(name));
    return (this.knownForChildren = addsNone ? above : new Set([...above, ...this.names]));
  }
}
