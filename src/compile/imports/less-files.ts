import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Compilation } from '../compilation.js';
import { trackPackage } from '../project-path.js';
import { readSource } from '../source-text.js';
import { ImportResolver, isRemote } from './import-resolver.js';

interface Loading {
  /** Set for an `@import` and a `@plugin`. Functions such as `image-width()` and `data-uri()` give none. */
  readonly ext?: string;
  readonly rawBuffer?: boolean;
  readonly paths?: readonly string[];
}

type Loaded = { readonly filename: string; readonly contents: unknown } | { readonly filename?: undefined };

type FileManagerClass = new () => {
  loadFileSync(request: string, folder: string, loading: Loading, ...rest: unknown[]): Loaded;
  tryAppendExtension(path: string, extension: string): string;
};

interface ImportNode {
  readonly css?: boolean;
  /** A string, or a `url()` around one. */
  readonly path: { value: string | { value: string } };
  fileInfo(): { readonly currentDirectory: string };
}

/** What a plugin gets of Less. */
export interface LessApi {
  readonly FileManager: FileManagerClass;
  readonly visitors: { readonly Visitor: new (methods: object) => { visit(root: unknown): unknown } };
}

const SCRIPT = /\.(?:[cm]?js|json)$/;

/**
 * A Less plugin that leaves the search to Less, as less-loader does, and answers for aliases and packages after it.
 * Less would lose an error from reading a file, so those go into `faults`.
 */
export function projectFilesPlugin(less: LessApi, compilation: Compilation, faults: unknown[]): object {
  const { project, dependencies, budget } = compilation;
  const resolver = new ImportResolver(project, dependencies);

  class ProjectFiles extends less.FileManager {
    override loadFileSync(request: string, folder: string, loading: Loading, ...rest: unknown[]): Loaded {
      const { ext, paths = [] } = loading;
      const isStylesheet = ext !== '.js' && !loading.rawBuffer;
      if (ext === '.less' && isRemote(request)) return { filename: request, contents: '' };
      for (const base of [folder, ...paths])
        dependencies.add(resolve(base, ext ? this.tryAppendExtension(request, ext) : request));
      trackPackage(request, folder, dependencies);

      const own = super.loadFileSync(request, folder, loading, ...rest).filename;
      // Less asks Node for a package, and gets its script.
      const found =
        own && !(isStylesheet && SCRIPT.test(own))
          ? resolver.realPathOf(own)
          : resolver.find(request, folder, 'less');
      if (!found) return { type: 'File', message: resolver.describeFailure(request, folder) } as Loaded;
      if (!isStylesheet || !ext) return super.loadFileSync(found, folder, loading, ...rest);
      try {
        return { filename: found, contents: budget.spend(readSource(found), found, 'less') };
      } catch (fault) {
        faults.push(fault);
        return { filename: found, contents: '' };
      }
    }
  }

  // Less copies the import of a CSS file into its output, where nothing says which partial it is relative to.
  const visitImport = (node: ImportNode): void => {
    const text = typeof node.path.value === 'string' ? (node.path as { value: string }) : node.path.value;
    if (!node.css || typeof text.value !== 'string' || isRemote(text.value)) return;
    const found = resolver.find(text.value, node.fileInfo().currentDirectory, 'css');
    if (found)
      text.value = pathToFileURL(found).href.replace(
        /['()@]/g,
        (mark) => `%${mark.charCodeAt(0).toString(16)}`,
      );
  };
  const visitor = {
    isPreEvalVisitor: true,
    run: (root: unknown) => new less.visitors.Visitor({ visitImport }).visit(root),
  };
  return {
    install(_: unknown, plugins: Record<'addFileManager' | 'addVisitor', (added: object) => void>): void {
      plugins.addFileManager(new ProjectFiles());
      plugins.addVisitor(visitor);
    },
  };
}
