import { NO_RULES } from '../compose.js';
import { Draft, namingOptions } from '../draft.js';
import { formatOf } from '../format-of.js';
import type { SnapshotOptions } from '../options.js';
import { orderRules } from '../order-rules.js';
import { formatMarkup } from '../print.js';
import { printCss } from '../print-css.js';
import type { SelectedRule } from '../select-rules.js';
import { withDeclarations } from '../transform-rules.js';
import type { Line } from './compare-lines.js';
import { type NameSurvey, surveyNames } from './name-survey.js';
import { SharedNumbering } from './shared-numbering.js';

/** One of the values that a diff compares, read but not yet printed. */
export interface Side {
  readonly draft: Draft;
  readonly survey: NameSurvey;
}

/** Prints the sides of a diff, or the steps of a story, so that what stays the same is printed the same. */
export class SidePrinter {
  private readonly naming: SnapshotOptions;
  private readonly numbering: SharedNumbering;
  /** Where each rule stood in the side before, by its selector and at-rules. */
  private positions = new Map<string, number[]>();

  constructor(readonly options: SnapshotOptions) {
    this.naming = namingOptions(options);
    this.numbering = new SharedNumbering(this.naming);
  }

  read(value: unknown): Side {
    return formatOf(this.options).reading(() => {
      const draft = new Draft(value, this.options);
      const survey = surveyNames(draft, this.naming);
      this.numbering.reserve(survey);
      return { draft, survey };
    });
  }

  print(side: Side): Line[] {
    return formatOf(this.options).reading(() => this.linesOf(side));
  }

  private linesOf({ draft, survey }: Side): Line[] {
    this.numbering.advance(survey, draft.printsCss);
    const { markup } = draft.markup(draft.rules(), this.numbering);
    const css = draft.printsCss ? cssLines(printCss(this.inEarlierOrder(draft), this.numbering, '  ')) : [];
    if (draft.isCssOnly) return css.length > 0 ? css.slice(0, -1) : textLines(NO_RULES);
    const texts = formatMarkup(markup, this.options).split('\n');
    // Lines are compared unindented, so that a new wrapper does not mark all that is in it.
    const keys = formatMarkup(markup, this.options, { indent: 0 }).split('\n');
    return [...css, ...texts.map((text, index) => ({ text, key: keys[index] ?? text }))];
  }

  /** Rules keep their places when elements move, unless the cascade needs them in another order. */
  private inEarlierOrder(draft: Draft): SelectedRule[] {
    const headingOf = (rule: SelectedRule): string =>
      printCss([withDeclarations(rule, [])], this.numbering, '').join();
    // Names that only the CSS has are numbered in its natural order.
    printCss(draft.rules(), this.numbering, '');
    if (this.positions.size > 0) {
      const printed = new Set(draft.rules().map(({ selectors }) => selectors));
      const natural = orderRules(draft.selection, formatOf(this.options)).filter(({ selectors }) =>
        printed.has(selectors),
      );
      let rank = -1;
      for (const rule of natural) {
        rank = this.positions.get(headingOf(rule))?.shift() ?? rank + 1 / (natural.length + 1);
        rule.rank = rank;
      }
    }
    const rules = draft.rules();
    this.positions = new Map();
    for (const [position, heading] of rules.map(headingOf).entries())
      this.positions.set(heading, [...(this.positions.get(heading) ?? []), position]);
    return rules;
  }
}

export function textLines(text: string): Line[] {
  return text === '' ? [] : text.split('\n').map((line) => ({ text: line, key: line }));
}

/** A line of CSS is keyed by the rule that it is in, so that it is never paired with the same line of another. */
function cssLines(css: readonly string[]): Line[] {
  const open: string[] = [];
  let closed = '';
  let firstSelector: string | undefined;
  return (css.length > 0 ? [...css, ''] : []).map((text) => {
    const line = text.trim();
    const key = [...open, line || closed, line].join('\n');
    if (line.endsWith(',')) firstSelector ??= line.slice(0, -1);
    else if (line.endsWith('{')) open.push(firstSelector ?? line.slice(0, -2));
    else if (line === '}') closed = open.pop() ?? '';
    if (!line.endsWith(',')) firstSelector = undefined;
    return { text, key };
  });
}
