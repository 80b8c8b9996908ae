import type { DiffLine } from '../data.js';
import { button, element, number } from './element.js';

const CONTEXT = 3;
const MOST_ROWS = 300;
const TOKEN =
  /(?<tag><\/?[^\s>]+|\/?>$)|(?<string>"[^"]*")|(?<name>[\w:@-]+(?==["{])|(?<=^ +)[\w-]+(?=: .*;$))/g;

function highlight(line: string): (Node | string)[] {
  if (/^ *[^\s"<{].* \{$/.test(line))
    return [element('span', { class: 'selector' }, line.slice(0, -2)), ' {'];
  const pieces: (Node | string)[] = [];
  let end = 0;
  for (const { 0: text, index, groups = {} } of line.length < 1000 ? line.matchAll(TOKEN) : []) {
    const kind = Object.keys(groups).find((name) => groups[name]);
    pieces.push(line.slice(end, index), element('span', { class: kind }, text));
    end = index + text.length;
  }
  return [...pieces, line.slice(end)];
}

function row(gutter: string, pieces: (Node | string)[], tag: 'div' | 'del' | 'ins' = 'div'): HTMLElement {
  return element(tag, { class: 'row', 'data-gutter': gutter }, element('code', {}, ...pieces));
}

/** Rows are made only when they are shown. */
type Row = () => HTMLElement;

function fold(rows: readonly Row[], label: string): HTMLElement {
  const opener = button(
    label,
    () => {
      opener.closest<HTMLElement>('.code')?.focus({ preventScroll: true });
      for (const make of rows) opener.before(make());
      opener.remove();
    },
    { class: 'fold' },
  );
  return opener;
}

function codeBlock(rows: readonly Row[], label: string): HTMLElement {
  const rest = rows.slice(MOST_ROWS);
  return element(
    'div',
    { class: 'code', tabindex: '-1', role: 'group', 'aria-label': label },
    ...rows.slice(0, MOST_ROWS).map((make) => make()),
    rest.length > 0 && fold(rest, `Show ${number(rest.length)} more lines`),
  );
}

export function sourceView(text: string): HTMLElement {
  const rows = text.split('\n').map((line, index) => () => row(String(index + 1), highlight(line)));
  return codeBlock(rows, 'Source');
}

export function diffView(lines: readonly DiffLine[]): HTMLElement {
  const runs: DiffLine[][] = [];
  for (const line of lines) {
    const last = runs.at(-1);
    if (last?.[0]?.[0] === line[0]) last.push(line);
    else runs.push([line]);
  }
  const rows = runs.flatMap((run, at): Row[] => {
    const [mark] = run[0] as DiffLine;
    if (mark === '@')
      return run.map(
        ([, text]) =>
          () =>
            element('div', { class: 'hunk' }, text),
      );
    if (mark === ' ') return unchangedRows(run, at === 0, at === runs.length - 1);
    const other = runs[mark === '-' ? at + 1 : at - 1];
    const isPaired = other?.length === run.length && other[0]?.[0] === (mark === '-' ? '+' : '-');
    return run.map(([, text], index) => () => {
      const pieces = isPaired ? markChange(text, other[index]?.[1] ?? '') : [text];
      return row(mark, pieces, mark === '-' ? 'del' : 'ins');
    });
  });
  return codeBlock(rows, 'Diff');
}

function unchangedRows(run: readonly DiffLine[], isFirst: boolean, isLast: boolean): Row[] {
  const rows = run.map(
    ([, text]) =>
      () =>
        row('', highlight(text)),
  );
  const [start, end] = [isFirst ? 0 : CONTEXT, rows.length - (isLast ? 0 : CONTEXT)];
  if (end - start <= CONTEXT) return rows;
  const folded: Row = () => fold(rows.slice(start, end), `Show ${number(end - start)} unchanged lines`);
  return [...rows.slice(0, start), folded, ...rows.slice(end)];
}

/** Marks the words between what two lines start and end with alike. */
function markChange(text: string, otherText: string): (Node | string)[] {
  const [words, other] = [text.split(/\b/), otherText.split(/\b/)];
  const most = Math.min(words.length, other.length);
  let [head, tail] = [0, 0];
  while (head < most && words[head] === other[head]) head++;
  while (head + tail < most && words.at(-1 - tail) === other.at(-1 - tail)) tail++;
  const part = (from: number, to?: number): string => words.slice(from, to).join('');
  const end = words.length - tail;
  return [part(0, head), element('mark', {}, part(head, end)), part(end)];
}
