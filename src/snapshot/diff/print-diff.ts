import { DIFF_HEADING } from '../bare-text.js';
import { type Change, compareLines, type Line } from './compare-lines.js';
import type { DiffLayout } from './options.js';

/** The ANSI codes that start and end each kind of line: green, red, dim and yellow, as in Jest. */
const COLORS = { '-': [32, 39], '+': [31, 39], ' ': [2, 22], '@': [33, 39] } as const;

export function printDiff(before: readonly Line[], after: readonly Line[], layout: DiffLayout): string {
  const { expand, colors, contextLines = 5, stablePatchmarks } = layout;
  const { aAnnotation = 'First value', bAnnotation = 'Second value' } = layout;
  const changes = compareLines(before, after);
  if (changes.every(({ mark }) => mark === ' '))
    return `${DIFF_HEADING}Compared values have no visual difference.`;

  const paint = (kind: keyof typeof COLORS, text: string): string =>
    colors && text ? `\u001b[${COLORS[kind][0]}m${text}\u001b[${COLORS[kind][1]}m` : text;
  const printLine = (mark: Change['mark'], text: string): string =>
    paint(mark, text ? `${mark} ${text}` : mark.trim());
  const hunks = hunksOf(changes, expand ? changes.length : contextLines);
  const isWhole = hunks[0]?.changes.length === changes.length;
  const body = hunks.flatMap((hunk) => [
    ...(isWhole ? [] : [paint('@', stablePatchmarks ? '@@ --- --- @@' : patchMarkOf(hunk))]),
    ...hunk.changes.map(({ mark, line }) => printLine(mark, line.text)),
  ]);
  return DIFF_HEADING + [printLine('-', aAnnotation), printLine('+', bAnnotation), '', ...body].join('\n');
}

interface Hunk {
  /** The numbers of its first line on each side. */
  readonly aStart: number;
  readonly bStart: number;
  readonly changes: Change[];
}

function hunksOf(changes: readonly Change[], contextLines: number): Hunk[] {
  const isShown = changes.map(() => false);
  let shownUpTo = 0;
  for (const [index, { mark }] of changes.entries()) {
    if (mark === ' ') continue;
    const start = Math.max(shownUpTo, index - contextLines);
    shownUpTo = index + contextLines + 1;
    isShown.fill(true, start, shownUpTo);
  }
  const hunks: Hunk[] = [];
  let [aStart, bStart] = [1, 1];
  for (const [index, change] of changes.entries()) {
    if (isShown[index] && !isShown[index - 1]) hunks.push({ aStart, bStart, changes: [] });
    if (isShown[index]) hunks.at(-1)?.changes.push(change);
    if (change.mark !== '+') aStart++;
    if (change.mark !== '-') bStart++;
  }
  return hunks;
}

function patchMarkOf({ aStart, bStart, changes }: Hunk): string {
  const countWithout = (other: string): number => changes.filter(({ mark }) => mark !== other).length;
  return `@@ -${aStart},${countWithout('+')} +${bStart},${countWithout('-')} @@`;
}
