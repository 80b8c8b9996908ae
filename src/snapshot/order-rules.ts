import type { MatchedRule } from '../engine/cascade/matched-rules.js';
import { stateKeyOf } from '../engine/cascade/element-states.js';
import { byPrecedence, type Contender, decidingCriterion } from '../engine/cascade/precedence.js';
import { settersIn } from '../engine/cascade/setters.js';
import { DEFAULT_FLOW, isLogical, toPhysical } from '../engine/css/logical-properties.js';
import { oncePer } from '../engine/css/once-per.js';
import { isCustomProperty } from '../engine/css/properties.js';
import type { Selector } from '../engine/css/selector.js';
import type { StyleRule } from '../engine/css/stylesheet.js';
import type { Format } from './format.js';
import type { SelectedRule, Selection } from './select-rules.js';

type Rival = Contender & { readonly selected: SelectedRule };
/** For each rule, the rules that it beats on some element, and whether by source order alone. */
type Victories = Map<SelectedRule, Map<SelectedRule, boolean>>;

/**
 * Sorts rules by their first class in tree order, then by source order; but a rule comes after those that it beats on
 * some element. So the printed CSS has the same winners as the real one, whatever order the sheets were injected in.
 */
export function orderRules(selection: Selection, format: Format): SelectedRule[] {
  const sorted = selection.rules.toSorted((a, b) => byPlaceInTree(a, b) || a.order - b.order);
  if (!hasRivalClasses(selection)) return sorted;
  const victories = findVictories(selection);
  if (victories.size === 0) return sorted;
  if (format.keepsVariantsAfterBase) chainVariants(sorted, victories);
  const waiting = new Set(sorted);
  const firstFree = (counts: (isByOrder: boolean) => boolean): SelectedRule | undefined => {
    for (const rule of waiting) {
      const beaten = [...(victories.get(rule) ?? [])];
      if (!beaten.some(([loser, isByOrder]) => waiting.has(loser) && counts(isByOrder))) return rule;
    }
    return undefined;
  };
  const ordered: SelectedRule[] = [];
  while (waiting.size > 0) {
    // Two rules can each beat the other somewhere. Then only the contests that order decides need to be kept.
    const next =
      firstFree(() => true) ?? firstFree((isByOrder) => isByOrder) ?? ([...waiting][0] as SelectedRule);
    waiting.delete(next);
    ordered.push(next);
  }
  return ordered;
}

/** Rules with the same first class keep their source order, so only an element that has others can change it. */
function hasRivalClasses({ rulesByElement }: Selection): boolean {
  for (const matches of new Set(rulesByElement.values())) {
    let first: SelectedRule | undefined;
    for (const rule of matches.values()) if (byPlaceInTree((first ??= rule), rule) !== 0) return true;
  }
  return false;
}

/** Makes each rule wait for the one before it with the same first class, which may itself be waiting. */
function chainVariants(sorted: readonly SelectedRule[], victories: Victories): void {
  for (const [index, rule] of sorted.entries()) {
    const before = sorted[index - 1];
    if (before && rule.rank >= 0 && before.section === rule.section && byPlaceInTree(before, rule) === 0)
      victories.set(rule, (victories.get(rule) ?? new Map<SelectedRule, boolean>()).set(before, true));
  }
}

function byPlaceInTree(a: SelectedRule, b: SelectedRule): number {
  return a.rank - b.rank || (a.ownerRank ?? 0) - (b.ownerRank ?? 0);
}

function findVictories({ rulesByElement }: Selection): Victories {
  const victories: Victories = new Map();
  const seen = new Set<string>();
  for (const matches of new Set(rulesByElement.values())) {
    if (matches.size < 2) continue;
    // Elements that the same rules reach in the same way have the same contests.
    let key = '';
    for (const [{ order, specificity, proximity, context, selector }, { section }] of matches) {
      key += `${order} ${specificity} ${proximity} ${context} ${pseudoOf(selector)} ${section?.all.indexOf(section)},`;
    }
    if (seen.has(key)) continue;
    seen.add(key);
    for (const rivals of contestsOf(matches)) {
      if (rivals.length < 2) continue;
      rivals.sort(byPrecedence);
      for (const [index, loser] of rivals.entries()) {
        const winner = rivals[index - 1];
        const [above, below] = [winner?.selected, loser.selected];
        if (!winner || !above || above === below || above.section !== below.section) continue;
        const isByOrder = decidingCriterion(winner, loser) === 'order';
        // The rules of one class read best as they were written, and their order is the same in each run.
        if (!isByOrder && byPlaceInTree(above, below) === 0) continue;
        const beaten = victories.get(above) ?? new Map<SelectedRule, boolean>();
        victories.set(above, beaten.set(below, beaten.get(below) || isByOrder));
      }
    }
  }
  return victories;
}

const pseudoOf = oncePer((selector: Selector): string =>
  (selector.at(-1)?.simples ?? [])
    .map((simple) =>
      simple.kind === 'pseudo-element' && !/^(?:part|slotted)$/.test(simple.name) ? stateKeyOf(simple) : '',
    )
    .join(''),
);

const physicalSettersOf = oncePer(({ declarations }: StyleRule) =>
  settersIn(declarations).map((setter) =>
    isLogical(setter.longhand) ? { ...setter, longhand: toPhysical(setter.longhand, DEFAULT_FLOW) } : setter,
  ),
);

/** The declarations that set each longhand, on an element and on each of its pseudo-elements. */
function contestsOf(matches: ReadonlyMap<MatchedRule, SelectedRule>): Iterable<Rival[]> {
  const contests = new Map<string, Rival[]>();
  const resets: [string, Rival][] = [];
  for (const [match, selected] of matches) {
    const pseudo = pseudoOf(match.selector);
    for (const { declaration, position, longhand } of physicalSettersOf(match.rule)) {
      if (selected.isForVariables && !isCustomProperty(longhand)) continue;
      const rival = { declaration, position, match, selected };
      if (longhand === 'all') resets.push([`${pseudo} `, rival]);
      const key = `${pseudo} ${longhand}`;
      const rivals = contests.get(key);
      if (rivals) rivals.push(rival);
      else contests.set(key, [rival]);
    }
  }
  for (const [prefix, reset] of resets)
    for (const [key, rivals] of contests) if (key.startsWith(prefix)) rivals.push(reset);
  return contests.values();
}
