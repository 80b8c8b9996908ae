import type { SheetRecord } from '../engine/sheets/record.js';

export type StylesheetExports =
  | { readonly kind: 'plain' | 'module'; readonly values: Readonly<Record<string, string>> }
  | {
      readonly kind: 'stylable';
      readonly namespace: string;
      readonly values: Readonly<Record<string, unknown>>;
    };

/** All that importing a stylesheet does. */
export interface Compiled {
  /** The sheets that it imports, then its own. */
  readonly records: readonly SheetRecord[];
  readonly exports: StylesheetExports;
  readonly warnings: readonly string[];
}

/** The files that a result depends on, those whose absence it depends on included. */
export type Dependencies = Set<string>;
