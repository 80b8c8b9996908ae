import { maySet } from '../../engine/cascade/setters.js';
import { PatchedTree } from '../../engine/cascade/patched-tree.js';
import { SelectorMatcher } from '../../engine/cascade/selector-matcher.js';
import type { Selector } from '../../engine/css/selector.js';
import { type Condition, isCondition } from '../../engine/css/stylesheet.js';
import { YES } from '../../engine/css/truth.js';
import { stylesIn } from '../../engine/rules/style-set.js';
import type { SourceNames } from '../../engine/names/source-names.js';
import type { TreeElement } from '../../engine/tree/element.js';
import { inSourceNames } from '../expectation.js';
import { printArgument } from '../print-argument.js';
import type { Contest } from '../rule-question.js';
import { describeDeclaration } from './rows.js';
import { printSourceSelector } from './source-selector.js';
import type { Row } from './table.js';

/** The options that a test would need to reach a rule, as in `needs { modifier: ':hover' }`. */
export function describeNeeds(
  conditions: readonly Condition[],
  sourceNames: SourceNames,
  modifier?: string,
): string {
  if (conditions.some(({ kind }) => kind === 'starting-style')) return 'applies only under @starting-style';
  const options: Record<string, unknown> = modifier ? { modifier } : {};
  for (const kind of new Set(conditions.map((condition) => condition.kind))) {
    const texts = conditions
      .filter((each) => each.kind === kind)
      .map(({ params }) => inSourceNames(params, sourceNames));
    options[kind] = texts.length === 1 ? texts[0] : texts;
  }
  return `needs ${printArgument(options)}`;
}

/**
 * Rows for the rules that name the element and set the property, but that only another modifier would reach. Those that
 * need the least come first.
 */
export function unreachedRows(
  element: TreeElement,
  contests: readonly Contest[],
  withConditions: boolean,
): Row[] {
  const { index, sourceNames } = stylesIn(element.root);
  const matcher = new SelectorMatcher(new PatchedTree(), element.root);
  const listed = new Set(contests.flatMap(({ candidates }) => candidates.map(({ match }) => match?.rule)));
  const rows = index.all.flatMap((indexed): (Row & { distance: number })[] => {
    const { declarations, selectorList, blocks } = indexed.rule;
    const declaration = declarations.findLast((each) =>
      contests.some(({ longhand }) => maySet(each, longhand)),
    );
    if (!declaration || listed.has(indexed.rule) || blocks.some(({ kind }) => kind === 'scope')) return [];
    for (const selector of selectorList.selectors) {
      const modifier = modifierReaching(selector, element, matcher, sourceNames);
      if (modifier === undefined) continue;
      const conditions = withConditions ? blocks.filter(isCondition) : [];
      const note =
        modifier || conditions.length > 0
          ? describeNeeds(conditions, sourceNames, modifier)
          : 'applies without the modifier';
      // Counts what is missing: names, states and conditions. A class counts double, as it suggests another element.
      const distance =
        conditions.length +
        (modifier.match(/[:[]+/g)?.length ?? 0) +
        2 * (modifier.match(/[.#]/g)?.length ?? 0);
      return [
        {
          ...describeDeclaration(declaration, { ...indexed, selector }, sourceNames),
          status: 'off',
          note,
          distance,
        },
      ];
    }
    return [];
  });
  return rows.sort((a, b) => a.distance - b.distance);
}

function modifierReaching(
  selector: Selector,
  element: TreeElement,
  matcher: SelectorMatcher,
  sourceNames: SourceNames,
): string | undefined {
  const { combinator, simples = [] } = selector.at(-1) ?? {};
  const present = simples.filter(
    (simple) => simple.kind !== 'pseudo-element' && matcher.matchSimple(simple, element) === YES,
  );
  const missing = simples.filter((simple) => !present.includes(simple));
  const isNamed = present.some(({ kind }) => kind === 'class' || kind === 'id');
  if (!isNamed || missing.some(({ kind }) => kind === 'tag' || kind === 'id')) return undefined;
  const context = selector.slice(0, -1);
  const isInContext = matcher.matches([...context, { combinator, simples: present }], element) === YES;
  const own = [{ kind: 'nesting' } as const, ...missing];
  const text = printSourceSelector(
    isInContext ? [{ simples: own }] : [...context, { combinator, simples: own }],
    sourceNames,
  );
  return text.replace(/^&(?=[:[]|$)/, '');
}
