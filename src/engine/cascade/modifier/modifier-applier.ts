import { printSelector } from '../../css/print-selector.js';
import { mapSimples, type Selector, type SimpleSelector } from '../../css/selector.js';
import { YES } from '../../css/truth.js';
import { stylesIn } from '../../rules/style-set.js';
import type { TreeElement } from '../../tree/element.js';
import { SelectorMatcher } from '../selector-matcher.js';
import { Component, type DeclaredType } from './component.js';
import { TreeChanges } from './tree-changes.js';
import { togglesOf } from './labelled-toggles.js';
import { toggleOf } from './toggles.js';

interface SwitchOptions {
  /** The type of the part that led to the element. */
  readonly reachedAs?: readonly DeclaredType[];
  /** Other elements that could match in this one's place, such as further ancestors. They are switched off with it. */
  readonly rivals?: readonly TreeElement[];
}

/** Turns the simple selectors of a modifier, in source names, into changes to a tree. */
export class ModifierApplier {
  readonly changes: TreeChanges = new TreeChanges();
  /** For each generated class that the modifier named, the classes that it composes or extends. */
  private readonly companions = new Map<string, readonly string[]>();
  /** For each such class, what its source name became in each of the element's CSS Modules. */
  private readonly namesakes = new Map<string, readonly string[]>();

  componentOf(element: TreeElement, reachedAs?: readonly DeclaredType[]): Component {
    return new Component(stylesIn(element.root).sourceNames, this.changes.tree.classes(element), reachedAs);
  }

  /** Turns source names into generated ones, by the sheets of an element or else of its ancestors. */
  localize(selector: Selector, element: TreeElement): Selector {
    return mapSimples(selector, (simple) => {
      if (simple.kind !== 'class') return simple;
      for (const holder of [element, ...this.changes.tree.ancestors(element)]) {
        const lists = this.componentOf(holder)
          .locals(simple.name)
          .map(({ local }) => local.classes);
        const own = lists.flatMap((classes) => classes[0] ?? []);
        const name = own.length > 1 ? (this.renderedAround(element, own) ?? own[0]) : own[0];
        if (!name) continue;
        this.companions.set(name, lists.flat());
        this.namesakes.set(name, own);
        return { kind: 'class', name };
      }
      return simple;
    });
  }

  matches(simples: readonly SimpleSelector[], element: TreeElement): boolean {
    const matcher = new SelectorMatcher(this.changes.tree, element.root);
    return simples.every((simple) => matcher.matchSimple(simple, element) === YES);
  }

  labelOf(simple: SimpleSelector, element: TreeElement): string {
    const { sourceNames } = stylesIn(element.root);
    return printSelector(
      mapSimples([{ simples: [simple] }], (each) =>
        each.kind === 'class' ? { ...each, name: sourceNames.sourceNameOf(each.name) } : each,
      ),
    );
  }

  /** Makes a simple selector true of an element, as a `Switch`: the winning rule must need it. */
  switchOn(simple: SimpleSelector, element: TreeElement, { reachedAs, rivals = [] }: SwitchOptions): void {
    const namesakes = (simple.kind === 'class' && this.namesakes.get(simple.name)) || [];
    const added = this.companionsOf(simple).filter(
      ({ name }) => namesakes.includes(name) || !element.classes.includes(name),
    );
    const toggles = togglesOf(simple, this.componentOf(element, reachedAs));
    for (const { label, toggle } of toggles) {
      this.changes.switchOn({
        label: toggles.length === 1 ? this.labelOf(simple, element) : label,
        apply(tree, isOn) {
          for (const each of isOn ? [element] : [element, ...rivals]) toggle(tree, each, isOn);
          for (const companion of added) toggleOf(companion)(tree, element, isOn);
        },
      });
    }
  }

  /** Makes simple selectors true of an element only to say which one is meant. No rule has to need them. */
  arrange(simples: readonly SimpleSelector[], element: TreeElement): void {
    const toggles = simples
      .flatMap((simple) => [simple, ...this.companionsOf(simple)])
      .flatMap((simple) => togglesOf(simple, undefined));
    this.changes.arrange((tree) => {
      for (const { toggle } of toggles) toggle(tree, element, true);
    });
  }

  private renderedAround(element: TreeElement, names: readonly string[]): string | undefined {
    const { tree } = this.changes;
    return [element, ...tree.descendants(element), ...tree.ancestors(element)]
      .flatMap(({ classes }) => classes)
      .find((name) => names.includes(name));
  }

  private companionsOf(simple: SimpleSelector): { kind: 'class'; name: string }[] {
    const names = simple.kind === 'class' ? this.companions.get(simple.name) : undefined;
    return (names ?? []).map((name) => ({ kind: 'class', name }));
  }
}
