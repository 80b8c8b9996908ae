import { matchesSyntax } from '../css/grammar/registered-syntax.js';
import { type Condition, type DescriptorRule, isCondition } from '../css/stylesheet.js';
import { stylesIn } from '../rules/style-set.js';
import type { TreeElement } from '../tree/element.js';

/** What an `@property` rule says of a custom property. */
export interface Registration {
  /** Undefined for `*`, which takes anything. */
  readonly syntax: string | undefined;
  readonly inherits: boolean;
  readonly initial: string | undefined;
}

/** Only the document can register a property. The last valid rule of the strongest layer counts. */
export function registrationOf(
  { root }: TreeElement,
  name: string,
  isOn: (condition: Condition) => boolean,
): Registration | undefined {
  if (root.host) return registrationOf(root.host, name, isOn);
  const styles = stylesIn(root);
  const rules = styles.registrations
    .get(name)
    ?.filter(({ blocks }) => blocks.filter(isCondition).every(isOn));
  if (!rules) return undefined;
  const layers = styles.layerOrder(isOn);
  const ranked = rules.sort((a, b) => layers.rankOf(a.layer) - layers.rankOf(b.layer));
  return ranked.map(read).findLast(Boolean);
}

/** Undefined for a rule with a missing or invalid descriptor. */
function read({ declarations }: DescriptorRule): Registration | undefined {
  const [quoted = '', inherits = '', initial] = ['syntax', 'inherits', 'initial-value'].map(
    (descriptor) => declarations.findLast(({ property }) => property === descriptor)?.value,
  );
  const syntax = /^(["'])(.*)\1$/s.exec(quoted)?.[2]?.trim();
  if (!syntax || !/^(?:true|false)$/i.test(inherits)) return undefined;
  const dependsOnElement = /\d(?:r?(?:em|ex|ch|lh))\b|var\(/i.test(initial ?? '');
  if (syntax !== '*' && (dependsOnElement || !matchesSyntax(syntax, initial ?? ''))) return undefined;
  return {
    syntax: syntax === '*' ? undefined : syntax,
    inherits: inherits.toLowerCase() === 'true',
    initial,
  };
}
