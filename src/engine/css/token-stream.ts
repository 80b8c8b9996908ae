import { TokenType, tokenizer } from '@csstools/css-tokenizer';
import { LIMITS } from '../input/limits.js';
import { unescapeCss } from './identifier.js';
import type { Position } from './syntax-node.js';

const CLOSERS = new Map<TokenType | undefined, TokenType>([
  [TokenType.OpenCurly, TokenType.CloseCurly],
  [TokenType.OpenSquare, TokenType.CloseSquare],
  [TokenType.OpenParen, TokenType.CloseParen],
  [TokenType.Function, TokenType.CloseParen],
]);

/** The tokens of some CSS, by index. */
export class TokenStream {
  // Token objects are not kept: a large sheet has millions, and collecting them takes longer than parsing.
  private readonly types: TokenType[] = [];
  private readonly offsets: number[] = [];
  /** For each opening bracket, the index of the one that closes it, or -1. It is 0 for any other token. */
  private readonly closers: number[] = [];
  private readonly hasUnclosed: boolean;
  /** Tokens that no valid CSS holds: broken strings and URLs, and brackets that close nothing. */
  private readonly flaws = new Set<number>();
  /** The outermost brackets of whatever is nested past the limit. */
  private readonly tooDeep = new Set<number>();
  private line = 1;
  private lineStart = 0;
  private nextBreak: number;

  constructor(private readonly css: string) {
    const { types, offsets, closers } = this;
    const { nextToken } = tokenizer({ css });
    const open: number[] = [];
    let awaited: TokenType | undefined;
    for (let token = nextToken(); token[0] !== TokenType.EOF; token = nextToken()) {
      const type = token[0];
      const index = types.push(type) - 1;
      const closer = CLOSERS.get(type);
      offsets.push(token[2]);
      closers.push(closer ? -1 : 0);
      if (closer) {
        awaited = closer;
        if (open.push(index) === LIMITS.nesting + 1) this.tooDeep.add(open[0] ?? 0);
      } else if (type === awaited) {
        closers[open.pop() ?? 0] = index;
        awaited = CLOSERS.get(this.typeAt(open.at(-1) ?? types.length));
      } else if (isFlaw(type)) this.flaws.add(index);
    }
    this.hasUnclosed = open.length > 0;
    this.nextBreak = css.indexOf('\n');
  }

  get length(): number {
    return this.types.length;
  }

  typeAt(index: number): TokenType | undefined {
    return this.types[index];
  }

  /** The unescaped name of an identifier, a function or an at-keyword, or the character of a delimiter. */
  valueAt(index: number): string {
    const [type, raw] = [this.typeAt(index), this.rawAt(index)];
    if (type === TokenType.Ident) return unescapeCss(raw);
    if (type === TokenType.Function) return unescapeCss(raw.slice(0, -1));
    if (type === TokenType.AtKeyword) return unescapeCss(raw.slice(1));
    return type === TokenType.Delim ? raw : '';
  }

  rawAt(index: number): string {
    return this.source(index, index + 1);
  }

  isBlank(index: number): boolean {
    const type = this.typeAt(index);
    return type === TokenType.Whitespace || type === TokenType.Comment;
  }

  /** The end of the text closes whatever is still open. */
  closerOf(index: number): number {
    const closer = this.closers[index] ?? 0;
    return closer > 0 ? closer : this.length;
  }

  /** The first index in a range that passes a test, outside any brackets. `end` when there is none. */
  find(start: number, end: number, test: (index: number) => boolean): number {
    for (let index = start; index < end; index++) {
      if (test(index)) return index;
      if (this.closers[index]) index = this.closerOf(index);
    }
    return end;
  }

  hasFlaw(start: number, end: number): boolean {
    for (let index = start; index < end && this.flaws.size > 0; index++)
      if (this.flaws.has(index)) return true;
    return false;
  }

  isTooDeep(start: number, end: number): boolean {
    return this.tooDeep.size > 0 && this.find(start, end, (index) => this.tooDeep.has(index)) < end;
  }

  /** A range exactly as it is written. */
  source(start: number, end: number): string {
    return this.css.slice(this.offsetOf(start), this.offsetOf(end));
  }

  /** The text of a range, trimmed. A comment stays only where it alone keeps two tokens apart. */
  text(start: number, end: number): string {
    let [first, last] = [start, end - 1];
    while (first <= last && this.isBlank(first)) first++;
    while (first <= last && this.isBlank(last)) last--;
    const written = this.source(first, last + 1);
    if (!this.hasUnclosed && !written.includes('/*')) return written;
    let text = '';
    let unclosed = '';
    for (let index = first; index <= last; index++) {
      const type = this.typeAt(index);
      if (type === TokenType.Comment && (this.isBlank(index - 1) || this.isBlank(index + 1))) continue;
      text += this.rawAt(index);
      if (this.closers[index] === -1) unclosed = (CLOSERS.get(type)?.[0] ?? '') + unclosed;
    }
    return text + unclosed;
  }

  offsetOf(index: number): number {
    return this.offsets[index] ?? this.css.length;
  }

  /** Must be asked in rising order. */
  positionOf(index: number): Position {
    const offset = this.offsetOf(index);
    while (this.nextBreak >= 0 && this.nextBreak < offset) {
      this.line++;
      this.lineStart = this.nextBreak + 1;
      this.nextBreak = this.css.indexOf('\n', this.lineStart);
    }
    return { offset, line: this.line, column: offset - this.lineStart + 1 };
  }
}

function isFlaw(type: TokenType | undefined): boolean {
  return (
    type === TokenType.BadString ||
    type === TokenType.BadURL ||
    type === TokenType.CloseCurly ||
    type === TokenType.CloseSquare ||
    type === TokenType.CloseParen
  );
}
