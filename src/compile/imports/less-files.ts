import { resolve } from 'node:path';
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

export type FileManagerClass = new () => {
  loadFileSync(request: string, folder: string, loading: Loading, ...rest: unknown[]): Loaded;
  tryAppendExtension(path: string, extension: string): string;
};

const SCRIPT = /\.(?:[cm]?js|json)$/;

/** A Less plugin that leaves the search to Less, as less-loader does, and answers for aliases and packages after it. */
export function projectFilesPlugin(FileManager: FileManagerClass, compilation: Compilation): object {
  const { project, dependencies, budget } = compilation;
  const resolver = new ImportResolver(project, dependencies);

  class ProjectFiles extends FileManager {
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
      return { filename: found, contents: budget.spend(readSource(found), found, 'less') };
    }
  }
  return {
    install: (_: unknown, plugins: { addFileManager(manager: object): void }) =>
      plugins.addFileManager(new ProjectFiles()),
  };
}
