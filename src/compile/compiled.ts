import type { SheetRecord } from '../engine/sheets/record.js';

export type StylesheetExports =
  | { readonly kind: 'plain' | 'module'; readonly values: Readonly<Record<string, string>> }
  | {
      readonly kind: 'stylable';
      readonly namespace: string;
      readonly values: Readonly<Record<string, unknown>>;
    };

/** The result of compiling an imported stylesheet: the sheets to register, and what its module exports. */
export interface Compiled {
  /** The sheets that it imports, then its own. */
  readonly records: readonly SheetRecord[];
  readonly exports: StylesheetExports;
  readonly warnings: readonly string[];
}

/** The paths that a result depends on. Missing files count too, as creating one may change what an import finds. */
export type Dependencies = Set<string>;
