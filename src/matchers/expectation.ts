import { isSameValue } from '../engine/css/same-value.js';
import { rewriteValue } from '../engine/css/value.js';
import type { SourceNames } from '../engine/names/source-names.js';
import type { AsymmetricMatcher, ExpectedValue } from './matcher-types.js';
import { isRegExp, printArgument } from './print-argument.js';

const IMPORTANT = /\s*!\s*important\s*$/i;

/** The value that a test expects of a property. */
export class Expectation {
  /** Set for a string or a number, without `!important`. */
  readonly text: string | undefined;
  readonly needsImportant: boolean;

  constructor(
    private readonly expected: ExpectedValue,
    private readonly sourceNames: SourceNames,
  ) {
    const isText = typeof expected === 'string' || typeof expected === 'number';
    if (!isText && !isAsymmetric(expected) && !isRegExp(expected) && expected !== undefined) {
      throw new TypeError(
        `The expected value must be a string, a number, a RegExp, an asymmetric matcher or undefined, not ${printArgument(expected)}.` +
          (typeof expected === 'object' && expected
            ? ' Options come after it; expect.anything() accepts any value.'
            : ''),
      );
    }
    const text = isText ? String(expected) : undefined;
    this.needsImportant = text !== undefined && text.includes('!') && IMPORTANT.test(text);
    this.text = (this.needsImportant ? text?.replace(IMPORTANT, '') : text)?.trim();
  }

  /** `text` overrides the expected text, to compare one longhand of a shorthand. */
  accepts(property: string, value: string, text: string | undefined = this.text): boolean {
    return this.acceptsAny(property, [value], text);
  }

  /** For several spellings of one value. */
  acceptsAny(property: string, values: readonly string[], text: string | undefined): boolean {
    const { expected } = this;
    if (text !== undefined && values.includes(text)) return true;
    const spellings = values.flatMap((value) => [value, inSourceNames(value, this.sourceNames)]);
    if (text !== undefined) return spellings.some((spelling) => isSameValue(property, spelling, text));
    if (isRegExp(expected)) return spellings.some((spelling) => spelling.search(expected) >= 0);
    const matcher = expected as AsymmetricMatcher & { inverse?: boolean };
    return spellings[matcher.inverse ? 'every' : 'some']((spelling) => matcher.asymmetricMatch(spelling));
  }

  toString(): string {
    return typeof this.expected === 'string' ? this.expected : printArgument(this.expected);
  }
}

function isAsymmetric(value: unknown): boolean {
  return typeof (value as Partial<AsymmetricMatcher> | null)?.asymmetricMatch === 'function';
}

export function inSourceNames(value: string, sourceNames: SourceNames): string {
  return rewriteValue(value, (word) => sourceNames.sourceNameOf(word));
}
