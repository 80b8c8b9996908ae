import { componentsOf } from '../value.js';
import { matchDefinition } from './accepts.js';

/** Whether a value fits the `syntax` of an `@property` rule, such as `<length>+ | auto`. */
export function matchesSyntax(syntax: string, value: string): boolean {
  if (syntax.trim() === '*') return true;
  const alternatives = syntax.toLowerCase().split('|');
  if (!alternatives.every((each) => /^\s*(?:<[a-z-]+>|[\w-]+)[+#]?\s*$/.test(each))) return false;
  const definition = alternatives.join('|').replace('<transform-list>', '<transform-function>+');
  return matchDefinition(definition, componentsOf(value)) !== undefined;
}
