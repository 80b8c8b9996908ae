import { isKnownProperty } from '../../engine/css/properties.js';
import { expand } from '../../engine/css/shorthands/expand.js';
import type { Expectation } from '../expectation.js';

export function describeInvalidExpectation(property: string, { text }: Expectation): string[] {
  if (text === undefined || !isKnownProperty(property) || expand(property, text) !== 'invalid') return [];
  const needsUnit = expand(property, `${text}px`) !== 'invalid' && /\d$/.test(text);
  return [`"${text}" is not a valid value for ${property}.${needsUnit ? ` Did you mean ${text}px?` : ''}`];
}
