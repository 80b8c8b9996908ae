import { supportOf } from '../../css/pseudos.js';
import { isPseudo, type PseudoSelector, simplesOf, SelectorSyntaxError } from '../../css/selector.js';
import type { TreeElement } from '../../tree/element.js';
import { ModifierApplier } from './modifier-applier.js';
import { ModifierError } from './modifier-error.js';
import { parseModifier } from './parse-modifier.js';
import { TreeChanges } from './tree-changes.js';
import { surround } from './surround.js';
import { Walk } from './walk.js';

/** An element as a matcher's `modifier` option describes it: under `.dark &:hover`, hovered and inside a `.dark`. */
export class ModifiedElement {
  readonly changes: TreeChanges;
  /** The element or pseudo-element that the question is about. */
  readonly target: TreeElement;
  /** Remarks for a failure message, such as that an element had to be imagined. */
  readonly notes: readonly string[] = [];
  private readonly foreignPseudos: readonly PseudoSelector[] = [];

  constructor(element: TreeElement, modifier: string = '') {
    if (modifier.trim() === '') {
      this.changes = new TreeChanges();
      this.target = element;
      return;
    }
    const applier = new ModifierApplier();
    const walk = new Walk(applier, element);
    try {
      const { before, own, after } = parseModifier(modifier);
      this.foreignPseudos = simplesOf([...before, own, ...after])
        .filter(isPseudo)
        .filter(({ kind, name }) => supportOf(kind, name) === 'other-browser');
      surround(applier, element, applier.localize(before, element), own.combinator ?? ' ');
      walk.follow(applier.localize([own], element)[0]?.simples ?? [], after, true);
    } catch (error) {
      if (!(error instanceof ModifierError || error instanceof SelectorSyntaxError)) throw error;
      throw new TypeError(`Cannot use the modifier '${modifier}'. ${error.message}`);
    }
    this.changes = applier.changes;
    this.target = walk.target;
    this.notes = walk.notes;
  }

  /** Naming another browser's pseudo-class or pseudo-element asks for that browser's answer. */
  knows({ name }: PseudoSelector): boolean {
    const vendorOf = (pseudo: string): string => /^-\w+-/.exec(pseudo)?.[0] ?? pseudo;
    return this.foreignPseudos.some((named) => vendorOf(named.name) === vendorOf(name));
  }
}
