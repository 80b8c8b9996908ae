import type { Cascade } from '../engine/cascade/cascade.js';
import { isCustomProperty, isSetByAll, longhandsOf, standardName } from '../engine/css/properties.js';
import type { Declaration } from '../engine/css/stylesheet.js';
import { isPlain } from '../engine/sheets/registry/live-css.js';
import type { TreeElement } from '../engine/tree/element.js';

interface StyleOptions {
  readonly withCustomProperties: boolean;
  /** Set for a library that resolves `var()`. It cannot without the custom properties, so that is done for it. */
  readonly resolvesVariables: boolean;
}

/** The declarations that win at least one longhand on an element, the strongest last. The inline text is the stronger. */
export function winningStyle(
  cascade: Cascade,
  element: TreeElement,
  options: StyleOptions,
): [rule: string, inline: string] {
  const wants = ({ property }: Declaration): boolean =>
    options.withCustomProperties || !isCustomProperty(property);
  const winners = new Map<string, Declaration>();
  const texts: string[] = [];
  let inlineCount = 0;
  for (const { declaration, match } of cascade.contenders(element, wants)) {
    const { property, value } = declaration;
    const longhands = longhandsOf(property).map((longhand) => cascade.physicalName(element, longhand));
    const won = longhands.filter((name) => !winners.has(name) && !(winners.has('all') && isSetByAll(name)));
    for (const name of won) winners.set(name, declaration);
    if (won.length === 0 && !isAliasOf(declaration, winners.get(longhands[0] ?? ''))) continue;
    const kept = value.toLowerCase() === 'revert-layer' ? revertedOn(cascade, element, won) : [declaration];
    for (const each of kept) {
      const text = options.resolvesVariables ? substituted(cascade, element, each.value) : each.value;
      if (isPlain({ ...each, value: text })) texts.push(`${each.property}: ${text};`);
    }
    if (!match) inlineCount = texts.length;
  }
  const inline = texts.splice(0, inlineCount);
  return [texts.reverse().join(' '), inline.reverse().join(' ')];
}

/** A prefixer repeats a declaration under its old name, which a DOM library takes for another property. */
function isAliasOf({ property, value }: Declaration, winner: Declaration | undefined): boolean {
  return (
    winner?.value === value &&
    winner.property !== property &&
    standardName(winner.property) === standardName(property)
  );
}

function revertedOn(
  { computed }: Cascade,
  element: TreeElement,
  longhands: readonly string[],
): Declaration[] {
  return longhands.flatMap((property) => {
    const { value, from } = computed.compute(element, property);
    return from === element && value !== undefined ? { property, value, isImportant: false } : [];
  });
}

function substituted({ computed }: Cascade, element: TreeElement, value: string): string {
  try {
    return (/var\(/i.test(value) ? computed.substitute(element, value) : undefined) ?? value;
  } catch {
    // The library may make more of it than we can.
    return value;
  }
}
