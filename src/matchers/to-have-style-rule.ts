import { usage } from '../engine/cascade/usage.js';
import { isKnownProperty } from '../engine/css/properties.js';
import { Expectation } from './expectation.js';
import { explainRule } from './explain/explain-rule.js';
import { suggestFocusVisible } from './explain/focus-hint.js';
import type { ExpectedValue, MatcherContext, MatcherResult, StyleRuleOptions } from './matcher-types.js';
import { modifierText } from './modifier-text.js';
import { printCall } from './print-argument.js';
import { describeUnknownProperty } from './property-name.js';
import { receivedRuleOf } from './received-rule.js';
import { elementOf } from './receiver.js';
import { RuleQuestion } from './rule-question.js';

export function toHaveStyleRule(
  this: MatcherContext | void,
  received: unknown,
  ...args: [property: string, expected?: ExpectedValue, options?: StyleRuleOptions]
): MatcherResult {
  const [property, expected, options] = args;
  const isNot = Boolean(this?.isNot);
  const question = new RuleQuestion(elementOf(received, 'toHaveStyleRule'), property, options);
  const expectation = new Expectation(expected, question.sourceNames);
  const rule = receivedRuleOf(question);

  const wantsAbsence = args.length > 1 !== isNot;
  let pass: boolean;
  if (expected === undefined) {
    // A misspelt property is always absent, which proves nothing.
    const holds = rule.presence === (wantsAbsence ? 'absent' : 'whole') && isKnownProperty(question.property);
    pass = holds !== isNot;
  } else pass = rule.meets(expectation);
  if (pass !== isNot) usage().listener?.asserted(question.contests.map(({ winner }) => winner?.match));

  const message = (): string => {
    const anyOrNone = wantsAbsence ? 'undefined' : 'any value';
    const wanted = expected === undefined ? anyOrNone : `${isNot ? 'not ' : ''}${expectation.toString()}`;
    const unknown = describeUnknownProperty(question.property);
    return [
      printCall('toHaveStyleRule', isNot, args),
      `Expected: ${wanted}\nReceived: ${rule.describe()}`,
      ...(unknown ? [unknown] : explainRule(question, expectation, expected !== undefined && pass)),
      ...(isNot
        ? []
        : suggestFocusVisible(
            modifierText(options?.modifier),
            (modifier) =>
              toHaveStyleRule(received, property, expected ?? (wantsAbsence ? undefined : /./), {
                ...options,
                modifier,
              }).pass,
          )),
    ].join('\n\n');
  };
  return { pass, message };
}
