import { oncePer } from '../engine/css/once-per.js';
import { isPseudo, type Selector } from '../engine/css/selector.js';
import type { StyleRule } from '../engine/css/stylesheet.js';
import type { TreeElement } from '../engine/tree/element.js';

/** Finds the elements that have the same tag and classes under the same ancestors, as the rows of a list do. */
export class LookAlikes {
  private readonly firsts = new Map<TreeElement, TreeElement>();
  private readonly byParent = new Map<TreeElement, Map<string, TreeElement>>();

  /** The first element like this one. Ask in tree order. */
  firstLike(element: TreeElement): TreeElement {
    const { parent } = element;
    // An id brings rules of its own, and so do shadow roots, slots and parts.
    if (!parent || element.attribute('id') || element.shadowRoot || parent.shadowRoot || element.root.host)
      return element;
    const outer = this.firsts.get(parent) ?? parent;
    let known = this.byParent.get(outer);
    if (!known) this.byParent.set(outer, (known = new Map()));
    const key = `${element.tag} ${element.attribute('class')}`;
    const first = known.get(key) ?? element;
    if (first === element) known.set(key, element);
    else this.firsts.set(element, first);
    return first;
  }
}

/** Whether a rule treats look-alikes alike in a snapshot, where every state and position counts as possible. */
export const seesOnlyNames: (rule: StyleRule) => boolean = oncePer(
  ({ blocks, selectorList }) =>
    blocks.every(({ kind }) => kind !== 'scope') && selectorList.selectors.every(isByNames),
);

function isByNames(selector: Selector): boolean {
  return selector.every(
    ({ combinator, simples }) =>
      combinator !== '+' &&
      combinator !== '~' &&
      simples.every((simple) =>
        isPseudo(simple)
          ? simple.name !== 'has' && (simple.selectors ?? []).every(isByNames)
          : simple.kind !== 'attribute',
      ),
  );
}
