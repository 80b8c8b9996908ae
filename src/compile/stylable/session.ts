import { readFileSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import type * as Core from '@stylable/core';
import type { Compiled, Dependencies } from '../compiled.js';
import { fingerprintOf } from '../fingerprint.js';
import { aliasesOf } from '../imports/aliases.js';
import { MemoryBudget } from '../memory-budget.js';
import type { Project } from '../options.js';
import { loadCompiler } from '../load-compiler.js';
import { findUp, optionPath, probe, trackPackage } from '../project-path.js';
import { readSource } from '../source-text.js';
import { StylesheetError } from '../stylesheet-error.js';
import { requireUserModule } from '../user-module.js';
import { revealNames } from '../prototype-names.js';
import { disguiseClasses } from './class-disguise.js';
import { checkImportCycles } from './import-cycles.js';
import { packageNamespaces } from './namespaces.js';
import { shareResolvedSymbols } from './shared-symbols.js';
import { ComponentTypes } from './component-types.js';
import { FILE_SYSTEM, loadStylableConfig } from './config.js';
import { type StylableSheet, transformSheet } from './sheet.js';

/**
 * One Stylable instance and what it has compiled. Sharing one between imports is several times faster. It never reads a
 * file twice, so it must be replaced when one changes.
 */
export class StylableSession {
  private readonly stylable: Core.Stylable;
  private readonly types: ComponentTypes;
  private readonly sheets = new Map<string, StylableSheet>();
  /** What every sheet depends on: the compiler, the config and the JS mixins. */
  private readonly shared: Dependencies = new Set();
  /** What the imports of the sheets in a folder depend on, failed ones included. */
  private readonly importsByFolder = new Map<string, Dependencies>();
  private readonly fingerprints = new Map<string, string>();
  private readonly sources = new Map<string, string>();
  private readonly resolved: Map<string, string> | undefined;
  private hasDisguises = false;

  constructor(
    private readonly project: Project,
    firstFile: string,
  ) {
    const core = loadCompiler<typeof Core>(['@stylable/core'], firstFile, project.root, this.shared);
    const config = loadStylableConfig(project, this.shared);
    this.resolved = config.resolveModule ? undefined : new Map();
    const fileSystem = Object.assign(Object.create(FILE_SYSTEM) as typeof FILE_SYSTEM, {
      readFileSync: (file: string) => (file.endsWith('.css') ? this.read(file) : readFileSync(file, 'utf8')),
    });
    // An instance with no aliases, for its resolver: versions 5 and 6 have no other common way to make one.
    const { resolver } = new core.Stylable({ ...config, projectRoot: project.root, fileSystem });
    this.stylable = new core.Stylable({
      resolveNamespace: packageNamespaces(core, project.root),
      requireModule: (file) => requireUserModule(file, this.shared),
      ...config,
      projectRoot: project.root,
      fileSystem,
      resolverCache: new Map(),
      resolveModule: (folder, request) => this.resolveImport(folder, request, resolver),
    });
    shareResolvedSymbols(this.stylable);
    this.types = new ComponentTypes(this.stylable);
  }

  /** Undefined when a file has changed since this session read it. */
  compile(file: string, dependencies: Dependencies): Compiled | undefined {
    const entry = this.stylable.analyze(file);
    const imports = this.stylable.getDependencies(entry);
    const metas = [...imports.flatMap((each) => (each.kind === 'css' ? each.meta : [])), entry];
    for (const meta of metas) {
      if (!this.sheets.has(meta.source)) checkImportCycles(this.stylable, meta, this.project.root);
    }
    const sheets = metas.map((meta) => this.sheetOf(meta));

    const used = new Set([...this.shared, file, ...imports.map(({ resolvedPath }) => resolvedPath)]);
    for (const folder of new Set(metas.map(({ source }) => dirname(source))))
      for (const each of this.importsFrom(folder)) used.add(each);
    for (const each of used) dependencies.add(each);
    if (![...used].map((each) => this.isUnchanged(each)).every(Boolean)) return undefined;

    const faults = sheets.flatMap((sheet) => sheet.faults);
    const errors = new Set(faults.filter(({ isError }) => isError).map(({ text }) => text));
    if (errors.size > 0 && this.project.diagnostics !== 'loose') {
      throw new StylesheetError(
        `${[...errors].join('\n\n')}\n\nTo only warn of Stylable's errors, set diagnostics: 'loose'.`,
      );
    }
    const own = sheets.at(-1) as StylableSheet;
    return {
      records: sheets.map(({ record }) => record),
      exports: own.exports,
      warnings: [...new Set(faults.map(({ text }) => text))],
    };
  }

  private sheetOf(meta: Core.StylableMeta): StylableSheet {
    let sheet = this.sheets.get(meta.source);
    if (!sheet) {
      sheet = transformSheet(this.stylable, meta, this.types, this.project);
      if (this.hasDisguises) sheet = JSON.parse(revealNames(JSON.stringify(sheet))) as StylableSheet;
      this.sheets.set(meta.source, sheet);
    }
    return sheet;
  }

  /** Stylable asks again for each folder that imports a file. */
  private read(file: string): string {
    let source = this.sources.get(file);
    if (source === undefined) {
      this.isUnchanged(file);
      const written = new MemoryBudget().spend(readSource(file), file, 'stylable');
      source = disguiseClasses(written);
      this.hasDisguises ||= source !== written;
      this.sources.set(file, source);
    }
    return source;
  }

  private resolveImport(folder: string, request: string, resolver: Core.Stylable['resolver']): string {
    const tried = this.importsFrom(folder);
    const aliased = aliasesOf(request, this.project)
      .flatMap((target) => this.pathsOf(target))
      .find((path) => probe(path, tried));
    const manifest = trackPackage(request, folder, tried);
    try {
      // Many folders import one file, and only a resolver of the user's own might tell them apart.
      const target =
        aliased ??
        (request.startsWith('.') ? resolve(folder, request) : manifest && `${manifest} ${request}`);
      const found =
        (target && this.resolved?.get(target)) || resolver.resolvePath(folder, aliased ?? request);
      if (target) this.resolved?.set(target, found);
      // Stylable does not list a file that it could not parse or load.
      tried.add(found);
      return found;
    } catch (error) {
      // A result with `diagnostics: 'loose'` depends on the absence of a missing file.
      const missing = manifest
        ? join(manifest, request.startsWith('@') ? '../../..' : '../..', request)
        : resolve(folder, request);
      tried.add(missing).add(dirname(missing));
      throw error;
    }
  }

  /** A mapper may give a path within `modulePaths`. */
  private pathsOf(target: string): string[] {
    const { root, loadPaths = [] } = this.project;
    return isAbsolute(target) ? [target] : loadPaths.map((path) => resolve(optionPath(root, path), target));
  }

  private importsFrom(folder: string): Dependencies {
    let tried = this.importsByFolder.get(folder);
    if (!tried) {
      tried = new Set();
      // The default namespace is made from the package's name and version.
      findUp(folder, ['package.json'], tried);
      this.importsByFolder.set(folder, tried);
    }
    return tried;
  }

  private isUnchanged(file: string): boolean {
    const fingerprint = fingerprintOf(file);
    if (!this.fingerprints.has(file)) this.fingerprints.set(file, fingerprint);
    return this.fingerprints.get(file) === fingerprint;
  }
}
