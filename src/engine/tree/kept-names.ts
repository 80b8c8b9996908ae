import { splitClasses } from './element.js';

const REGISTRY: unique symbol = Symbol.for('stylesnap.registry');
const globals = globalThis as { [REGISTRY]?: { readonly keptNames?: ReadonlyMap<string, string> } };

/**
 * A class list as the real build has it. Under `keepNames` a module exports `_title_1a2b3c title`, and the second
 * name is there for the test's queries alone: no rule may match it, and no snapshot prints it.
 */
export function withoutKeptNames(text: string): string {
  const keptNames = text.includes(' ') ? globals[REGISTRY]?.keptNames : undefined;
  if (!keptNames?.size) return text;
  const classes = splitClasses(text);
  const left = [...classes];
  for (const [at, generated] of classes.entries()) {
    const kept = keptNames.get(generated) ?? '';
    // `classList` and class helpers drop repeats, so the name need not follow its own generated one.
    const index = left[at + 1] === kept ? at + 1 : left.indexOf(kept);
    if (kept && kept !== generated && index >= 0) left[index] = '';
  }
  return left.includes('') ? left.filter(Boolean).join(' ') : text;
}
