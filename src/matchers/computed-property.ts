import { mayBeAnimated } from '../engine/cascade/animation-end.js';
import { winnerOf } from '../engine/cascade/candidate.js';
import type { Cascade } from '../engine/cascade/cascade.js';
import { declaredValue } from '../engine/cascade/declared-value.js';
import { describeLonghand, isCustomProperty, longhandsOf, standardName } from '../engine/css/properties.js';
import { findUnresolved } from '../engine/css/resolve-relative.js';
import { isSameValue } from '../engine/css/same-value.js';
import { composeShorthand } from '../engine/css/shorthands/compose.js';
import { expand } from '../engine/css/shorthands/expand.js';
import { UnevaluableError } from '../engine/css/unevaluable-error.js';
import { printDimension } from '../engine/css/units.js';
import {
  componentsOf,
  isCssWideKeyword,
  printComponents,
  rewriteValue,
  splitAt,
} from '../engine/css/value.js';
import { substitute } from '../engine/css/variables.js';
import type { TreeElement } from '../engine/tree/element.js';
import type { Expectation } from './expectation.js';
import { withVariables } from './variables.js';

const ADJUSTED = /^(?:display|overflow-[xy])$/;
const REPEATS = /^(?:transition|animation|background|mask|-webkit-mask)-(?!property|name|image|color)/;

/** What an element ends up with for one property, shorthand or longhand. */
export class ComputedProperty {
  readonly longhands: readonly string[];

  constructor(
    readonly cascade: Cascade,
    readonly element: TreeElement,
    readonly property: string,
  ) {
    this.longhands = longhandsOf(property);
  }

  /** Whether any author style gives it a value, here or by inheritance. */
  get isSet(): boolean {
    return this.longhands.some((longhand) => {
      const { from, isImplied } = this.cascade.computed.compute(this.element, longhand);
      return from && !isImplied;
    });
  }

  meets(expectation: Expectation): boolean {
    if (expectation.needsImportant && !this.isImportant()) return false;
    const { text } = expectation;
    if (text === undefined || !/\bvar\(/i.test(text)) return this.equals(expectation, text);
    const substituted = withVariables(text, this.cascade, this.element);
    const [only = this.property] = this.longhands;
    const resolved = rounded(this.cascade.absolute.resolve(this.element, only, substituted));
    return this.equals(expectation, substituted) || this.equals(expectation, resolved);
  }

  /** `text` is undefined for a pattern. */
  private equals(expectation: Expectation, text: string | undefined): boolean {
    const { property, longhands } = this;
    const [only = property] = longhands;
    if (longhands.length === 1) return this.longhandMeets(only, expectation, text, property);
    const whole = this.wholeText();
    if (whole !== undefined && expectation.accepts(property, whole, text)) return true;
    if (text === undefined) return whole === undefined && expectation.accepts(property, this.composedText());
    const parts = expand(property, text);
    if (typeof parts !== 'string')
      return [...parts].every(([longhand, part]) => this.partMeets(longhand, expectation, part));
    if (parts !== 'unsupported' || whole !== undefined || !this.isSet) return false;
    throw new UnevaluableError(
      `${property} as one value, as its longhands were set apart`,
      'Assert on the longhands.',
    );
  }

  /** A shorthand has one item for each layer, where a longhand's shorter list repeats. */
  private partMeets(longhand: string, expectation: Expectation, part: string): boolean {
    if (this.longhandMeets(longhand, expectation, part)) return true;
    if (!REPEATS.test(longhand)) return false;
    const itemsOf = (list: string): string[] => splitAt(',', componentsOf(list)).map(printComponents);
    const own = itemsOf(rounded(this.cascade.absolute.valueOf(this.element, longhand) ?? ''));
    return itemsOf(part).every((item, at) => isSameValue(longhand, item, own[at % own.length] ?? ''));
  }

  /** The shorthand that its longhands add up to, or else a list of them. */
  private composedText(): string {
    const { cascade, element, property } = this;
    const values = new Map(
      this.longhands.map((name) => [name, cascade.computed.valueOf(element, name) ?? '']),
    );
    const written = this.longhands
      .map((name) => winnerOf(cascade.candidates(element, name))?.declaration)
      .find((declaration) => declaration?.property === property);
    const base = written && cascade.computed.substitute(element, written.value);
    return composeShorthand(property, values, base) ?? this.describe();
  }

  describe(): string {
    const { computed } = this.cascade;
    const { longhands, element } = this;
    if (longhands.length > 1) {
      const whole = this.wholeText();
      if (whole !== undefined) return whole;
      const set = longhands.filter((longhand) => computed.compute(element, longhand).from);
      return (
        set.map((longhand) => `${longhand}: ${computed.valueOf(element, longhand)}`).join('; ') ||
        'its initial value'
      );
    }
    const [only = ''] = longhands;
    const { value, from, isImplied } = computed.compute(element, only);
    if (value === undefined) return 'undefined';
    const absolute = rounded(this.cascade.absolute.valueOf(element, only) ?? value);
    const notes = [
      from === element ? '' : from ? `inherited from <${from.tag}>` : 'the initial value',
      isImplied ? 'no author style sets it' : '',
      isSameValue(only, value, absolute) ? '' : `computes to ${absolute}`,
    ].filter(Boolean);
    return notes.length > 0 ? `${value} (${notes.join('; ')})` : value;
  }

  private isImportant(): boolean {
    return this.longhands.every(
      (longhand) => winnerOf(this.cascade.candidates(this.element, longhand))?.declaration.isImportant,
    );
  }

  /** The shorthand's text, when one declaration of it wins every longhand. */
  private wholeText(): string | undefined {
    const { cascade, element } = this;
    const declarations = new Set(
      this.longhands.map((name) => winnerOf(cascade.candidates(element, name))?.declaration),
    );
    const [only] = declarations;
    if (!only || declarations.size > 1 || standardName(only.property) !== standardName(this.property))
      return undefined;
    if (this.longhands.some((name) => cascade.computed.compute(element, name).isImplied)) return undefined;
    const text = cascade.computed.substitute(element, only.value);
    return text === undefined || isCssWideKeyword(text) || expand(only.property, text) === 'invalid'
      ? undefined
      : text;
  }

  private longhandMeets(
    longhand: string,
    expectation: Expectation,
    text: string | undefined,
    name: string = longhand,
  ): boolean {
    const { computed, absolute } = this.cascade;
    const { element } = this;
    const { value, from, isImplied } = computed.compute(element, longhand);
    if (value === undefined) return false;
    // A value that no author wrote passes only as Chromium adjusts it: an unstyled flex item is never `inline`.
    const isUnwritten = from
      ? isImplied && ADJUSTED.test(longhand)
      : longhand === 'color' || ADJUSTED.test(longhand);
    // The computed value may depend on things that the specified one does not, so it is asked for last.
    if (text !== undefined && !isUnwritten && expectation.accepts(name, value, text)) return true;
    const resolved = rounded(absolute.valueOf(element, longhand) ?? value);
    const spellings = [
      resolved,
      isUnwritten ? undefined : value,
      this.beforeAnimation(longhand),
      from && this.withFunctionsAsWritten(from, longhand),
      longhand === 'line-height' ? absolute.lineHeight(element) : undefined,
    ].filter((spelling) => spelling !== undefined);
    if (expectation.acceptsAny(name, spellings, text)) return true;
    if (text !== undefined) refuseToGuess(longhand, resolved, text);
    return false;
  }

  /** What the author wrote still passes once an animation has replaced it. */
  private beforeAnimation(longhand: string): string | undefined {
    const { cascade, element } = this;
    if (!mayBeAnimated(element, longhand)) return undefined;
    const { value, from, isImplied } = cascade.unanimated.computed.compute(element, longhand);
    return from && !isImplied ? value : undefined;
  }

  /** With `env()` and `attr()` left in place. */
  private withFunctionsAsWritten(element: TreeElement, longhand: string): string | undefined {
    const { cascade } = this;
    const winner = winnerOf(cascade.candidates(element, longhand));
    if (!winner || !/(?:env|attr)\(/i.test(winner.declaration.value)) return undefined;
    const variable = (name: string): string | undefined => cascade.computed.valueOf(element, name);
    return substitute(declaredValue(winner, element, cascade), { variable });
  }
}

function rounded(value: string): string {
  return rewriteValue(value, (text) =>
    text.replace(/^-?\d+\.\d+/, (digits) => printDimension({ number: Number(digits), unit: '' })),
  );
}

/** Throws when the expected value could be what a browser makes of a part that was left unresolved. */
function refuseToGuess(longhand: string, resolved: string, expected: string): void {
  if (isCustomProperty(longhand) || findUnresolved(expected) || expand(longhand, expected) === 'invalid')
    return;
  const isMatrix =
    longhand === 'transform' && /^matrix/i.test(expected) && !/^(?:none$|matrix)/i.test(resolved);
  const isOpenSize = longhand === 'font-size' && !resolved.endsWith('px');
  const part = isMatrix || isOpenSize ? resolved : findUnresolved(resolved);
  const isColor = describeLonghand(longhand)?.traits.has('color');
  if (!part || !(isMatrix || isColor || /[1-9][\d.]*px/.test(expected))) return;
  throw new UnevaluableError(
    `${part} in ${longhand}`,
    'It depends on the font, the layout or the platform. Expect the value as it is written.',
  );
}
