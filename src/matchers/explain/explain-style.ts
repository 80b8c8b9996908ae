import { winnerOf } from '../../engine/cascade/candidate.js';
import { originatingElement } from '../../engine/cascade/matched-rules.js';
import { describeMissing, missingVariables } from '../../engine/cascade/missing-variables.js';
import type { Condition } from '../../engine/css/stylesheet.js';
import { YES } from '../../engine/css/truth.js';
import { stylesIn } from '../../engine/rules/style-set.js';
import type { ComputedProperty } from '../computed-property.js';
import { type Expectation, inSourceNames } from '../expectation.js';
import type { Contest } from '../rule-question.js';
import { describeInvalidExpectation } from './expected-value-note.js';
import { rowsOf } from './rows.js';
import { describeSearch } from './set-up-hints.js';
import { printTable, type Row } from './table.js';
import { unreachedRows } from './unreached-rules.js';

/** The paragraphs that follow Expected and Received for one property of `toHaveCssStyle`. */
export function explainStyle(computed: ComputedProperty, expectation: Expectation): string[] {
  const { cascade, element, property, longhands } = computed;
  const { sourceNames } = stylesIn(element.root);
  const [only = property] = longhands;
  const { value = '', from: source = element } =
    longhands.length === 1 ? cascade.computed.compute(element, only) : {};
  const contestsOn = (holder: typeof element): Contest[] =>
    longhands.map((longhand) => {
      const candidates = cascade.candidates(holder, longhand);
      return { longhand, candidates, winner: winnerOf(candidates) };
    });
  const describeOff = (conditions: readonly Condition[]): string =>
    conditions
      .filter((condition) => cascade.truthOf(condition, element) !== YES)
      .map(({ kind, params }) =>
        `${kind === 'media' ? 'needs a device with' : `under @${kind}`} ${inSourceNames(params, sourceNames)}`.trim(),
      )
      .join(', ');
  const onSource = (row: Row): Row => ({
    ...row,
    note: [`on <${source.tag}>`, row.note].filter(Boolean).join(', '),
  });

  const named = originatingElement(element);
  const contests = contestsOn(element);
  const rows = [
    ...rowsOf(contests, sourceNames, describeOff),
    ...(source === element ? [] : rowsOf(contestsOn(source), sourceNames, describeOff).map(onSource)),
    ...unreachedRows(named, contests, false),
  ];
  const isStyled = rows.some(({ location }) => location !== 'browser default' && location !== 'attribute');
  const needsSize =
    Object.keys(cascade.environment.container ?? {}).length === 0 &&
    rows.some(({ note }) => /@container .*(?:width|height|size)/.test(note));
  const needsLayout =
    value.includes('%') && !/^(?:font-size|line-height)$/.test(only) && expectation.text?.endsWith('px');
  return [
    ...printTable(rows),
    ...describeMissingVariables(computed, contests),
    ...(needsSize
      ? ['Size queries are off unless the test gives a size, as in { container: { width: 600 } }.']
      : []),
    ...describeInvalidExpectation(property, expectation),
    ...(needsLayout ? ['There is no layout, so a percentage stays a percentage.'] : []),
    ...(isStyled ? [] : describeSearch(named)),
  ];
}

function describeMissingVariables(
  { cascade, element }: ComputedProperty,
  contests: readonly Contest[],
): string[] {
  const missing = contests.flatMap(({ winner }) =>
    winner ? missingVariables(winner.declaration.value, cascade, element) : [],
  );
  if (missing.length === 0) return [];
  return [`${describeMissing([...new Set(missing)], element)}\nUntil then the declaration acts as unset.`];
}
