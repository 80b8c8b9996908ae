import { UnevaluableError } from '../../engine/css/unevaluable-error.js';
import { ComputedProperty } from '../computed-property.js';
import type { Expectation } from '../expectation.js';
import type { RuleQuestion } from '../rule-question.js';

/** Points to `toHaveCssStyle` when the expected value is no rule's, but is what the element ends up with. */
export function suggestCssStyle(question: RuleQuestion, expectation: Expectation): string[] {
  const { cascade, modified, property, contests } = question;
  const inline = contests.find(({ candidates }) => candidates.some(({ match, flaw }) => !match && !flaw));
  if (inline && !inline.candidates.find(({ truth }) => truth)?.match) {
    return ['Inline style is no rule. toHaveCssStyle counts it.'];
  }
  if (expectation.text === undefined || question.findUnmetDemand()) return [];
  try {
    const computed = new ComputedProperty(cascade, modified.target, property);
    if (!computed.isSet || !computed.meets(expectation)) return [];
  } catch (error) {
    if (error instanceof UnevaluableError) return [];
    throw error;
  }
  const how = contests.some(({ winner }) => winner) ? 'computes to' : 'inherits';
  return [
    `The element ${how} ${expectation.text}. toHaveStyleRule reads the winning rule as written: use toHaveCssStyle.`,
  ];
}
