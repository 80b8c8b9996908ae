import { matchDefinition } from '../grammar/accepts.js';
import { type Component, word } from '../value.js';

/** The components that a shorthand gives to each longhand. One that is left out takes its initial value. */
export type Parts = ReadonlyMap<string, readonly Component[]>;

/** Splits a shorthand's value. Undefined for a malformed one, and `unsupported` for a form that is not modelled. */
export type Expander = (
  components: readonly Component[],
  longhands: readonly string[],
) => Parts | 'unsupported' | undefined;

export const COMMA: Component = { ...word(','), type: 'div', before: '', after: ' ' };

export function zip(
  longhands: readonly string[],
  values: readonly (readonly Component[] | undefined)[],
): Parts {
  return new Map(longhands.flatMap((longhand, index) => (values[index] ? [[longhand, values[index]]] : [])));
}

/** Fills in the longhands that the author left out, where that is not their initial value. */
export function withDefaults(
  parts: Parts | undefined,
  defaults: Readonly<Record<string, string | readonly Component[] | undefined>>,
): Parts | undefined {
  const values = Object.values(defaults).map((value) => (typeof value === 'string' ? [word(value)] : value));
  return parts && new Map([...zip(Object.keys(defaults), values), ...parts]);
}

export function byDefinition(definition: string): (components: readonly Component[]) => Parts | undefined {
  return (components) => matchDefinition(definition, components);
}

/** The terms that stand for longhands in a grammar, such as `<'flex-grow'>`. */
export function referTo(longhands: readonly string[]): string[] {
  return longhands.map((longhand) => `<'${longhand}'>`);
}

/** The `a || b || c` of CSS grammars: each component goes to the first free longhand that takes it. */
export function inAnyOrder(
  components: readonly Component[],
  longhands: readonly string[],
): Parts | undefined {
  return matchDefinition(referTo(longhands).join(' || '), components);
}
