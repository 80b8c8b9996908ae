import { BareText } from '../bare-text.js';
import { formatsToPrint, handOut } from '../choose-format.js';
import { holdsTree } from '../find-trees.js';
import { isStylesOnly } from '../styles-of.js';
import { isTestRenderer } from '../../engine/tree/test-instance.js';
import type { Line } from './compare-lines.js';
import { type DiffOptions, printOptionsOf } from './options.js';
import { printDiff } from './print-diff.js';
import { SidePrinter } from './side-printer.js';

/** The snapshots of one tree as a test changes it: the first is whole, and each later one is a diff. */
export interface Story {
  /** The whole snapshot, as it is now. It starts the story, or starts it over. */
  init(this: void): { toString(): string };
  /** The diff since the last step. */
  next(this: void): string;
}

/** What a story printed last, in one format. */
interface Step {
  readonly printer: SidePrinter;
  readonly lines: Line[];
}

/** Follows a DOM node, a test renderer or a Vue wrapper through a test, one diff at a time. */
export function createStory(root: object, options: DiffOptions = {}): Story {
  const printOptions = printOptionsOf(options, 'createStory');
  const isRenderer = isTestRenderer(Object(root));
  if (!isRenderer && !isStylesOnly(root) && !holdsTree(root)) {
    const found = root === null ? 'null' : typeof root;
    throw new TypeError(
      `createStory needs a DOM node, a test renderer or a Vue wrapper, but received ${found}.`,
    );
  }
  if ('$$typeof' in root) {
    throw new TypeError(
      'createStory needs something that changes. Pass the renderer or the container, not its JSON or an element.',
    );
  }
  let last: Step[] | undefined;
  const step = (printer: SidePrinter): Step => ({ printer, lines: printer.print(printer.read(root)) });
  return {
    init() {
      last = formatsToPrint(printOptions).map((each) => step(new SidePrinter(each)));
      return new BareText(handOut(last.map(({ lines }) => lines.map(({ text }) => text).join('\n'))));
    },
    next() {
      if (!last) throw new Error('Call init() before next(): a story needs a first step to compare with.');
      const steps = last.map(({ printer, lines }) => ({ before: lines, ...step(printer) }));
      last = steps;
      return handOut(steps.map(({ before, lines }) => printDiff(before, lines, options)));
    },
  };
}
