import type { Cascade } from '../engine/cascade/cascade.js';
import { describeMissing, missingVariables } from '../engine/cascade/missing-variables.js';
import { UnevaluableError } from '../engine/css/unevaluable-error.js';
import { rewriteValue } from '../engine/css/value.js';
import type { TreeElement } from '../engine/tree/element.js';
import { resolveProperty } from './property-name.js';

/** An expected value with the element's custom properties in place. They may go by their source names. */
export function withVariables(expected: string, cascade: Cascade, element: TreeElement): string {
  const isSet = (name: string): boolean => cascade.computed.valueOf(element, name) !== undefined;
  const compiled = rewriteValue(expected, (word) =>
    word.startsWith('--') ? resolveProperty(word, element, isSet) : word,
  );
  const substituted = cascade.computed.substitute(element, compiled);
  if (substituted !== undefined) return substituted;
  throw new UnevaluableError(
    `the expected value ${expected}`,
    describeMissing(missingVariables(compiled, cascade, element), element),
  );
}
