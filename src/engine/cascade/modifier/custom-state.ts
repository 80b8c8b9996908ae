import { escapeIdentifier } from '../../css/identifier.js';
import { didYouMean } from '../../input/near-names.js';
import { parseSelectors } from '../../css/parse-selector.js';
import type { SimpleSelector } from '../../css/selector.js';
import { ownEntry } from '../../input/own-entry.js';
import type { SheetRecord, StateDefinition } from '../../sheets/record.js';
import { ModifierError } from './modifier-error.js';

export interface DeclaredState {
  readonly name: string;
  readonly definition: StateDefinition;
  readonly record: SheetRecord;
}

/** The selector that a state compiles to, given the text between its brackets. */
export function stateSelector(state: DeclaredState, argument: string | undefined): string {
  return selectorFor(state, parameterOf(state, argument));
}

export function stateSimples(selector: string): readonly SimpleSelector[] {
  const [[compound, more] = [], other] = parseSelectors(selector);
  if (!compound || more || other)
    throw new ModifierError(`A state must map to one compound selector, not "${selector}".`);
  return compound.simples;
}

/** The selectors of a state's other values, which must go off when one goes on: `:size(small)` for `:size(large)`. */
export function rivalSelectors(
  { name, definition, record }: DeclaredState,
  classes: readonly string[],
): string[] {
  const { namespace, parameter } = definition;
  if (namespace === undefined) {
    return (parameter?.options ?? []).map((option) => selectorFor({ name, definition, record }, option));
  }
  const prefix = `${namespace}---${name}-`;
  return classes
    .filter((className) => className.startsWith(prefix) && /^\d+-/.test(className.slice(prefix.length)))
    .map((className) => `.${escapeIdentifier(className)}`);
}

function selectorFor(
  { name, definition: { namespace, selector } }: DeclaredState,
  value: string | undefined,
): string {
  if (selector !== undefined) return value === undefined ? selector : selector.replaceAll('$0', () => value);
  const suffix =
    value === undefined ? `--${name}` : `---${name}-${value.length}-${value.replace(/\s/g, '_')}`;
  return `.${escapeIdentifier(namespace + suffix)}`;
}

function parameterOf(
  { name, definition: { parameter }, record }: DeclaredState,
  argument?: string,
): string | undefined {
  if (!parameter) {
    if (argument) throw new ModifierError(`The state :${name} takes no parameter.`);
    return undefined;
  }
  const { type, options, defaultValue } = parameter;
  const written = argument || defaultValue;
  if (!written)
    throw new ModifierError(`The state :${name} needs a parameter, as in :${name}(${options?.[0] ?? type}).`);
  const value = written
    .replace(/value\(\s*([\w-]+)\s*\)/g, (_, variable: string) => {
      const found = ownEntry(record.stylable?.variables, variable);
      if (found === undefined) throw new ModifierError(`${record.file} has no variable "${variable}".`);
      return found;
    })
    .replace(/^(["'])(.*)\1$/s, '$2');
  if (options && !options.includes(value)) {
    throw new ModifierError(
      `:${name} takes ${options.join(', ')}, not "${value}".${didYouMean(value, options)}`,
    );
  }
  if (type === 'number' && Number.isNaN(Number(value)))
    throw new ModifierError(`:${name} takes a number, not "${value}".`);
  return value;
}
