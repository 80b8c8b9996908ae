import type { Stylable, StylableMeta } from '@stylable/core';
import type { GeneratedName, SheetRecord } from '../../engine/sheets/record.js';
import { buildRecord, printTraced } from '../build-record.js';
import type { StylesheetExports } from '../compiled.js';
import type { Project } from '../options.js';
import type { ComponentTypes } from './component-types.js';
import { type Fault, faultsOf } from './diagnostics.js';

export interface StylableSheet {
  readonly record: SheetRecord;
  readonly exports: StylesheetExports;
  readonly faults: readonly Fault[];
}

/** Transforms one file, without the sheets that it imports. */
export function transformSheet(
  stylable: Stylable,
  meta: StylableMeta,
  types: ComponentTypes,
  project: Project,
): StylableSheet {
  const { exports: values } = stylable.transform(meta);
  const { namespace, targetAst = meta.sourceAst } = meta;
  const faults = faultsOf(meta);
  const traced = printTraced(targetAst, ({ source }) =>
    source?.input.file
      ? { file: source.input.file, line: source.start?.line, column: source.start?.column }
      : undefined,
  );
  const depth = meta.transformCssDepth?.cssDepth ?? 1;
  const variables = Object.fromEntries(
    Object.entries(values.stVars).filter((entry): entry is [string, string] => typeof entry[1] === 'string'),
  );
  const record = { ...buildRecord(traced, meta.source, project), stylable: { namespace, depth, variables } };
  const exports = { kind: 'stylable', namespace, values: { ...values } } as const;
  if (meta.type !== 'stylable') return { record, exports, faults };

  const described = types.describe(meta);
  const names = new Map<string, GeneratedName>();
  const prefix = `${namespace}__`;
  const declared = [
    ...described.locals.flatMap(({ classes }) => classes),
    ...[values.keyframes, values.layers, values.containers].flatMap((table) => Object.values(table ?? {})),
  ];
  for (const generated of declared) {
    if (generated.startsWith(prefix))
      names.set(generated, { generated, name: generated.slice(prefix.length) });
  }
  for (const [name, generated] of Object.entries(values.vars)) {
    if (generated === `--${namespace}-${name}`) names.set(generated, { generated, name: `--${name}` });
  }
  return { record: { ...record, ...described, names: [...names.values()] }, exports, faults };
}
