import { readFileSync } from 'node:fs';

/** A position in a source file. Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
  /** The file's text, when it is not the one on disk. */
  readonly source?: string;
}

const CONTEXT_LINES = 2;
const WIDEST_LINE = 120;

/** A fault in a user's stylesheet. Its message holds the file, the line and a code frame. */
export class StylesheetError extends Error {
  override readonly name = 'StylesheetError';

  constructor(message: string) {
    super(message);
    // Our own stack frames say nothing about a stylesheet.
    this.stack = `${this.name}: ${message}`;
  }

  static at(place: Place, reason: string): StylesheetError {
    return new StylesheetError(describeFault(place, reason));
  }
}

/** Whether an error is one of our `LIMITS`, or a compiler's overflow of the call stack or of the longest string. */
export function isOverLimit(error: unknown): error is Error {
  return error instanceof Error && (error.name === 'LimitError' || error.name === 'RangeError');
}

export function limitFault({ name, message }: Error, file: string): StylesheetError {
  const reason = `It nests too deeply, or grows too large, to be compiled (${message}).`;
  return StylesheetError.at({ file }, name === 'LimitError' ? message : reason);
}

export function describeFault({ file, line, column = 1, source }: Place, reason: string): string {
  if (line === undefined) return `${file}: ${reason}`;
  return `${file}:${line}:${column}: ${reason}\n\n${codeFrame(source ?? readIfThere(file), line, column)}`.trimEnd();
}

function readIfThere(file: string): string {
  try {
    // Without its byte-order mark and its zero bytes, UTF-16 reads well enough for a code frame.
    return readFileSync(file, 'utf8')
      .replace(/^[\ufeff\ufffd]+/, '')
      .replaceAll('\0', '');
  } catch {
    return '';
  }
}

function codeFrame(source: string, line: number, column: number): string {
  const first = Math.max(1, line - CONTEXT_LINES);
  const lines = source
    .trimEnd()
    .split(/\r\n?|\n/)
    .slice(first - 1, line + CONTEXT_LINES);
  const width = String(first + lines.length - 1).length;
  // A minified sheet is one long line, so only the part around the column is shown.
  const skipped = Math.max(0, column - WIDEST_LINE / 2 - 1);
  return lines
    .flatMap((whole, index) => {
      const text = whole.slice(skipped, skipped + WIDEST_LINE);
      const row =
        `${first + index === line ? '>' : ' '} ${String(first + index).padStart(width)} | ${text}`.trimEnd();
      const lead = text.slice(0, column - 1 - skipped).replace(/[^\t]/g, ' ');
      return first + index === line ? [row, `  ${' '.repeat(width)} | ${lead}^`] : [row];
    })
    .join('\n');
}

/** Many stylesheets can share the file that a warning is about. `warned` holds those that were printed. */
export function warnOnce(warnings: readonly string[], warned: Set<string>): void {
  for (const warning of warnings) {
    if (!warned.has(warning)) console.warn(`stylesnap: ${warning}\n`);
    warned.add(warning);
  }
}
