import { didYouMean } from '../../input/near-names.js';
import { printSimple } from '../../css/print-selector.js';
import { PSEUDO_CLASSES, supportOf } from '../../css/pseudos.js';
import { type PseudoSelector, type SimpleSelector, simplesOf } from '../../css/selector.js';
import { checkArgument } from '../../css/selector-validity.js';
import type { Component } from './component.js';
import { type DeclaredState, rivalSelectors, stateSelector, stateSimples } from './custom-state.js';
import { ModifierError } from './modifier-error.js';
import { type Toggle, toggleOf } from './toggles.js';

/** A toggle with the text that names it in a failure message, such as `:not(:hover)`. */
export interface LabelledToggle {
  readonly label: string;
  readonly toggle: Toggle;
}

/** What one simple selector of a modifier switches. A custom state hides a native one of the same name. */
export function togglesOf(simple: SimpleSelector, component: Component | undefined): LabelledToggle[] {
  const label = printSimple(simple);
  if (simple.kind !== 'pseudo-class') return [{ label, toggle: toggleOf(simple) }];
  const state = component?.state(simple.name);
  if (state) return [{ label, toggle: customToggle(state, simple.argument) }];
  checkPseudoClass(simple, component);
  checkArgument(simple);
  if (simple.name === 'has' || simple.name.startsWith('nth-')) checkInnerNames(simple);
  if (!['not', 'is', 'where'].includes(simple.name)) return [{ label, toggle: toggleOf(simple) }];

  const { name, selectors = [] } = simple;
  const compounds = selectors.flatMap((selector) => (selector.length === 1 ? selector : []));
  const isDefinite =
    name === 'not' ? compounds.every(({ simples }) => simples.length === 1) : selectors.length === 1;
  if (compounds.length !== selectors.length || !isDefinite) {
    throw new ModifierError(`${label} can be true in more than one way. Name the one that you mean.`);
  }
  const inner = compounds.flatMap(({ simples }) => simples.flatMap((each) => togglesOf(each, component)));
  if (name !== 'not') return inner;
  return inner.map(({ label: negated, toggle }) => ({
    label: `:not(${negated})`,
    toggle: (tree, element, isOn) => toggle(tree, element, !isOn),
  }));
}

function customToggle(state: DeclaredState, argument: string | undefined): Toggle {
  const toggleAll = (selector: string): Toggle => {
    const toggles = stateSimples(selector).flatMap((simple) => togglesOf(simple, undefined));
    return (tree, element, isOn) => {
      for (const { toggle } of toggles) toggle(tree, element, isOn);
    };
  };
  const own = toggleAll(stateSelector(state, argument));
  return (tree, element, isOn) => {
    const rivals = isOn ? rivalSelectors(state, tree.classes(element)) : [];
    for (const rival of rivals) toggleAll(rival)(tree, element, false);
    own(tree, element, isOn);
  };
}

/** The arguments of `:has()` and `:nth-*()` describe other elements, whose custom states are not known here. */
function checkInnerNames({ selectors = [] }: PseudoSelector): void {
  for (const inner of selectors.flatMap((selector) => simplesOf(selector))) {
    if (inner.kind === 'pseudo-class') checkPseudoClass(inner, undefined);
  }
}

function checkPseudoClass({ name }: PseudoSelector, component: Component | undefined): void {
  if (supportOf('pseudo-class', name) !== 'none') return;
  const states = (component?.stateNames ?? []).map((state) => `:${state}`);
  const known = [...states, ...[...PSEUDO_CLASSES].map((native) => `:${native}`)];
  const parts = (component?.partNames ?? []).map((part) => `::${part}`);
  throw new ModifierError(
    `:${name} is no pseudo-class, and no state of this element.${didYouMean(`:${name}`, [...known, ...parts])}` +
      (states.length > 0 ? `\nDeclared states: ${states.join(', ')}` : ''),
  );
}
