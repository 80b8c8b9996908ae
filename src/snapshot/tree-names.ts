import type { MatchedRule } from '../engine/cascade/matched-rules.js';
import { oncePer } from '../engine/css/once-per.js';
import { isPseudo, type Selector } from '../engine/css/selector.js';
import { type GeneratedNames, mayBeScope } from './generated-names.js';
import { stylesIn } from '../engine/rules/style-set.js';
import type { TreeElement } from '../engine/tree/element.js';

/** The classes, scopes and generated ids of a tree, each with its place in tree order. */
export function rankNames(elements: readonly TreeElement[], generated: GeneratedNames): Map<string, number> {
  const ranks = new Map<string, number>();
  const rank = (name: string): unknown => ranks.has(name) || ranks.set(name, ranks.size);
  for (const element of elements) {
    generated.meet(element);
    for (const name of element.classes) rank(`.${name}`);
    for (const name of element.attributeNames)
      if (mayBeScope(name) && generated.originOf('scope', name, stylesIn(element.root))) rank(`[${name}`);
    const id = element.attribute('id');
    if (id && generated.originOf('id', id, stylesIn(element.root))) rank(`#${id}`);
  }
  return ranks;
}

/** The classes, ids and attributes that a match names, those of its `@scope` first. */
export function namesIn({ rule, selector }: MatchedRule): readonly string[] {
  if (rule.blocks.length === 0) return namesInSelector(selector);
  const starts = rule.blocks.flatMap((block) => (block.kind === 'scope' && block.start?.selectors) || []);
  return [...starts, selector].flatMap(namesInSelector);
}

/** A name inside `:not()` does not count. */
const namesInSelector = oncePer((selector: Selector): readonly string[] =>
  selector.flatMap(({ simples }) =>
    simples.flatMap((simple): string | readonly string[] => {
      if (isPseudo(simple))
        return simple.name === 'not' ? [] : (simple.selectors ?? []).flatMap(namesInSelector);
      if (simple.kind === 'attribute') return `[${simple.name}`;
      return simple.kind === 'class' ? `.${simple.name}` : simple.kind === 'id' ? `#${simple.name}` : [];
    }),
  ),
);
