// With `isolate: false`, Vitest runs many test files in one page and evaluates a module once. The sheets of earlier
// files would stay in force. So each file starts with none, and a module's sheets return when it is imported again.
import type { SheetRecord } from '../engine/sheets/record.js';
import { openRegistry, type Registry } from '../engine/sheets/registry/registry.js';

interface ModuleNode {
  readonly exports?: { readonly default?: object; readonly classes?: object };
  /** In the order of the source. */
  readonly imports?: ReadonlySet<string>;
  /** The runner adds to this set at each import, also of a module that it will not evaluate again. */
  readonly importers?: Set<string>;
}

type ModuleGraph = ReadonlyMap<string, ModuleNode>;

interface Worker {
  readonly filepath?: string;
  readonly config: { readonly setupFiles: readonly string[] };
  readonly evaluatedModules?: { readonly idToModuleMap: ModuleGraph };
  /** Vitest 3's name for it. */
  readonly moduleCache?: ModuleGraph;
}

const SHEETS: unique symbol = Symbol.for('stylesnap.importedSheets');
const globals = globalThis as { __vitest_worker__?: Worker; [SHEETS]?: ImportedSheets };

/** Call it as each test file starts. It does nothing outside Vitest's workers. */
export function forgetEarlierFiles(): void {
  const worker = globals.__vitest_worker__;
  const graph = worker?.evaluatedModules?.idToModuleMap ?? worker?.moduleCache;
  // A browser evaluates modules itself, out of the graph's sight.
  if (!worker || !graph || '__vitest_browser__' in globalThis) return;
  globals[SHEETS] ??= new ImportedSheets(openRegistry(), worker.filepath);
  globals[SHEETS].startFile(worker, graph);
}

class ImportedSheets {
  /** What each stylesheet's module loaded, by the object that it exports. */
  private readonly loads = new WeakMap<object, readonly string[]>();
  /** The records that this file's modules brought, as JSON. */
  private readonly loaded = new Set<string>();
  private readonly ids = new Map<string, string>();
  /** Records that were there before the watch began, as from an earlier setup file, stay for every test file. */
  private readonly lasting: ReadonlySet<string>;
  private readonly watched = new WeakSet<object>();
  private readonly replayed = new Set<ModuleNode>();

  constructor(
    private readonly registry: Registry,
    private file: string | undefined,
  ) {
    this.lasting = new Set(registry.entries.map(({ record }) => record.id));
    const load = registry.load.bind(registry);
    registry.load = (exported, texts) => {
      load(exported, texts);
      this.loads.set(exported, texts);
      for (const text of texts) this.loaded.add(text);
    };
  }

  startFile({ filepath, config }: Worker, graph: ModuleGraph): void {
    if (filepath === this.file) return;
    this.file = filepath;
    for (const text of this.loaded) {
      const id = this.ids.get(text) ?? (JSON.parse(text) as SheetRecord).id;
      this.ids.set(text, id);
      if (!this.lasting.has(id)) this.registry.remove(id);
    }
    this.loaded.clear();
    this.replayed.clear();
    for (const setupFile of config.setupFiles) this.replay(graph.get(setupFile), graph);
    for (const node of graph.values()) {
      const { importers } = node;
      if (!importers || this.watched.has(importers)) continue;
      this.watched.add(importers);
      const add = importers.add.bind(importers);
      importers.add = (importer) => {
        this.replay(node, graph);
        return add(importer);
      };
    }
  }

  /** Loads the sheets that evaluating a module did, in the same order. */
  private replay(node: ModuleNode | undefined, graph: ModuleGraph): void {
    if (!node?.exports || this.replayed.has(node)) return;
    this.replayed.add(node);
    for (const id of node.imports ?? []) this.replay(graph.get(id), graph);
    for (const name of ['default', 'classes'] as const) {
      const exported = exportOf(node, name);
      const texts = exported && this.loads.get(exported);
      if (texts) this.registry.load(exported, texts);
    }
  }
}

function exportOf({ exports }: ModuleNode, name: 'default' | 'classes'): object | undefined {
  try {
    return exports?.[name];
  } catch {
    // A mock throws for a name that it lacks, and a module that is still loading may too.
    return undefined;
  }
}
