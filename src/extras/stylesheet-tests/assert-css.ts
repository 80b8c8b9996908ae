import { AssertionError } from '../../engine/input/assertion-error.js';
import { didYouMean } from '../../engine/input/near-names.js';
import { printArgument } from '../../matchers/print-argument.js';
import { atRulesIn, type Outline, type OutlineRule } from './css-outline.js';
import { SheetUnderTest, type TextTest } from './sheet-under-test.js';

/** The part of a sheet that a chain of calls has narrowed to: after `.atRule('media')`, its `@media` blocks. */
interface SheetPart {
  readonly sheet: SheetUnderTest;
  readonly outlines: readonly Outline[];
  /** How a message names it. */
  readonly label: string;
}

/** Assertions on CSS text or an imported stylesheet, with nothing rendered. */
export function assertCss(css: string | object): CssAssertions {
  const sheet = new SheetUnderTest(css);
  return new CssAssertions({ sheet, outlines: [sheet.outline], label: 'the stylesheet' });
}

export class CssAssertions {
  constructor(protected readonly part: SheetPart) {}

  /** The rules that have this selector in their list. It does not look inside at-rules. */
  selector(selector: string): SelectorAssertions {
    if (typeof selector !== 'string')
      throw new TypeError(`The selector must be a string, not ${printArgument(selector)}.`);
    return new SelectorAssertions(this.part, selector, false);
  }

  /** The at-rules with this name, at any depth. */
  atRule(name: string): AtRuleAssertions {
    if (typeof name !== 'string' || !/^@?[\w-]+$/.test(name)) {
      throw new TypeError(
        `atRule needs a name such as 'media', not ${printArgument(name)}. Give its parameters to includes().`,
      );
    }
    const atName = name.replace('@', '').toLowerCase();
    const outlines = atRulesIn(this.part.outlines).filter((each) => each.name === atName);
    return new AtRuleAssertions({ ...this.part, outlines, label: `@${atName}` }, this.part, atName, false);
  }
}

export class SelectorAssertions {
  private readonly keys: readonly (readonly string[])[];

  constructor(
    private readonly part: SheetPart,
    private readonly text: string,
    private readonly isNot: boolean,
  ) {
    this.keys = part.sheet.keysOf(text);
  }

  get not(): SelectorAssertions {
    return new SelectorAssertions(this.part, this.text, !this.isNot);
  }

  exists(): SelectorAssertions {
    if (!this.isNot) this.requireRules();
    else if (this.rulesIn(this.part.outlines).length > 0)
      throw new AssertionError(`Expected no rule for ${this.text} in ${this.part.label}, but there is one.`);
    return this.isNot ? this.not : this;
  }

  /** Some rule declares the property, with the value if one is given. */
  includes(property: string, value?: TextTest | number): SelectorAssertions {
    const test = this.part.sheet.declarationTest(property, value);
    // The rule must exist under `not` too, or a misspelt selector would pass.
    const declarations = this.requireRules().flatMap((rule) => rule.declarations);
    if (declarations.some(test) !== this.isNot) return this.isNot ? this.not : this;
    const shown = typeof value === 'string' ? value : printArgument(value);
    throw new AssertionError(
      `Expected ${this.text} in ${this.part.label} ${this.isNot ? 'not ' : ''}to include ` +
        `${property}${value === undefined ? '' : `: ${shown}`}.\n${listed('It declares', declarations.map(String))}`,
    );
  }

  private rulesIn(outlines: readonly Outline[]): OutlineRule[] {
    return outlines
      .flatMap(({ rules }) => rules)
      .filter(({ selectors }) => this.keys.every((keys) => keys.some((key) => selectors.has(key))));
  }

  private requireRules(): OutlineRule[] {
    const { outlines, label } = this.part;
    const rules = this.rulesIn(outlines);
    if (rules.length > 0) return rules;
    const holder = atRulesIn(outlines).find((each) => this.rulesIn([each]).length > 0);
    const known = outlines.flatMap((each) => each.rules.flatMap(({ selectors }) => [...selectors.values()]));
    const hint = holder
      ? ` There is one inside ${headOf(holder)}: reach it with .atRule('${holder.name}').`
      : didYouMean(this.text, known);
    throw new AssertionError(`Expected a rule for ${this.text} in ${label}, but there is none.${hint}`);
  }
}

export class AtRuleAssertions extends CssAssertions {
  constructor(
    part: SheetPart,
    private readonly outer: SheetPart,
    private readonly name: string,
    private readonly isNot: boolean,
  ) {
    super(part);
  }

  get not(): Pick<AtRuleAssertions, 'exists' | 'includes'> {
    return new AtRuleAssertions(this.part, this.outer, this.name, !this.isNot);
  }

  override selector(selector: string): SelectorAssertions {
    this.checkNotNegated();
    return super.selector(selector);
  }

  override atRule(name: string): AtRuleAssertions {
    this.checkNotNegated();
    return super.atRule(name);
  }

  exists(): AtRuleAssertions {
    return this.narrowTo(this.part.outlines, this.part.label);
  }

  /** Some at-rule's parameters hold the text. Calls chained after it see only those at-rules. */
  includes(params: TextTest): AtRuleAssertions {
    const { sheet, outlines, label } = this.part;
    const test = sheet.paramsTest(params, this.name);
    const found = outlines.filter((each) => test(each.params));
    return this.narrowTo(found, `${label} with ${printArgument(params)}`);
  }

  private narrowTo(found: readonly Outline[], label: string): AtRuleAssertions {
    const { part, outer, name, isNot } = this;
    if (found.length > 0 !== isNot)
      return new AtRuleAssertions(isNot ? part : { ...part, outlines: found, label }, outer, name, false);
    const shown = isNot ? found : part.outlines.length > 0 ? part.outlines : atRulesIn(outer.outlines);
    throw new AssertionError(
      `Expected ${isNot ? 'no ' : ''}${label} in ${outer.label}.\n${listed('Found', shown.map(headOf))}`,
    );
  }

  private checkNotNegated(): void {
    if (this.isNot) throw new TypeError('.not must come right before exists() or includes().');
  }
}

const MOST_LISTED = 20;

function headOf({ name, params }: Outline): string {
  return `@${name} ${params}`.trimEnd();
}

function listed(title: string, items: readonly string[]): string {
  const lines = [...new Set(items)];
  if (lines.length > MOST_LISTED)
    lines.splice(MOST_LISTED, Infinity, `and ${lines.length - MOST_LISTED} more`);
  return lines.length > 0 ? `${title}:\n  ${lines.join('\n  ')}` : `${title} nothing.`;
}
