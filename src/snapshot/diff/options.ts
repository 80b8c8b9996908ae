import { checkKeys } from '../../engine/input/check-keys.js';
import { checkOptions, SNAPSHOT_OPTIONS, type SnapshotOptions, withConfigured } from '../options.js';

export interface DiffLayout {
  /** Print every unchanged line. Default: false. */
  expand?: boolean;
  /** Colour the lines with ANSI codes. Default: false. */
  colors?: boolean;
  /** The unchanged lines to print around each change. Default: 5. */
  contextLines?: number;
  /** Print `@@ --- --- @@` in place of line numbers. Default: false. */
  stablePatchmarks?: boolean;
  /** Names the first side. Default: `First value`. */
  aAnnotation?: string;
  /** Names the second side. Default: `Second value`. */
  bAnnotation?: string;
}

export interface DiffOptions extends DiffLayout, SnapshotOptions {}

const TYPES: Readonly<Record<keyof DiffLayout, string>> = {
  expand: 'boolean',
  colors: 'boolean',
  contextLines: 'number',
  stablePatchmarks: 'boolean',
  aAnnotation: 'string',
  bAnnotation: 'string',
};

/** Checks the options of a diff, and returns those for printing its sides. */
export function printOptionsOf(options: DiffOptions, owner: string): SnapshotOptions {
  checkKeys(options, [...Object.keys(TYPES), ...SNAPSHOT_OPTIONS], owner);
  for (const [name, type] of Object.entries(TYPES)) {
    const value = options[name as keyof DiffLayout];
    if (value !== undefined && typeof value !== type)
      throw new TypeError(`${owner}: ${name} must be a ${type}.`);
  }
  const { contextLines = 0 } = options;
  if (contextLines < 0 || Math.floor(contextLines) !== contextLines) {
    throw new TypeError(`${owner}: contextLines must be a whole number, 0 or more.`);
  }
  const printOptions = Object.fromEntries(Object.entries(options).filter(([name]) => !(name in TYPES)));
  checkOptions(printOptions, owner);
  return withConfigured(printOptions);
}
