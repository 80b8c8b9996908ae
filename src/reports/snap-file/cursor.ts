/** The text is not what pretty-format prints. */
export class Mismatch extends Error {}
// One shared error: mismatches are routine, and a stack trace for each would be most of the parser's time.
const MISMATCH = new Mismatch();

/** A place in a text that only moves forward, and knows its line. */
export class Cursor {
  line: number;

  constructor(
    private readonly text: string,
    private offset: number,
    line: number,
  ) {
    this.line = line;
  }

  get isAtEnd(): boolean {
    return this.offset === this.text.length;
  }

  sees(literal: string): boolean {
    return this.text.startsWith(literal, this.offset);
  }

  skip(literal: string): boolean {
    if (!this.sees(literal)) return false;
    this.advance(literal);
    return true;
  }

  expect(literal: string): void {
    if (!this.skip(literal)) this.fail();
  }

  /** The pattern must be sticky. */
  take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.text) ?? undefined;
    if (match) this.advance(match[0]);
    return match;
  }

  /** The text up to a global pattern, which is left unread. */
  takeUntil(pattern: RegExp): string {
    pattern.lastIndex = this.offset;
    const taken = this.text.slice(this.offset, (pattern.exec(this.text) ?? this.fail()).index);
    this.advance(taken);
    return taken;
  }

  fail(): never {
    throw MISMATCH;
  }

  private advance(over: string): void {
    this.offset += over.length;
    for (let at = over.indexOf('\n'); at >= 0; at = over.indexOf('\n', at + 1)) this.line++;
  }
}
