import type { SheetRecord } from '../sheets/record.js';
import { openRegistry } from '../sheets/registry/registry.js';
import { SourceNames } from './source-names.js';

export type Exports = Readonly<Record<string, unknown>>;

/** A stylesheet that a test has imported. */
export interface ImportedSheet {
  readonly record: SheetRecord;
  /** A module's class map, or Stylable's tables. */
  readonly exports: Exports;
}

/** Recognises a default, namespace or `require` import, and Stylable's `classes`. */
export function importedSheetOf(value: unknown): ImportedSheet | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const { exported } = openRegistry();
  const exports = value as Exports;
  const own = exported.get(value);
  if (own) return { record: own, exports: own.stylable ? { classes: value } : exports };

  // Props such as `{ classes }` hold a stylesheet's exports too, so only a module is looked into.
  if (!isModule(value)) return undefined;
  if ('cssStates' in value && 'classes' in value) {
    const record = exported.get(value.classes as object);
    if (record?.stylable) return { record, exports };
  }
  const classMap = ('default' in value ? value.default : undefined) as Exports;
  const record = exported.get(classMap);
  const isAll = record && Object.keys(value).every((key) => key === 'default' || key in classMap);
  return isAll ? { record, exports: classMap } : undefined;
}

function isModule(value: object): boolean {
  return (
    Object.hasOwn(value, '__esModule') ||
    Object.getOwnPropertyDescriptor(value, Symbol.toStringTag)?.value === 'Module'
  );
}

/** The names of a sheet, and of all that it may have imported. */
export function sourceNamesAround(record: SheetRecord): SourceNames {
  const sourceNames = new SourceNames();
  for (const entry of openRegistry().entries)
    if (entry.record.id !== record.id) sourceNames.add(entry.record);
  sourceNames.add(record);
  return sourceNames;
}
