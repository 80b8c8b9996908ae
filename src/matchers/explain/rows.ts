import type { Candidate } from '../../engine/cascade/candidate.js';
import { droppingPseudos } from '../../engine/cascade/element-states.js';
import { decidingCriterion } from '../../engine/cascade/precedence.js';
import { printLayerPath } from '../../engine/css/layer-order.js';
import { printSimple } from '../../engine/css/print-selector.js';
import type { Selector } from '../../engine/css/selector.js';
import { printSpecificity } from '../../engine/css/specificity.js';
import { type Condition, type Declaration, isCondition } from '../../engine/css/stylesheet.js';
import { NO } from '../../engine/css/truth.js';
import type { IndexedRule } from '../../engine/rules/rule-index.js';
import { locate } from '../../engine/sheets/sheet.js';
import type { SourceNames } from '../../engine/names/source-names.js';
import { inSourceNames } from '../expectation.js';
import type { Contest } from '../rule-question.js';
import { printSourceSelector } from './source-selector.js';
import type { Row } from './table.js';

const STATUS_ORDER = ['style', 'wins', 'loses', 'off', 'drops'];

export function describeDeclaration(
  { property, value, isImportant }: Declaration,
  origin: (IndexedRule & { readonly selector: Selector }) | undefined,
  sourceNames: SourceNames,
): Omit<Row, 'status' | 'note'> {
  return {
    selector: origin ? printScoped(origin, sourceNames) : 'style="…"',
    declaration: `${sourceNames.sourceNameOf(property)}: ${inSourceNames(value, sourceNames)}${isImportant ? ' !important' : ''}`,
    location: origin ? locate(origin.rule, origin.sheet) : 'inline',
  };
}

function printScoped(
  { rule, selector }: IndexedRule & { readonly selector: Selector },
  sourceNames: SourceNames,
): string {
  const scopes = rule.blocks.flatMap((block) => {
    if (block.kind !== 'scope') return [];
    const roots = block.start?.selectors.map((root) => printSourceSelector(root, sourceNames));
    return roots ? `@scope (${roots.join(', ')})` : '@scope';
  });
  return [...scopes, printSourceSelector(selector, sourceNames).replaceAll(':where(:scope)', '&')].join(' ');
}

/** One row for each declaration that competes for the longhands. `describeOff` says what a rule's conditions need. */
export function rowsOf(
  contests: readonly Contest[],
  sourceNames: SourceNames,
  describeOff: (conditions: readonly Condition[]) => string,
): Row[] {
  const judge = (candidate: Candidate, { candidates, winner }: Contest): [Row['status'], string] => {
    const { match, flaw, truth } = candidate;
    if (flaw === 'declaration') return ['drops', 'not valid, so a browser drops it'];
    if (flaw)
      return [
        'drops',
        `Chromium drops the rule for ${(match ? droppingPseudos(match.rule.selectorList) : []).map(printSimple).join(', ')}`,
      ];
    if (candidate === winner) {
      const lost = contests.filter(
        (other) =>
          other.winner?.declaration !== winner.declaration &&
          other.candidates.some(({ declaration }) => declaration === winner.declaration),
      );
      return ['wins', lost.length > 0 ? `except for ${lost.map(({ longhand }) => longhand).join(', ')}` : ''];
    }
    if (truth === NO) return ['off', describeOff(match?.rule.blocks.filter(isCondition) ?? [])];
    if (winner && candidates.indexOf(winner) < candidates.indexOf(candidate)) {
      return ['loses', whyItLoses(candidate, winner, sourceNames)];
    }
    if (match) return ['off', `depends on ${match.undecidedPseudo ?? 'its media query'}`];
    return ['style', winner ? 'inline style overrides the rule that wins' : ''];
  };

  const rows = new Map<Declaration, Row>();
  const rank = ({ status }: Row): number => STATUS_ORDER.indexOf(status);
  for (const contest of contests) {
    // The browser has many rules for a control. Only the one that would win without the author's is of interest.
    const strongestDefault = contest.candidates.find(({ isDefault, truth }) => isDefault && truth !== NO);
    for (const candidate of contest.candidates) {
      if (candidate.isDefault && candidate !== strongestDefault) continue;
      const [status, note] = judge(candidate, contest);
      const { attribute } = candidate;
      const row = {
        ...describeDeclaration(candidate.declaration, candidate.match, sourceNames),
        ...(attribute && { selector: `${attribute}="…"`, location: 'attribute' }),
        status,
        note,
      };
      const known = rows.get(candidate.declaration);
      if (!known || rank(row) < rank(known)) rows.set(candidate.declaration, row);
    }
  }
  return [...rows.values()].sort((a, b) => rank(a) - rank(b));
}

function whyItLoses(loser: Candidate, winner: Candidate, sourceNames: SourceNames): string {
  const layerOf = ({ match }: Candidate): string => {
    const path = match?.rule.layer.map((name) =>
      typeof name === 'string' ? sourceNames.sourceNameOf(name) : name,
    );
    return path?.length ? `@layer ${printLayerPath(path)}` : 'unlayered CSS';
  };
  const specificityOf = ({ match }: Candidate): string => printSpecificity(match?.specificity ?? 0);
  switch (decidingCriterion(loser, winner)) {
    case 'importance':
      return 'not !important';
    case 'origin':
      if (winner.isDefault) return "the browser's !important beats any other";
      return loser.attribute ? 'any rule beats an attribute' : 'any style beats a default';
    case 'context':
      return winner.declaration.isImportant ? '!important from an outer tree' : 'from an inner shadow tree';
    case 'inline':
      return 'inline style beats a rule';
    case 'layer':
      return `${layerOf(loser)} is weaker than ${layerOf(winner)}${winner.declaration.isImportant ? ' under !important' : ''}`;
    case 'specificity':
      return `lower specificity (${specificityOf(loser)} < ${specificityOf(winner)})`;
    case 'proximity':
      return loser.match?.proximity === Number.POSITIVE_INFINITY
        ? 'not in a @scope'
        : 'farther from its @scope';
    case 'order':
      return loser.match?.rule === winner.match?.rule
        ? 'earlier in the same rule'
        : 'same specificity, earlier';
  }
}
