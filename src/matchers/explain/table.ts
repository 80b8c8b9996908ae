/**
 * One declaration in a failure's table. It is `off` when its rule does not apply as things are, `drops` when a browser
 * discards it, and `style` when it is an inline style that the matcher does not count.
 */
export interface Row {
  readonly status: 'wins' | 'loses' | 'off' | 'drops' | 'style';
  readonly selector: string;
  readonly declaration: string;
  readonly location: string;
  readonly note: string;
}

const MOST_ROWS = 12;
const WIDEST_COLUMN = 48;

/** The rules for one property, laid out like a browser's Styles pane. */
export function printTable(all: readonly Row[]): string[] {
  const rows = merged(all);
  const shown = rows.slice(0, MOST_ROWS);
  const pad = (row: Row, column: 'selector' | 'declaration' | 'location'): string =>
    row[column].padEnd(
      Math.max(0, ...shown.map((other) => other[column].length).filter((size) => size <= WIDEST_COLUMN)),
    );
  const lines = shown.map((row) =>
    `  ${row.status.padEnd(5)}  ${pad(row, 'selector')}    ${pad(row, 'declaration')}   ${pad(row, 'location')}   ${row.note}`.trimEnd(),
  );
  if (rows.length > shown.length) lines.push(`  and ${rows.length - shown.length} more`);
  return lines.length > 0 ? [lines.join('\n')] : [];
}

/** A rule that many sheets repeat is one row, at its strongest place. */
function merged(rows: readonly Row[]): Row[] {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const key = JSON.stringify([row.status, row.selector, row.declaration, row.note]);
    if (!groups.get(key)?.push(row)) groups.set(key, [row]);
  }
  return [...groups.values()].flatMap(([first, ...others]) =>
    first
      ? { ...first, location: first.location + (others.length > 0 ? ` and ${others.length} more` : '') }
      : [],
  );
}
