import { resolve } from 'node:path';
import { type ChildNode, type Container, type Node, Root } from 'postcss';
import { buildRecord, printTraced } from '../../compile/build-record.js';
import type { Dependencies } from '../../compile/compiled.js';
import { localClassesOf } from '../../compile/local-classes.js';
import type { Project } from '../../compile/options.js';
import { tracerOf, untraced } from '../../compile/source-map.js';
import { cleanSource } from '../../compile/source-text.js';
import { isOverLimit, limitFault, type Place } from '../../compile/stylesheet-error.js';
import { parseCss } from '../../compile/parse-css.js';
import type { GeneratedName, SheetRecord } from '../../engine/sheets/record.js';
import { COMPOSED_MARK, type ComposedModule } from './composed-modules.js';
import { isModuleId } from './module-id.js';
import { namesOfModule } from './module-names.js';
import type { Preprocessed } from './preprocess.js';
import { restoreUrls } from './written-urls.js';

export interface ViteOutput extends ComposedModule {
  /** The same stylesheet before Vite rewrote its URLs, if it has any. */
  readonly written?: Preprocessed;
  /** The names of other modules whose rules are in this one. */
  readonly bundledNames?: readonly GeneratedName[];
}

export interface RecordContext {
  readonly project: Project;
  readonly composed: ReadonlyMap<string, ComposedModule>;
  readonly dependencies: Dependencies;
}

type PlaceOf = (node: Node) => Place | undefined;

/** Turns what Vite made of a stylesheet into the records that the other hooks give: its imports, then its own. */
export function recordsOf(output: ViteOutput, file: string, context: RecordContext): SheetRecord[] {
  try {
    return splitIntoRecords(output, file, context);
  } catch (error) {
    throw isOverLimit(error) ? limitFault(error, file) : error;
  }
}

function splitIntoRecords(output: ViteOutput, file: string, context: RecordContext): SheetRecord[] {
  const { project, composed, dependencies } = context;
  for (const dependency of output.deps ?? []) dependencies.add(dependency);
  const root = parseCss(cleanSource(output.code), file);
  const placeOf = placesIn(output, file);

  const records: SheetRecord[] = [];
  root.walkAtRules(COMPOSED_MARK, (mark) => {
    const other = JSON.parse(mark.params) as string;
    const module = composed.get(other);
    dependencies.add(other);
    if (module) records.push(...recordsOf({ ...module, written: module }, other, context));
    mark.remove();
  });

  // Vite scopes what a module imports as a part of the module, and Sass and Less copy their imports anywhere.
  const { modules, written, source } = output;
  const own = modules && namesOfModule(root, modules, source);
  const names = own && [...own, ...(output.bundledNames ?? [])];
  const runs = !modules && file.endsWith('.css') ? runsByFile(root, file, placeOf) : [{ file, root }];
  const served = written && runs.map((run) => run.root.toString());
  if (written)
    restoreUrls(
      runs.map((run) => run.root),
      written,
      file,
    );

  runs.forEach((run, index) => {
    const record = buildRecord(printTraced(run.root, placeOf), run.file, project);
    const later = runs.slice(index + 1).filter((each) => each.file === run.file).length;
    // One file can be in force in several forms, and each needs its own id.
    const form = [
      ...(modules && !isModuleId(file) && file.endsWith('.css') ? ['as module'] : []),
      ...wrappersOf(run.root),
      ...(later > 0 ? [later] : []),
    ];
    records.push({
      ...record,
      id: [record.id, ...form].join(' '),
      browserCss: served?.[index] === record.css ? undefined : served?.[index],
      names,
      locals: modules && own && localClassesOf(own, modules),
    });
  });
  return records;
}

function placesIn({ code, map }: ViteOutput, file: string): PlaceOf {
  const trace = (map as { mappings?: string } | undefined)?.mappings
    ? tracerOf(map, (place) => ({ ...place, file: resolve(file, '..', place.file.replace(/\?.*/, '')) }))
    : untraced(code, file).trace;
  return ({ source }) => source?.start && trace(source.start.line, source.start.column);
}

/** Takes inlined `@import`s apart again, so that a file that two sheets import is in force once. */
function runsByFile(root: Root, file: string, placeOf: PlaceOf): { file: string; root: Root }[] {
  const runs: { file: string; nodes: ChildNode[] }[] = [];
  for (const node of root.nodes) {
    const last = runs.at(-1);
    const written = placeOf(node)?.file;
    const owner = written?.endsWith('.css') ? written : (last?.file ?? file);
    if (last?.file === owner) last.nodes.push(node);
    else runs.push({ file: owner, nodes: [node] });
  }
  if (runs.at(-1)?.file !== file) runs.push({ file, nodes: [] });
  if (runs.length === 1) return [{ file, root }];
  return runs.map((run) => ({
    file: run.file,
    root: new Root({ raws: { semicolon: true } }).append(run.nodes.map((node) => node.clone())),
  }));
}

/** The at-rules around a whole sheet, as an `@import` with a condition or a layer leaves them. */
function wrappersOf({ nodes = [] }: Container): string[] {
  const [first, ...rest] = nodes.filter(({ type }) => type !== 'comment');
  if (first?.type !== 'atrule' || rest.some(({ type }) => type !== 'atrule')) return [];
  return [`@${first.name} ${first.params}`, ...wrappersOf(first)];
}
