import { Draft, namingOptions } from './draft.js';
import { holdsWrappedTree } from './find-trees.js';
import { formatOf } from './format-of.js';
import type { SnapshotOptions } from './options.js';
import { Placeholders } from './placeholders.js';
import { printCss } from './print-css.js';
import { printSheetInterface } from './sheet-interface.js';

export interface Layout {
  readonly indent: string;
  /** What stands before each line but the first. */
  readonly indentation: string;
  /** The runner's printer. */
  print(this: void, value: unknown): string;
}

export const NO_RULES = '/* no rules */';

/** The text of a snapshot: one CSS block, a blank line, the markup. */
export function compose(value: unknown, options: SnapshotOptions, layout: Layout): string {
  return formatOf(options).reading(() => composeText(value, options, layout));
}

function composeText(
  value: unknown,
  options: SnapshotOptions,
  { indent, indentation, print }: Layout,
): string {
  const sheet = printSheetInterface(value, indent, indentation);
  if (sheet !== undefined) return sheet;
  const draft = new Draft(value, options);
  const rules = draft.rules();
  const naming = namingOptions(options);
  const name = (placeholders: Placeholders): { markup: unknown; css: string[] } => {
    const { markup, isRenamed } = draft.markup(rules, placeholders);
    const css = draft.printsCss ? printCss(rules, placeholders, indent) : [];
    const { toReserve } = placeholders;
    if (toReserve) return name(new Placeholders(naming, toReserve));
    // With nothing to add, the runner and the other serializers get the user's own value.
    const isUntouched = !isRenamed && css.length === 0 && !options.transforms?.length;
    return { markup: isUntouched && !holdsWrappedTree(draft.subject) ? draft.subject : markup, css };
  };
  const { markup, css } = name(new Placeholders(naming));
  const cssText = css.map((line, index) => (line && index > 0 ? indentation + line : line)).join('\n');
  if (draft.isCssOnly) return cssText || NO_RULES;
  return cssText ? `${cssText}\n\n${indentation}${print(markup)}` : print(markup);
}
