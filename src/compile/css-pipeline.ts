import { dirname } from 'node:path';
import { CssSyntaxError, type Node, type Root } from 'postcss';
import { ownEntry } from '../engine/input/own-entry.js';
import type { SheetRecord } from '../engine/sheets/record.js';
import { buildRecord, printTraced } from './build-record.js';
import type { Compilation } from './compilation.js';
import type { Compiled, Dependencies } from './compiled.js';
import { findCssImports } from './css-imports.js';
import { applyConvention, cycleFault, linkImports, missingExportFault, scopeModule } from './css-modules.js';
import { ImportResolver } from './imports/import-resolver.js';
import { compileLess } from './less.js';
import { localClassesOf } from './local-classes.js';
import { languageOf, MemoryBudget } from './memory-budget.js';
import type { Project } from './options.js';
import { parseCss } from './parse-css.js';
import { projectPath } from './project-path.js';
import { applyProjectPostcss } from './postcss/project-postcss.js';
import { compileSass } from './sass.js';
import { type TracedCss, untraced } from './source-map.js';
import { readSource } from './source-text.js';
import { isOverLimit, limitFault, type Place, StylesheetError } from './stylesheet-error.js';

const DEEPEST_IMPORT = 200;
// Conditions multiply along a chain of imports, and each combination is a sheet of its own.
const MOST_FORMS_OF_A_FILE = 100;

/** One way in which a file is used. `@import "a.css"` and `@import "a.css" print` are two forms, and two sheets. */
interface SheetForm {
  readonly file: string;
  readonly isModule: boolean;
  /** The at-rules that an `@import` put around the sheet. */
  readonly wrappers: readonly string[];
}

/** Compiles CSS, Sass or Less, as a CSS Module or not, along with the sheets that it imports. */
export class CssPipeline {
  private readonly records: SheetRecord[] = [];
  private readonly finished = new Map<string, Readonly<Record<string, string>>>();
  private readonly formCounts = new Map<string, number>();
  private readonly importChain: string[] = [];
  private readonly resolver: ImportResolver;
  private readonly compilation: Compilation;

  constructor(
    private readonly project: Project,
    dependencies: Dependencies,
  ) {
    this.compilation = { project, dependencies, budget: new MemoryBudget() };
    this.resolver = new ImportResolver(project, dependencies);
  }

  compile(source: string, file: string): Compiled {
    const isModule = this.isModule(file);
    const exported = this.visit({ file, isModule, wrappers: [] }, source);
    const values = applyConvention(exported, this.project.modules?.localsConvention);
    return { records: this.records, exports: { kind: isModule ? 'module' : 'plain', values }, warnings: [] };
  }

  private isModule(file: string): boolean {
    const { auto } = this.project.modules ?? {};
    if (auto === undefined) return /\.modules?\.\w+$/i.test(file);
    if (typeof auto === 'boolean') return auto && !/[\\/]node_modules[\\/]/.test(file);
    return new RegExp(auto).test(file.replaceAll('\\', '/'));
  }

  private visit(visit: SheetForm, source?: string): Readonly<Record<string, string>> {
    const { file, isModule, wrappers } = visit;
    const id = [
      projectPath(this.project.root, file),
      ...(isModule === this.isModule(file) ? [] : ['as module']),
      ...wrappers,
    ].join(' ');
    const known = this.finished.get(id);
    if (known) return known;
    this.checkLimits(file);
    this.importChain.push(file);
    let input: TracedCss | undefined;
    try {
      input = this.preprocess(source ?? readSource(file), file);
      const { record, exported } = this.link(input, visit);
      this.records.push({ ...record, id });
      this.finished.set(id, exported);
      return exported;
    } catch (error) {
      if (isOverLimit(error)) throw limitFault(error, file);
      if (!(error instanceof CssSyntaxError)) throw error;
      throw StylesheetError.at(
        (error.line && input?.trace(error.line, error.column ?? 1)) || { file },
        error.reason,
      );
    } finally {
      this.importChain.pop();
    }
  }

  private checkLimits(file: string): void {
    const forms = (this.formCounts.get(file) ?? 0) + 1;
    this.formCounts.set(file, forms);
    const refuse = (reason: string): StylesheetError =>
      StylesheetError.at({ file: this.importChain[0] ?? file }, `${reason} Shorten the chain of imports.`);
    const path = projectPath(this.project.root, file);
    if (this.importChain.length > DEEPEST_IMPORT)
      throw refuse(`It reaches ${path} through more than ${DEEPEST_IMPORT} files.`);
    if (forms > MOST_FORMS_OF_A_FILE)
      throw refuse(`It imports ${path} under more than ${MOST_FORMS_OF_A_FILE} sets of conditions.`);
  }

  private preprocess(source: string, file: string): TracedCss {
    const { compilation } = this;
    const { budget } = compilation;
    const language = languageOf(file);
    budget.spend(source, file, language);
    if (language === 'css') return applyProjectPostcss(untraced(source, file), file, compilation);
    const compiled = (language === 'sass' ? compileSass : compileLess)(source, file, compilation);
    budget.spend(compiled.css, file, 'css');
    return applyProjectPostcss(compiled, file, compilation);
  }

  private link(
    input: TracedCss,
    visit: SheetForm,
  ): { record: SheetRecord; exported: Readonly<Record<string, string>> } {
    const { file, isModule, wrappers } = visit;
    const root = parseCss(input.css, file);
    const placeOf = ({ source }: Node): Place | undefined =>
      source?.start && input.trace(source.start.line, source.start.column);
    this.followImports(root, visit, placeOf);

    const readExport = (request: string, name: string): string =>
      this.readExport(request, name, file, () => {
        const lines = input.css.slice(0, Math.max(0, input.css.indexOf(request)) + 1).split('\n');
        return input.trace(lines.length, (lines.at(-1) ?? '').search(/\S/) + 1) ?? { file };
      });
    const scoped = isModule ? scopeModule(root, projectPath(this.project.root, file), readExport) : undefined;
    const exported = scoped?.values ?? linkImports(root, readExport);
    const { css, trace } = printTraced(root, placeOf);
    // The opening at-rules share one line of their own, so that the sheet's columns stay as they are.
    const wrapped: TracedCss = {
      css: `${wrappers.map((wrapper) => `${wrapper} {`).join(' ')}\n${css}\n${'}'.repeat(wrappers.length)}`,
      trace: (line, column) => trace(line - 1, column),
    };
    const record = buildRecord(wrappers.length > 0 ? wrapped : { css, trace }, file, this.project);
    return {
      exported,
      record: scoped
        ? { ...record, names: scoped.names, locals: localClassesOf(scoped.names, exported) }
        : record,
    };
  }

  private followImports(
    root: Root,
    { file, wrappers }: SheetForm,
    placeOf: (node: Node) => Place | undefined,
  ): void {
    for (const { request, wrappers: own, node } of findCssImports(root)) {
      const place = placeOf(node) ?? { file };
      // Sass copies the import of a CSS file out of a partial. webpack reads it from the entry, Vite from the partial.
      const imported = this.find(request, [file, place.file], () => place);
      // `@layer a, b;` may stand before an import, and must then rank the layers before it does.
      const layers = root.nodes
        .slice(0, root.index(node))
        .filter((each) => each.type === 'atrule' && each.name === 'layer');
      if (layers.length > 0) {
        const css = wrappers.reduceRight(
          (inner, wrapper) => `${wrapper} { ${inner} }`,
          layers.map((each) => `${each.toString()};`).join('\n'),
        );
        this.records.push({
          ...buildRecord(untraced(css, file), file, this.project),
          id: `${projectPath(this.project.root, file)} ${css}`,
        });
      }
      node.remove();
      // A browser skips an import that leads back to a sheet that is loading.
      if (this.importChain.includes(imported)) continue;
      this.visit({ file: imported, isModule: this.isModule(imported), wrappers: [...wrappers, ...own] });
    }
  }

  private readExport(request: string, name: string, file: string, place: () => Place): string {
    const other = this.find(request, [file], place);
    if (this.importChain.includes(other))
      throw StylesheetError.at(place(), cycleFault(this.importChain, other, this.project.root));
    const exported = this.visit({ file: other, isModule: true, wrappers: [] });
    const value = ownEntry(exported, name);
    if (value !== undefined) return value;
    throw StylesheetError.at(place(), missingExportFault(request, name, Object.keys(exported)));
  }

  private find(request: string, importers: readonly [string, ...string[]], place: () => Place): string {
    for (const importer of importers) {
      const found = this.resolver.find(request, dirname(importer), 'css');
      if (found) return found;
    }
    throw StylesheetError.at(place(), this.resolver.describeFailure(request, dirname(importers[0])));
  }
}
