import type { Candidate } from '../cascade/candidate.js';
import { declaredValue } from '../cascade/declared-value.js';
import { standardName } from '../css/properties.js';
import { expand } from '../css/shorthands/expand.js';
import { UnevaluableError } from '../css/unevaluable-error.js';
import { type Expectation, inSourceNames } from './expectation.js';
import type { RuleQuestion } from './rule-question.js';

/** The answer to a question. A shorthand is `partial` when rules set only some of its longhands. */
export interface ReceivedRule {
  readonly presence: 'absent' | 'partial' | 'whole';
  meets(expectation: Expectation): boolean;
  describe(): string;
}

export function receivedRuleOf(question: RuleQuestion): ReceivedRule {
  const { property, situation, cascade, vocabulary } = question;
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
      : `no rule that applies sets ${vocabulary.sourceNameOf(property)}`;
    return { presence: 'absent', meets: () => false, describe: () => `undefined (${reason})` };
  }

  const valueOf = (winner: Candidate): string => declaredValue(winner, situation.target, cascade.computed);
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
    winners.map((winner) => `${winner.longhand}: ${inSourceNames(valueOf(winner), vocabulary)}`).join('; ');

  return {
    presence: isWhole ? 'whole' : 'partial',
    meets(expectation) {
      if (!isWhole || (expectation.needsImportant && !isImportant())) return false;
      const text = wholeText();
      if (text !== undefined && expectation.accepts(property, text)) return true;
      if (isAsWritten || contests.length === 1) return false;
      const parts = expectation.text === undefined ? 'unsupported' : expand(property, expectation.text);
      if (typeof parts !== 'string') {
        return contests.every(({ longhand }, index) =>
          expectation.accepts(longhand, valueOf(winners[index] as Candidate), parts.get(longhand)),
        );
      }
      if (parts === 'invalid' || text !== undefined) return false;
      throw new UnevaluableError(
        `${property} as one value, as its longhands were set apart (${listLonghands()})`,
        'Assert on the longhands.',
      );
    },
    describe() {
      try {
        const text = wholeText();
        if (text !== undefined) return inSourceNames(text, vocabulary) + (isImportant() ? ' !important' : '');
        return `${listLonghands()} (${isWhole ? 'no single declaration sets' : 'only part of'} ${property})`;
      } catch (error) {
        if (!(error instanceof UnevaluableError)) throw error;
        return `a part of ${first.declaration.property}: ${inSourceNames(first.declaration.value, vocabulary)}`;
      }
    },
  };
}
