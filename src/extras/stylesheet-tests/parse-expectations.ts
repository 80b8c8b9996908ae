import { distance } from 'fastest-levenshtein';
import type { Diagnostic } from './compiled-sheet.js';

/**
 * What a comment asserts of the node after it, such as `@rule .a` or `@transform-remove`. `offset` is the number in
 * `@rule[1]`, which picks among the rules that mixins added.
 */
export type Claim =
  | { readonly kind: 'rule' | 'atrule' | 'check'; readonly offset: number; readonly body: string }
  | { readonly kind: 'decl'; readonly body: string }
  | { readonly kind: 'remove' }
  | ({ readonly kind: 'diagnostic' } & Pick<Diagnostic, 'phase' | 'severity' | 'message' | 'word'>)
  | { readonly kind: 'malformed'; readonly reason: string };

export type Expectation = Claim & {
  /** As written, without its `@`. */
  readonly name: string;
  readonly label?: string;
};

const STEMS = ['rule', 'atrule', 'check', 'decl', 'analyze', 'transform'];
const SEVERITIES = new Map<string, Diagnostic['severity']>([
  ['info', 'info'],
  ['warn', 'warning'],
  ['warning', 'warning'],
  ['error', 'error'],
]);
const NAMES =
  '@rule, @atrule, @check, @decl, @transform-remove, or @analyze- or @transform- with info, warn or error';
/** Quotes and brackets that close on their line hide an `@`. An apostrophe opens no quote. */
const TOKEN = /"[^"\n]*"|(?<!\w)'[^'\n]*'|\([^()\n]*\)|(?<![^\s;}])@([a-z][\w-]*)/gi;

/** Reads the expectations in the text of one comment. Other comments hold none. */
export function parseExpectations(comment: string): Expectation[] {
  const text = comment.startsWith('*') ? comment.replace(/^[ \t]*\*/gm, '') : comment.replace(/^!/, '');
  const starts = [...text.matchAll(TOKEN)].filter(({ 1: name, index }) => {
    if (name === undefined) return false;
    const [stem = ''] = name.split('-');
    return STEMS.includes(stem) || (/(?:^|\n)\s*$/.test(text.slice(0, index)) && isMisspelt(stem));
  });
  return starts.map(({ 0: head, 1: name = '', index }, position) =>
    parseOne(name, text.slice(index + head.length, starts[position + 1]?.index)),
  );
}

/** A typo must fail, or its expectation would never be checked. Tags such as `@file` are further off. */
function isMisspelt(stem: string): boolean {
  const written = stem.toLowerCase();
  const lettersOf = (word: string): string => word.split('').sort().join('');
  return STEMS.some(
    (known) =>
      distance(written, known) <= (known.length > 6 ? 2 : 1) || lettersOf(written) === lettersOf(known),
  );
}

function parseOne(name: string, text: string): Expectation {
  let rest = text;
  let label: string | undefined;
  let offset: number | undefined;
  const malformed = (reason: string): Expectation => ({ kind: 'malformed', name, label, reason });
  while (/^\S/.test(rest)) {
    const index = offset === undefined ? /^\[(\d+)\]/.exec(rest) : null;
    const inner = label === undefined ? bracketed(rest) : undefined;
    if (index) offset = Number(index[1]);
    else if (inner !== undefined) label = inner;
    else return malformed('Only one [number] and one (label) may follow its name, and then a space.');
    rest = rest.slice(index ? index[0].length : (inner ?? '').length + 2);
  }
  const body = rest.trim();
  if (name === 'rule' || name === 'atrule' || name === 'check') {
    if (name === 'rule' && !body) return malformed('It needs a selector.');
    return { kind: name, name, label, offset: offset ?? 0, body };
  }
  if (offset !== undefined) return malformed('Only @rule, @atrule and @check take a [number].');
  if (name === 'decl') return { kind: name, name, label, body };
  if (name === 'transform-remove')
    return body ? malformed('It takes no text, only a (label).') : { kind: 'remove', name, label };

  const [, phase, written = ''] = /^(analyze|transform)-(.*)/.exec(name) ?? [];
  const severity = SEVERITIES.get(written);
  if (!severity) return malformed(`Write ${NAMES}.`);
  const hasWord = body.startsWith('word(');
  const word = hasWord ? bracketed(body.slice('word'.length)) : undefined;
  if (hasWord && word === undefined) return malformed('Its word( is not closed.');
  const message = body.slice(word === undefined ? 0 : `word(${word})`.length).trim();
  if (!message) return malformed('It needs a message.');
  return { kind: 'diagnostic', name, label, phase: phase as Diagnostic['phase'], severity, word, message };
}

/** What stands between the bracket that starts the text and its partner. */
function bracketed(text: string): string | undefined {
  if (!text.startsWith('(')) return undefined;
  let depth = 0;
  for (const { 0: bracket, index } of text.matchAll(/[()]/g)) {
    depth += bracket === '(' ? 1 : -1;
    if (depth === 0) return text.slice(1, index);
  }
  return undefined;
}
