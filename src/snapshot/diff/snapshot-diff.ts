import { formatsToPrint, handOut } from '../choose-format.js';
import { type DiffOptions, printOptionsOf } from './options.js';
import { printDiff } from './print-diff.js';
import { annotationOf, rendererFor, whileRendered } from './render-element.js';
import { type Side, SidePrinter, textLines } from './side-printer.js';

/** The markup and the CSS that differ between two values, as text that a snapshot prints without quotes. */
export function snapshotDiff(a: unknown, b: unknown, options: DiffOptions = {}): string {
  return diffValues(a, b, options, 'snapshotDiff');
}

export function diffValues(a: unknown, b: unknown, options: DiffOptions, owner: string): string {
  const printOptions = printOptionsOf(options, owner);
  if (typeof a === 'string' && typeof b === 'string') return printDiff(textLines(a), textLines(b), options);
  const formats = formatsToPrint(printOptions).map((each) => new SidePrinter(each));
  const renderer = rendererFor([a, b]);
  const read = (value: unknown): Side[] =>
    whileRendered(value, renderer, (rendered) => formats.map((printer) => printer.read(rendered)));
  const [before, after] = [read(a), read(b)];
  return handOut(
    formats.map((printer, at) => {
      const {
        aAnnotation = annotationOf(a, printer.options),
        bAnnotation = annotationOf(b, printer.options),
      } = options;
      return printDiff(printer.print(before[at] as Side), printer.print(after[at] as Side), {
        ...options,
        aAnnotation,
        bAnnotation,
      });
    }),
  );
}
