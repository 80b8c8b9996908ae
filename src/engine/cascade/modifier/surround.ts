import { printSimple } from '../../css/print-selector.js';
import { type Combinator, isPseudo, type Selector, type SimpleSelector } from '../../css/selector.js';
import type { TreeElement } from '../../tree/element.js';
import type { Director } from './director.js';
import { ModifierError } from './modifier-error.js';
import { toggleOf } from './toggles.js';

/** Finds or imagines the ancestors and earlier siblings that stand before `&`. */
export function surround(
  director: Director,
  element: TreeElement,
  before: Selector,
  lastCombinator: Combinator,
): void {
  const { staging } = director;
  let anchor = element;
  let combinator = lastCombinator;
  for (const compound of before.toReversed()) {
    const reach = staging.scene.preceding(anchor, combinator);
    const isTwin = compound.simples.some(({ kind }) => kind === 'nesting');
    const twinClasses = isTwin
      ? element.classes.map((name): SimpleSelector => ({ kind: 'class', name }))
      : [];
    const simples = compound.simples.filter((simple) => !/^[&*]$/.test(printSimple(simple)));
    const found =
      findContext(director, [...twinClasses, ...simples], reach) ?? staging.imagineBefore(anchor, combinator);
    if (isTwin) {
      staging.switchOn({
        label: 'another &',
        apply(scene, isOn) {
          for (const each of isOn ? [found] : [found, ...reach]) {
            for (const simple of twinClasses) toggleOf(simple)(scene, each, isOn);
          }
        },
      });
    }
    for (const simple of simples) {
      if (simple.kind === 'pseudo-element')
        throw new ModifierError(`${printSimple(simple)} cannot stand before "&".`);
      // Every page has these, so naming one switches nothing on.
      if (
        /^(?::root|html|body)$/.test(printSimple(simple)) &&
        simples.length > 1 &&
        director.matches([simple], found)
      )
        continue;
      if (printSimple(simple) === ':root') continue;
      director.switchOn(simple, found, { rivals: simple.kind === 'pseudo-class' ? [] : reach });
    }
    anchor = found;
    combinator = compound.combinator ?? ' ';
  }
}

/** The best fit: all of the compound, its names, its first name, or another value of its attribute. */
function findContext(
  director: Director,
  simples: readonly SimpleSelector[],
  reach: readonly TreeElement[],
): TreeElement | undefined {
  const names = simples.filter((simple) => !isPseudo(simple) || simple.name === 'root');
  const [first] = names;
  const anyValue: SimpleSelector[] =
    first?.kind === 'attribute' ? [{ kind: 'attribute', name: first.name }] : names;
  for (const wanted of [simples, names, names.slice(0, 1), anyValue]) {
    const found = reach.find((candidate) => director.matches(wanted, candidate));
    if (found) return found;
  }
  return undefined;
}
