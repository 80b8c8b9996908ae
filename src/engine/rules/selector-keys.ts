import { oncePer } from '../css/once-per.js';
import type { Selector } from '../css/selector.js';
import type { SelectorList } from '../css/selector-list.js';

/** The key of a rule that any element may match. */
export const ANY = '*';
/** The key of a rule for the root element alone. */
export const ROOT = ':root';
/** Before a class or an id, it says that an ancestor must have it. */
export const ABOVE = '^';

const STRING = /"[^"]*"|'[^']*'/g;
const INNERMOST_BRACKETS = /\([^()[\]]*\)|\[[^()[\]]*\]/g;
const PLAIN = /^[\w\s.#:,>+~*-]+$/;
const CROSSES_SHADOW = /::(?:part|slotted)/i;

/** For each selector of a list, names that an element or its ancestors must all have to match it. */
export const keysOf: (list: SelectorList) => readonly string[][] = oncePer((list) => {
  const outline = list.parent ? undefined : outlineOf(list.text);
  return outline === undefined ? list.selectors.map(keysOfParsed) : outline.split(',').map(keysOfText);
});

/** The text without its brackets, if the rest is plain enough to be split with no parser. */
function outlineOf(text: string): string | undefined {
  if (PLAIN.test(text)) return text;
  if (/[\\/]/.test(text) || CROSSES_SHADOW.test(text)) return undefined;
  let outline = text.replace(STRING, '');
  for (let before = ''; before !== outline; )
    [before, outline] = [outline, outline.replace(INNERMOST_BRACKETS, ':x')];
  return PLAIN.test(outline) ? outline : undefined;
}

function keysOfText(text: string): string[] {
  // Compounds stand at the even places, and combinators between them.
  const parts = text.trim().split(/\s*([\s>+~])\s*/);
  const subject = parts.pop() ?? '';
  if (subject === ROOT) return [ROOT];
  const keys = subject.match(/[.#][\w-]+/g) ?? [/^[\w-]+/.exec(subject)?.[0].toLowerCase() ?? ANY];
  for (let at = 0; at < parts.length; at += 2) {
    if (parts[at + 1] === '+' || parts[at + 1] === '~') continue;
    for (const name of parts[at]?.match(/[.#][\w-]+/g) ?? []) keys.push(ABOVE + name);
  }
  return keys;
}

function keysOfParsed(selector: Selector): string[] {
  const namesAt = (index: number): string[] =>
    (selector[index]?.simples ?? []).flatMap((simple) =>
      simple.kind === 'class' ? `.${simple.name}` : simple.kind === 'id' ? `#${simple.name}` : [],
    );
  const subject = selector.at(-1)?.simples ?? [];
  // These two style an element other than the one that their compound names.
  if (subject.some((simple) => simple.kind === 'pseudo-element' && CROSSES_SHADOW.test(`::${simple.name}`)))
    return [ANY];
  const keys = namesAt(selector.length - 1);
  if (keys.length === 0) keys.push(subject[0]?.kind === 'tag' ? subject[0].name.toLowerCase() : ANY);
  for (const [index, { combinator }] of selector.entries()) {
    if (index > 0 && (combinator === ' ' || combinator === '>'))
      keys.push(...namesAt(index - 1).map((name) => ABOVE + name));
  }
  return keys;
}
