import { projectPath } from '../../../compile/project-path.js';
import { percentOf, type RuleCount, type Tally } from './tally.js';

const WIDEST_LIST = 60;

/** In the style of Istanbul's text report, which both runners print. */
export function printTable(tally: Tally, root: string, hasColors: boolean): string {
  const rowOf = (name: string, rules: readonly RuleCount[], lines: string): string[] => [
    name,
    ...[rules.length, percentOf(rules, 'reached'), percentOf(rules, 'checked')].map(String),
    lines,
  ];
  const head = ['Stylesheet', 'Rules', '% Reached', '% Checked', 'Unreached Line #s'];
  const rows = [
    rowOf(
      'All files',
      tally.files.flatMap((file) => tally.rulesOf(file)),
      '',
    ),
    ...tally.files.map((file) =>
      rowOf(` ${projectPath(root, file)}`, tally.rulesOf(file), unreachedLines(tally.rulesOf(file))),
    ),
  ];
  const widths = head.map((title, at) =>
    rows.reduce((width, row) => Math.max(width, row[at]?.length ?? 0), title.length),
  );
  const print = (row: readonly string[]): string =>
    row
      .map((cell, at) => {
        const padded = at === 0 || at === 4 ? cell.padEnd(widths[at] ?? 0) : cell.padStart(widths[at] ?? 0);
        return hasColors && row !== head ? colored(padded, Number(row[at === 3 ? 3 : 2])) : padded;
      })
      .join(' | ')
      .trimEnd();
  const rule = widths.map((width) => '-'.repeat(width)).join('-|-');
  return [rule, print(head), rule, ...rows.map(print), rule].join('\n');
}

/** Unreached rules that follow each other make one range. */
function unreachedLines(rules: readonly RuleCount[]): string {
  const ranges: [first: number, last: number][] = [];
  for (const [at, { line, reached }] of rules.entries()) {
    if (reached > 0) continue;
    const open = ranges.at(-1);
    if (open && (rules[at - 1]?.reached === 0 || open[1] === line)) open[1] = line;
    else ranges.push([line, line]);
  }
  const text = ranges.map(([first, last]) => (first === last ? first : `${first}-${last}`)).join(',');
  return text.length > WIDEST_LIST ? `${text.slice(0, text.lastIndexOf(',', WIDEST_LIST - 4))},...` : text;
}

/** Green, yellow and red, at Istanbul's watermarks. */
function colored(text: string, percent: number): string {
  return `\u001b[${percent >= 80 ? 32 : percent >= 50 ? 33 : 31};1m${text}\u001b[0m`;
}
