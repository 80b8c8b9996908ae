import { printSelector } from '../../engine/css/print-selector.js';
import { mapSimples, type Selector } from '../../engine/css/selector.js';
import type { Vocabulary } from '../../engine/names/vocabulary.js';

/** A compiled selector as its author wrote it: `.root:ranking(first)`. */
export function printSourceSelector(selector: Selector, vocabulary: Vocabulary): string {
  return printSelector(
    mapSimples(selector, (simple) => {
      if (simple.kind !== 'class' && simple.kind !== 'id') return simple;
      const { name = simple.name, state } = vocabulary.originOf(simple.name) ?? {};
      return state ? { kind: 'pseudo-class', name: state.name, argument: state.value } : { ...simple, name };
    }),
  );
}
