import { TokenType } from '@csstools/css-tokenizer';
import { LIMITS, LimitError } from '../input/limits.js';
import { matchesSyntax } from './grammar/registered-syntax.js';
import { quoteString } from './identifier.js';
import { TokenStream } from './token-stream.js';
import { UnevaluableError } from './unevaluable-error.js';

export interface Substitutions {
  variable(name: string): string | undefined;
  /** Chromium looks at no further fallback once a value is known to be part of a cycle. */
  skipsFallbacks?(): boolean;
  /** When this is absent, only `var()` is replaced. */
  attribute?(name: string): string | undefined;
}

const MAY_SUBSTITUTE = /(?:var|env|attr|if|--[\w-]+)\(/i;
/** What a desktop browser's `env()` knows. */
const ZERO_ON_A_DESKTOP = /^(?:safe-area-(?:max-)?inset|keyboard-inset)-/;

/**
 * Replaces each `var()`, `env()` and `attr()`. The result is undefined when one has neither a value nor a fallback,
 * which makes the declaration invalid at computed-value time. https://drafts.csswg.org/css-values-5/#substitution
 */
export function substitute(value: string, substitutions: Substitutions): string | undefined {
  if (!MAY_SUBSTITUTE.test(value)) return value;
  const stream = new TokenStream(value);

  const replace = (start: number, end: number): string | undefined => {
    let text = '';
    let isValid = true;
    let followsResult = false;
    for (let index = start; index < end; index++) {
      const name = stream.typeAt(index) === TokenType.Function ? stream.valueAt(index).toLowerCase() : '';
      const isReplaced =
        name === 'var' || (substitutions.attribute !== undefined && /^(?:env|attr|if|--.*)$/.test(name));
      const piece = isReplaced ? resultOf(name, index) : stream.rawAt(index);
      // The walk goes on, as a later reference may close a cycle.
      isValid &&= piece !== undefined;
      // Substitution joins tokens, not text: `var(--n)px` is no length.
      const wouldMerge =
        (isReplaced || followsResult) && /[\w%.#-]/.test(text.at(-1) ?? '') && /^[\w%.(-]/.test(piece ?? '');
      text += (wouldMerge ? ' ' : '') + (piece ?? '');
      if (isReplaced && text.length > LIMITS.valueSize) {
        const excess = `"${value.slice(0, 40)}", which grows past %d characters as its variables are replaced`;
        throw new LimitError('valueSize', excess, 'Does each variable use the one before more than once?');
      }
      followsResult = isReplaced;
      if (isReplaced) index = stream.closerOf(index);
    }
    return isValid ? text.trim() : undefined;
  };

  const resultOf = (name: string, index: number): string | undefined => {
    const end = stream.closerOf(index);
    const comma = stream.find(index + 1, end, (at) => stream.typeAt(at) === TokenType.Comma);
    const first = stream.find(index + 1, comma, (at) => !stream.isBlank(at));
    const key = stream.valueAt(first);
    const fallback = (): string | undefined =>
      comma < end && !substitutions.skipsFallbacks?.() ? replace(comma + 1, end) : undefined;
    if (name === 'var') return substitutions.variable(key) ?? fallback();
    if (name === 'env') return ZERO_ON_A_DESKTOP.test(key) ? '0px' : fallback();
    if (name !== 'attr')
      throw new UnevaluableError(
        stream.text(index, end + 1),
        'Assert on it as written, with toHaveStyleRule.',
      );
    const type = stream.text(first + 1, comma);
    const found = substitutions.attribute?.(key);
    return (
      (found === undefined ? undefined : readAttribute(found, type)) ??
      (type || comma < end ? fallback() : '""')
    );
  };

  return replace(0, stream.length);
}

function readAttribute(text: string, type: string): string | undefined {
  if (type === '' || type === 'raw-string') return quoteString(text);
  const syntax = /^type\((.*)\)$/is.exec(type)?.[1];
  if (syntax) return matchesSyntax(syntax, text) ? text : undefined;
  return /^\s*[+-]?(?:\d*\.)?\d+\s*$/.test(text) ? text.trim() + (type === 'number' ? '' : type) : undefined;
}
