import type { Candidate } from '../engine/cascade/candidate.js';
import { declaredValue } from '../engine/cascade/declared-value.js';
import { byPrecedence } from '../engine/cascade/precedence.js';
import { standardName } from '../engine/css/properties.js';
import { isSameValue } from '../engine/css/same-value.js';
import { composeShorthand } from '../engine/css/shorthands/compose.js';
import { expand } from '../engine/css/shorthands/expand.js';
import { UnevaluableError } from '../engine/css/unevaluable-error.js';
import { type Expectation, inSourceNames } from './expectation.js';
import type { RuleQuestion } from './rule-question.js';

/** The answer to a `RuleQuestion`. A shorthand is `partial` when rules set only some of its longhands. */
export interface ReceivedRule {
  readonly presence: 'absent' | 'partial' | 'whole';
  meets(expectation: Expectation): boolean;
  describe(): string;
}

export function receivedRuleOf(question: RuleQuestion): ReceivedRule {
  const { property, modified, cascade, sourceNames } = question;
  // `border` resets `border-image` but cannot set it, so those longhands only count where another rule sets them.
  const contests =
    property === 'border'
      ? question.contests.filter(({ longhand, winner }) => winner || !longhand.startsWith('border-image'))
      : question.contests;
  const winners: Candidate[] = [];
  for (const { winner } of contests) if (winner) winners.push(winner);
  const first = winners[0];
  const unmet = question.findUnmetDemand();
  if (!first || unmet) {
    const reason = unmet
      ? `the rule that wins ${unmet}`
      : `no rule that applies sets ${sourceNames.sourceNameOf(property)}`;
    return { presence: 'absent', meets: () => false, describe: () => `undefined (${reason})` };
  }

  const valueOf = (winner: Candidate): string => declaredValue(winner, modified.target, cascade);
  const isWhole = winners.length === contests.length;
  const isImportant = (): boolean => winners.every(({ declaration }) => declaration.isImportant);
  const isOneDeclaration = isWhole && winners.every(({ declaration }) => declaration === first.declaration);
  const written = first.declaration.property;
  const isAsWritten =
    isOneDeclaration && (written === property || standardName(written) === standardName(property));
  const wholeText = (): string | undefined => {
    if (isAsWritten) return first.declaration.value;
    const values = new Set(isWhole ? winners.map(valueOf) : []);
    const [only] = values;
    if (contests.length === 1 || (values.size === 1 && expand(property, only ?? '') !== 'invalid'))
      return only;
    return undefined;
  };
  const listLonghands = (): string =>
    winners.map((winner) => `${winner.longhand}: ${inSourceNames(valueOf(winner), sourceNames)}`).join('; ');

  /** The declarations that win, in the order that they apply in. */
  const listDeclarations = (): string =>
    [
      ...new Map(
        winners
          .toSorted(byPrecedence)
          .reverse()
          .map((winner) => [winner.declaration, winner]),
      ).keys(),
    ]
      .map(({ property: name, value }) => (name === property ? value : `${name}: ${value}`))
      .join('; ');
  const base = winners.find(
    ({ declaration }) => standardName(declaration.property) === standardName(property),
  );

  /** For a shorthand whose longhands were set apart. */
  const partsMeet = (expectation: Expectation): boolean => {
    const text = wholeText();
    if (text !== undefined && expectation.accepts(property, text)) return true;
    const values = new Map(
      contests.map(({ longhand }, index) => [longhand, valueOf(winners[index] as Candidate)]),
    );
    const parts = expectation.text === undefined ? 'unsupported' : expand(property, expectation.text);
    if (typeof parts !== 'string')
      return [...values].every(([longhand, value]) =>
        expectation.accepts(longhand, value, parts.get(longhand)),
      );
    if (parts === 'invalid' || text !== undefined) return false;
    if (parts === 'pending') return resolvesAlike(expectation.text ?? '', values);
    return expectation.accepts(
      property,
      composeShorthand(property, values, base?.declaration.value) ?? listDeclarations(),
    );
  };
  /** Only the values of its variables tell which part of an expected shorthand each one is. */
  const resolvesAlike = (expected: string, values: ReadonlyMap<string, string>): boolean =>
    [...values].every(([longhand, value]) => {
      const declaration = { property, value: expected, isImportant: false };
      return isSameValue(longhand, value, valueOf({ ...first, declaration, longhand }));
    });

  return {
    presence: isWhole ? 'whole' : 'partial',
    meets(expectation) {
      if (!isWhole || (expectation.needsImportant && !isImportant())) return false;
      if (isAsWritten || contests.length === 1) return expectation.accepts(property, wholeText() ?? '');
      try {
        return partsMeet(expectation);
      } catch (error) {
        // The parts of a shorthand are unknown while a variable in it has no value, but another has overridden some.
        const isOverridden = base && !isOneDeclaration && expectation.text === base.declaration.value;
        if (!(error instanceof UnevaluableError) || (expectation.text !== undefined && !isOverridden))
          throw error;
        return !isOverridden && expectation.accepts(property, listDeclarations());
      }
    },
    describe() {
      try {
        const text = wholeText();
        if (text !== undefined)
          return inSourceNames(text, sourceNames) + (isImportant() ? ' !important' : '');
        return `${listLonghands()} (${isWhole ? 'no single declaration sets' : 'only part of'} ${property})`;
      } catch (error) {
        if (!(error instanceof UnevaluableError)) throw error;
        if (contests.length > 1 && !isOneDeclaration) return inSourceNames(listDeclarations(), sourceNames);
        return `a part of ${first.declaration.property}: ${inSourceNames(first.declaration.value, sourceNames)}`;
      }
    },
  };
}
