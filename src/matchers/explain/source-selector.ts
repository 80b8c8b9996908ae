import { printSelector } from '../../engine/css/print-selector.js';
import { mapSimples, type Selector } from '../../engine/css/selector.js';
import type { SourceNames } from '../../engine/names/source-names.js';

/** A compiled selector as its author wrote it: `.root:ranking(first)`. */
export function printSourceSelector(selector: Selector, sourceNames: SourceNames): string {
  return printSelector(
    mapSimples(selector, (simple) => {
      if (simple.kind !== 'class' && simple.kind !== 'id') return simple;
      const { name = simple.name, state } = sourceNames.originOf(simple.name) ?? {};
      return state ? { kind: 'pseudo-class', name: state.name, argument: state.value } : { ...simple, name };
    }),
  );
}
