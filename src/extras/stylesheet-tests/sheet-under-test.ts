import { SelectorSyntaxError } from '../../engine/css/selector.js';
import type { Declaration } from 'postcss';
import { normalizeCondition } from '../../engine/css/condition.js';
import { parseSelectors } from '../../engine/css/parse-selector.js';
import { isCustomProperty, toCssName } from '../../engine/css/properties.js';
import { isSameValue } from '../../engine/css/same-value.js';
import { rewriteValue } from '../../engine/css/value.js';
import { isRegExp, printArgument } from '../../matchers/print-argument.js';
import { importedSheetOf, sourceNamesAround } from '../../engine/names/imported-sheet.js';
import type { SheetRecord } from '../../engine/sheets/record.js';
import { SourceNames } from '../../engine/names/source-names.js';
import { compileSelector } from './compile-selector.js';
import { type Outline, outlineOf, parseStrictly } from './css-outline.js';
import { selectorKey, stepKey } from './selector-key.js';

export type TextTest = string | RegExp | ((text: string) => unknown);

const IMPORTANT = /\s*!\s*important\s*$/i;

/** The sheet under `assertCss`. A test may spell an imported sheet's names as in its source or as compiled. */
export class SheetUnderTest {
  readonly outline: Outline;
  private readonly record: SheetRecord | undefined;
  private readonly sourceNames: SourceNames;

  constructor(css: unknown) {
    const record = importedSheetOf(css)?.record;
    if (ArrayBuffer.isView(css))
      throw new TypeError("assertCss needs CSS text, not bytes. Read the file with the encoding 'utf8'.");
    if (!record && typeof css !== 'string') {
      throw new TypeError(
        `assertCss needs CSS text or an imported stylesheet, not ${printArgument(css)}. ` +
          "An import must go through stylesnap's transform or plugin, and a Stylable sheet needs `import * as`.",
      );
    }
    this.outline = outlineOf(parseStrictly(record?.css ?? (css as string), record?.file ?? 'assertCss'));
    this.record = record;
    this.sourceNames = record ? sourceNamesAround(record) : new SourceNames();
  }

  /** For each selector of a list, the keys that it may have in the sheet. */
  keysOf(list: string): string[][] {
    const step = stepKey(list);
    try {
      if (step && list.includes('%')) return [[step]];
      return parseSelectors(list).map((selector) => {
        const compiled = this.record ? compileSelector(selector, this.record) : [];
        return [...[selector, ...compiled].map(selectorKey), ...(step ? [step] : [])];
      });
    } catch (error) {
      if (!(error instanceof SelectorSyntaxError)) throw error;
      throw new TypeError(`${printArgument(list)} is not a selector. ${error.message}`);
    }
  }

  declarationTest(property: string, expected?: TextTest | number): (declaration: Declaration) => boolean {
    if (typeof property !== 'string' || !/^[^\s:;]+$/.test(property))
      throw new TypeError(`The property must be a name such as 'color', not ${printArgument(property)}.`);
    const name = toCssName(property);
    const hasName = ({ prop }: Declaration): boolean =>
      isCustomProperty(name) ? this.spellingsOf(prop).includes(name) : prop.toLowerCase() === name;
    if (expected === undefined) return hasName;
    const needsImportant = typeof expected === 'string' && IMPORTANT.test(expected);
    const hasValue = this.textTest(Number.isFinite(expected) ? String(expected) : expected, (value, text) =>
      isSameValue(name, value, text.replace(IMPORTANT, '').trim()),
    );
    return (each) => hasName(each) && (each.important || !needsImportant) && hasValue(each.value.trim());
  }

  paramsTest(expected: TextTest, atName: string): (params: string) => boolean {
    const fold = (text: string): string => (atName === 'media' ? text.toLowerCase() : text);
    const normalize = (params: string): string =>
      normalizeCondition({ kind: 'container', params }).join(', ');
    return this.textTest(expected, (params, text) => {
      const [whole, part] = [fold(params), fold(text)];
      // A feature may be given without its brackets, and is still read by meaning.
      const meanings = /^[^()]+[:<>=][^()]+$/.test(part) ? [part, `(${part})`] : [part];
      return (
        includesWords(whole, part) ||
        meanings.some((each) => includesWords(normalize(whole), normalize(each)))
      );
    });
  }

  private textTest(
    expected: unknown,
    agrees: (actual: string, text: string) => boolean,
  ): (actual: string) => boolean {
    const isText = typeof expected === 'string' && expected.trim() !== '';
    if (!isText && typeof expected !== 'function' && !isRegExp(expected))
      throw new TypeError(`includes needs text, a RegExp or a predicate, not ${printArgument(expected)}.`);
    return (actual) => {
      const spellings = this.spellingsOf(actual);
      if (typeof expected === 'string') return spellings.some((spelling) => agrees(spelling, expected));
      if (isRegExp(expected)) return spellings.some((spelling) => spelling.search(expected) >= 0);
      const verdict = (expected as (text: string) => unknown)(spellings[0]);
      if (typeof (verdict as Partial<Promise<unknown>> | undefined)?.then === 'function')
        throw new TypeError('A predicate must not be async: its promise would always count as true.');
      return Boolean(verdict);
    };
  }

  private spellingsOf(text: string): [source: string, compiled: string] {
    return [this.record ? rewriteValue(text, (word) => this.sourceNames.sourceNameOf(word)) : text, text];
  }
}

/** `600px` is not in `1600px`, nor `spin` in `spinner`. A number may be given without its unit. */
function includesWords(whole: string, part: string): boolean {
  const isInWord = (text: string): boolean => /^[\w-]{2}$|^\.\d$|^\d\.$/.test(text);
  for (let at = whole.indexOf(part); part !== '' && at >= 0; at = whole.indexOf(part, at + 1)) {
    const end = at + part.length;
    const isBeforeUnit = /(?<![\w-])[\d.]*\d$/.test(part) && /[a-z]/i.test(whole.charAt(end));
    const splits = (isBeforeUnit ? [at] : [at, end]).some(
      (cut) => cut > 0 && isInWord(whole.slice(cut - 1, cut + 1)),
    );
    if (!splits) return true;
  }
  return false;
}
