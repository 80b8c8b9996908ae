import { parseAnySelectors } from './parse-any-selector.js';
import { PSEUDO_CLASSES, PSEUDO_ELEMENTS } from './pseudos.js';
import type { Combinator, Compound, Selector, SimpleSelector } from './selector.js';

const NAME = String.raw`-?[A-Za-z_][\w-]*`;
const COMPOUND = new RegExp(`^(?:${NAME}|&)?(?:(?:[.#]|::?)${NAME})*$`);
const SIMPLE = /&|([.#]|::?)?([\w-]+)/g;
const NEEDS_ARGUMENT = /^(?:nth-.*|is|where|not|has|host-context|slotted|-webkit-any)$/;

/** Parses a selector list. Unknown pseudo-classes are kept, as they may be custom states. */
export function parseSelectors(text: string): Selector[] {
  const selectors = text.split(',').map(readPlain);
  return selectors.every((selector) => selector !== undefined) ? selectors : parseAnySelectors(text);
}

/** Most selectors are names and combinators alone. Reading those here spares most test files the parser's load. */
function readPlain(text: string): Selector | undefined {
  const parts = text.split(/([ \n>+~]+)/);
  if (parts[0] === '' && parts[1]?.trim() === '') parts.splice(0, 2);
  const compounds: Compound[] = [];
  for (let at = 0; at < parts.length; at += 2) {
    const [written = '', before] = [parts[at], parts[at - 1]];
    const combinator = before === undefined ? undefined : before.trim() || ' ';
    if (written === '' || !COMPOUND.test(written) || (combinator?.length ?? 0) > 1) return undefined;
    const simples = Array.from(written.matchAll(SIMPLE), ([, sign, name]) => toSimple(sign, name));
    if (!simples.every((simple) => simple !== undefined)) return undefined;
    compounds.push({ combinator: combinator as Combinator | undefined, simples });
  }
  return compounds.length > 0 ? compounds : undefined;
}

function toSimple(sign: string | undefined, name: string | undefined): SimpleSelector | undefined {
  if (name === undefined) return { kind: 'nesting' };
  if (!sign?.startsWith(':')) return { kind: sign === '.' ? 'class' : sign === '#' ? 'id' : 'tag', name };
  const isKnown = (sign === ':' ? PSEUDO_CLASSES : PSEUDO_ELEMENTS).has(name) && !NEEDS_ARGUMENT.test(name);
  return isKnown
    ? { kind: sign === ':' ? 'pseudo-class' : 'pseudo-element', name, isLegacy: false }
    : undefined;
}
