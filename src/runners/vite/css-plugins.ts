import { resolve } from 'node:path';
import type { Compiled } from '../../compile/compiled.js';
import { vitestNames } from '../../compile/css-modules.js';
import { revealNames } from '../../compile/prototype-names.js';
import { languageOf, MemoryBudget } from '../../compile/memory-budget.js';
import { projectPath } from '../../compile/project-path.js';
import { sourceFromRunner } from '../../compile/source-text.js';
import { isStylable } from '../../compile/stylable/compile-stylable.js';
import { AS_MODULE, type ComposedModule, composedModuleLoader } from './composed-modules.js';
import { guardModule, revealModule } from './guard-module.js';
import { isModuleId, stylesheetFileOf } from './module-id.js';
import { namesOfModules } from './module-names.js';
import type { ModulesConfig, Plugin, ResolvedConfig, TransformContext } from './plugin-types.js';
import { preprocess } from './preprocess.js';
import type { TestRun } from './test-run.js';
import { recordsOf } from './vite-records.js';
import { NAMES_A_FILE } from './written-urls.js';

/** Lets Vite compile CSS, Sass and Less, and puts what it made into `compiled`. */
export function cssPlugins(run: TestRun, compiled: Map<string, Compiled>): Plugin[] {
  const sources = new Map<string, string>();
  const moduleExports = new Map<string, Record<string, string>>();
  const composed = new Map<string, ComposedModule>();
  const fileOf = (id: string): string | undefined => {
    const file = stylesheetFileOf(id);
    return file && !isStylable(file) && !run.isExcluded(id) ? file : undefined;
  };

  const before = {
    name: 'stylesnap:css-source',
    enforce: 'pre',
    transform(text: string, id: string) {
      const file = fileOf(id);
      if (!file) return undefined;
      // With a query, the text may be one block of a component's file.
      const written = id === file ? sourceFromRunner(text, file) : text;
      new MemoryBudget().spend(written, file, languageOf(file));
      const source = isModuleId(id) ? guardModule(written, file) : written;
      sources.set(id, source);
      return source === text ? undefined : { code: source, map: null };
    },
  };
  const after = {
    name: 'stylesnap:css',
    configResolved(config: ResolvedConfig): void {
      if (config.css.modules === false) return;
      const modules: ModulesConfig = config.css.modules ?? {};
      const { getJSON } = modules;
      const generateScopedName = run.isNonScoped
        ? (name: string, id: string) => vitestNames(projectPath(config.root, id))(name)
        : modules.generateScopedName;
      config.css.modules = {
        Loader: composedModuleLoader(config, composed),
        ...modules,
        ...(typeof generateScopedName === 'function' && {
          generateScopedName: (name: string, id: string, css: string) =>
            generateScopedName(name, id.replace(`?${AS_MODULE}`, ''), css),
        }),
        getJSON(file, exported, output) {
          moduleExports.set(resolve(file), exported);
          getJSON?.(file, exported, output);
        },
      };
    },
    transform: {
      async handler(this: TransformContext, code: string, id: string): Promise<void> {
        const file = fileOf(id);
        if (!file) return;
        const map = this.getCombinedSourcemap();
        const source = sources.get(id) ?? code;
        // Lightning CSS has no hook that gives a module's exports.
        const hidesExports = isModuleId(id) && run.config.css.transformer === 'lightningcss';
        const written =
          NAMES_A_FILE.test(code) || hidesExports || run.isPickingTests
            ? await preprocess(source, id, run.config)
            : undefined;
        const modules = written?.modules ?? moduleExports.get(resolve(id));
        const bundledNames = hidesExports ? await namesOfModules(written?.deps ?? [], run.config) : [];
        const context = { project: run.project, composed, dependencies: new Set<string>() };
        const output = revealModule({
          code,
          map,
          source: revealNames(source),
          modules,
          written: written && revealModule(written),
          bundledNames,
          deps: written?.deps,
        });
        const records = recordsOf(output, resolve(file), context);
        run.track(file, context.dependencies, this);
        const query = id.slice(file.length);
        compiled.set(id, {
          records: records.map((record) =>
            record === records.at(-1) ? { ...record, id: record.id + query } : record,
          ),
          exports: { kind: modules ? 'module' : 'plain', values: output.modules ?? {} },
          warnings: [],
        });
      },
    },
  };
  return [before, after];
}
