import { TokenType } from '@csstools/css-tokenizer';
import { TokenStream } from './token-stream.js';

const MAY_BE_BAD = /var\((?!--[\w-]+[,)])|var\([^]*[;!]/i;

/** A `var()` needs one name, and its fallback may hold no `;` or `!`. Otherwise a browser drops the declaration. */
export function hasBadVariable(value: string): boolean {
  if (!MAY_BE_BAD.test(value)) return false;
  const stream = new TokenStream(value);
  const isBadAt = (index: number): boolean => {
    const end = stream.closerOf(index);
    const tokenAfter = (from: number): number => stream.find(from + 1, end, (at) => !stream.isBlank(at));
    const name = tokenAfter(index);
    if (stream.typeAt(name) !== TokenType.Ident || !/^--./s.test(stream.valueAt(name))) return true;
    const comma = tokenAfter(name);
    if (comma < end && stream.typeAt(comma) !== TokenType.Comma) return true;
    return stream.find(comma, end, (at) => /^[;!]$/.test(stream.rawAt(at))) < end;
  };
  for (let index = 0; index < stream.length; index++) {
    const isVariable =
      stream.typeAt(index) === TokenType.Function && stream.valueAt(index).toLowerCase() === 'var';
    if (isVariable && isBadAt(index)) return true;
  }
  return false;
}
