import { isCustomProperty } from '../css/properties.js';
import { YES } from '../css/truth.js';
import { argumentsOf, type Component, componentsOf } from '../css/value.js';
import { didYouMean } from '../input/near-names.js';
import { stylesIn } from '../rules/style-set.js';
import type { TreeElement } from '../tree/element.js';
import type { Cascade } from './cascade.js';

/**
 * The custom properties for want of which a value has none: those at the end of each chain of variables and fallbacks.
 * In `var(--override, var(--fill))` with `--fill: var(--accent)`, that is `--accent`.
 */
export function missingVariables(value: string, cascade: Cascade, element: TreeElement): string[] {
  const followed = new Set<string>();
  const inValue = (components: readonly Component[], holder: TreeElement): string[] =>
    components.flatMap((component) => {
      if (component.type !== 'function') return [];
      if (component.value.toLowerCase() !== 'var') return inValue(component.nodes, holder);
      const [first, comma, ...fallback] = argumentsOf(component);
      const name = first?.value ?? '';
      if (cascade.computed.valueOf(holder, name) !== undefined) return [];
      return comma ? inValue(fallback, holder) : behind(name, holder);
    });
  const behind = (name: string, start: TreeElement): string[] => {
    if (followed.has(name)) return [name];
    followed.add(name);
    for (let holder: TreeElement | undefined = start; holder; holder = cascade.tree.flatParent(holder)) {
      const winner = cascade.candidates(holder, name).find(({ truth }) => truth === YES);
      const further = winner && inValue(componentsOf(winner.declaration.value), holder);
      if (further) return further.length > 0 ? further : [name];
    }
    return [name];
  };
  return [...new Set(inValue(componentsOf(value), element))];
}

/** Says of each variable why it may have no value, and what gives it one. */
export function describeMissing(names: readonly string[], element: TreeElement): string {
  const { index, sourceNames } = stylesIn(element.root);
  const declared = index.all.flatMap(({ rule }) =>
    rule.declarations.filter(({ property }) => isCustomProperty(property)).map((each) => ({ ...each, rule })),
  );
  const describe = (generated: string): string => {
    const name = sourceNames.sourceNameOf(generated);
    const own = declared.filter(({ property }) => property === generated);
    const start = `${name} has no value on this element.`;
    if (own.length > 0) {
      const selectors = [...new Set(own.map(({ rule }) => rule.selectorList.text))].slice(0, 3).join('; ');
      return `${start} It is declared for ${selectors}: render the element inside that, and see that it does not refer to itself.`;
    }
    const near = didYouMean(
      name,
      declared.map(({ property }) => sourceNames.sourceNameOf(property)),
    );
    return `${start} No sheet declares it.${near} If it belongs to a theme, import that stylesheet in a setup file, or render the theme's provider.`;
  };
  return names.map(describe).join('\n');
}
