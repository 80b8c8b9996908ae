import { originatingElement } from '../../engine/cascade/matched-rules.js';
import { isCondition } from '../../engine/css/stylesheet.js';
import { didYouMean } from '../../engine/input/near-names.js';
import { stylesIn } from '../../engine/rules/style-set.js';
import { type Expectation, inSourceNames } from '../expectation.js';
import type { RuleQuestion } from '../rule-question.js';
import { describeInvalidExpectation } from './expected-value-note.js';
import { suggestCssStyle } from './other-matcher-hint.js';
import { rowsOf } from './rows.js';
import { describeSearch } from './set-up-hints.js';
import { printTable } from './table.js';
import { describeNeeds, unreachedRows } from './unreached-rules.js';

const MOST_CONDITIONS = 8;

/** The paragraphs that follow Expected and Received in a failure of `toHaveStyleRule`. */
export function explainRule(question: RuleQuestion, expectation: Expectation, isMet: boolean): string[] {
  const { element, modified, contests, sourceNames, property } = question;
  const isMoved = originatingElement(modified.target) !== element;
  const rows = [
    ...rowsOf(contests, sourceNames, (conditions) => describeNeeds(conditions, sourceNames)),
    ...(isMoved ? [] : unreachedRows(element, contests, true)),
  ];
  const hint = isMet ? [] : suggestCssStyle(question, expectation);
  return [
    ...printTable(rows),
    ...hint,
    ...describeInvalidExpectation(property, expectation),
    ...describeMissingConditions(question),
    ...modified.notes,
    ...(rows.length + hint.length === 0 ? describeSearch(element) : []),
  ];
}

function describeMissingConditions({ element, conditions, sourceNames }: RuleQuestion): string[] {
  const blocks = stylesIn(element.root).index.all.flatMap(({ rule }) => rule.blocks.filter(isCondition));
  return conditions.flatMap((named) => {
    const { kind, params } = named.condition;
    const others = [...new Set(blocks)].filter((block) => block.kind === kind);
    if (others.some((block) => named.switchesOn(block))) return [];
    const known = [...new Set(others.map((block) => inSourceNames(block.params, sourceNames)))];
    const list = known.slice(0, MOST_CONDITIONS).map((text) => `\n  @${kind} ${text}`);
    const near = known.length > MOST_CONDITIONS ? didYouMean(params, known) : '';
    return `No rule sits under @${kind} ${params}.${near}${list.length > 0 ? ` The sheets have:${list.join('')}` : ''}`;
  });
}
