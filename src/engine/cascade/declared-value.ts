import { expand } from '../css/shorthands/expand.js';
import { UnevaluableError } from '../css/unevaluable-error.js';
import { componentsOf, hasSubstitution, printComponents } from '../css/value.js';
import type { TreeElement } from '../tree/element.js';
import { type Candidate, expansionOf } from './candidate.js';
import type { Cascade } from './cascade.js';
import { describeMissing, missingVariables } from './missing-variables.js';

/** What a declaration gives to one longhand, as the author wrote it. */
export function declaredValue(
  { declaration, longhand }: Candidate,
  element: TreeElement,
  cascade: Cascade,
): string {
  const { computed } = cascade;
  const { property, value } = declaration;
  const expansion = expansionOf(declaration);
  if (typeof expansion !== 'string') return expansion.get(longhand) ?? value;

  // Only the variables' values tell which part of the shorthand each `var()` is.
  const substituted = computed.substitute(element, value);
  const parts = substituted === undefined ? 'pending' : expand(property, substituted);
  const part = typeof parts === 'string' ? undefined : parts.get(longhand);
  if (part === undefined) {
    const cause = substituted === undefined ? ', as a variable in it has no value here' : '';
    throw new UnevaluableError(
      `what \`${property}: ${value}\` gives to ${longhand}${cause}`,
      substituted === undefined
        ? describeMissing(missingVariables(value, cascade, element), element)
        : `Assert on ${property} itself.`,
    );
  }
  const written = componentsOf(value).map((component) => printComponents([component]));
  const sources = new Set(written.filter((text) => computed.substitute(element, text) === part));
  const [source = part] = sources;
  if (sources.size <= 1) return hasSubstitution(componentsOf(source)) ? source : part;
  // Several variables hold this value, so the part is told by its place.
  const placed =
    written.length <= 4 ? expand(property, written.map((_, index) => `${index}px`).join(' ')) : 'invalid';
  const index = typeof placed === 'string' ? Number.NaN : Number.parseInt(placed.get(longhand) ?? '', 10);
  return sources.has(written[index] ?? '') ? (written[index] ?? part) : part;
}
