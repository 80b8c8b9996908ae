import { UnevaluableError } from '../../engine/css/unevaluable-error.js';
import { printArgument } from '../print-argument.js';

/** `:focus` is focus with no ring. Says so when the assertion would pass with one. */
export function suggestFocusVisible(modifier: string, passesWith: (modifier: string) => boolean): string[] {
  const withRing = modifier.replace(/(?<!:not\():focus(?![\w-])/, ':focus-visible');
  try {
    if (withRing === modifier || modifier.includes(':focus-visible') || !passesWith(withRing)) return [];
  } catch (error) {
    if (error instanceof UnevaluableError) return [];
    throw error;
  }
  return [
    `:focus is focus by a pointer, with no ring. For the keyboard's, use { modifier: ${printArgument(withRing)} }.`,
  ];
}
