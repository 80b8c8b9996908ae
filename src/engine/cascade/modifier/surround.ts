import { printSimple } from '../../css/print-selector.js';
import { type Combinator, isPseudo, type Selector, type SimpleSelector } from '../../css/selector.js';
import type { TreeElement } from '../../tree/element.js';
import type { ModifierApplier } from './modifier-applier.js';
import { ModifierError } from './modifier-error.js';
import { toggleOf } from './toggles.js';

/** Finds or imagines the ancestors and earlier siblings that stand before `&`. */
export function surround(
  applier: ModifierApplier,
  element: TreeElement,
  before: Selector,
  lastCombinator: Combinator,
): void {
  const { changes } = applier;
  let anchor = element;
  let combinator = lastCombinator;
  for (const compound of before.toReversed()) {
    const candidates = changes.tree.preceding(anchor, combinator);
    const isTwin = compound.simples.some(({ kind }) => kind === 'nesting');
    const twinClasses = isTwin
      ? element.classes.map((name): SimpleSelector => ({ kind: 'class', name }))
      : [];
    const simples = compound.simples.filter((simple) => !/^[&*]$/.test(printSimple(simple)));
    const found =
      findContext(applier, [...twinClasses, ...simples], candidates) ??
      changes.imagineBefore(anchor, combinator);
    if (isTwin) {
      changes.switchOn({
        label: 'another &',
        apply(tree, isOn) {
          for (const each of isOn ? [found] : [found, ...candidates]) {
            for (const simple of twinClasses) toggleOf(simple)(tree, each, isOn);
          }
        },
      });
    }
    for (const simple of simples) {
      if (simple.kind === 'pseudo-element')
        throw new ModifierError(`${printSimple(simple)} cannot stand before "&".`);
      // Every page has a root, an `html` and a `body`, so naming one switches nothing on.
      if (
        /^(?::root|html|body)$/.test(printSimple(simple)) &&
        simples.length > 1 &&
        applier.matches([simple], found)
      )
        continue;
      if (printSimple(simple) === ':root') continue;
      applier.switchOn(simple, found, { rivals: simple.kind === 'pseudo-class' ? [] : candidates });
    }
    anchor = found;
    combinator = compound.combinator ?? ' ';
  }
}

/**
 * The rendered element that fits a compound best: all of it, or else all but its states, or else its first name, or
 * else its attribute with another value.
 */
function findContext(
  applier: ModifierApplier,
  simples: readonly SimpleSelector[],
  candidates: readonly TreeElement[],
): TreeElement | undefined {
  const names = simples.filter((simple) => !isPseudo(simple) || simple.name === 'root');
  const [first] = names;
  const anyValue: SimpleSelector[] =
    first?.kind === 'attribute' ? [{ kind: 'attribute', name: first.name }] : names;
  for (const wanted of [simples, names, names.slice(0, 1), anyValue]) {
    const found = candidates.find((candidate) => applier.matches(wanted, candidate));
    if (found) return found;
  }
  return undefined;
}
