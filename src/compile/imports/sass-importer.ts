import { dirname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type * as Sass from 'sass';
import type { Compilation } from '../compilation.js';
import { projectPath, trackPackage } from '../project-path.js';
import { readSource } from '../source-text.js';
import { ImportResolver, isRemote } from './import-resolver.js';

export function syntaxOf(path: string): Sass.Syntax {
  return /\.sass$/i.test(path) ? 'indented' : /\.css$/i.test(path) ? 'css' : 'scss';
}

/**
 * Sass reads any file that it finds by itself: as UTF-8 alone, at any size, and never from the archives of Yarn PnP
 * when it is `sass-embedded`. So this importer finds them all, by Sass's rules, and reads each like the entry.
 */
export class SassImporter {
  /** Why the last request found nothing. Sass's own message names no path. */
  lastMiss: string | undefined;
  private readonly resolver: ImportResolver;

  readonly hooks: Sass.Importer<'sync'> = {
    // Makes Sass say which file asks for such a URL.
    nonCanonicalScheme: 'pkg',
    canonicalize: (url, context) => {
      const found = this.find(url, context);
      return found ? pathToFileURL(found) : null;
    },
    load: (url) => {
      const file = fileURLToPath(url);
      const contents = this.compilation.budget.spend(readSource(file), file, 'sass');
      return { contents, syntax: syntaxOf(file), sourceMapUrl: url };
    },
  };

  constructor(
    private readonly entry: string,
    private readonly compilation: Compilation,
  ) {
    this.resolver = new ImportResolver(compilation.project, compilation.dependencies);
  }

  private find(url: string, { containingUrl, fromImport }: Sass.CanonicalizeContext): string | undefined {
    const { project, dependencies } = this.compilation;
    const kind = fromImport ? 'sass-import' : 'sass-use';
    // Sass first asks for the file beside the importing one. `#name` would be that file itself.
    if (url.startsWith('file:')) {
      const files = url.includes('#') ? [] : this.resolver.filesAt(fileURLToPath(url), kind);
      if (files.length <= 1) return files[0] && this.resolver.realPathOf(files[0]);
      const paths = files.map((file) => projectPath(project.root, file));
      throw new Error(`It's not clear which file to import. Found:\n  ${paths.join('\n  ')}`);
    }
    const folder = dirname(containingUrl?.protocol === 'file:' ? fileURLToPath(containingUrl) : this.entry);
    const request = url.replace(/^pkg:/, '~');
    this.lastMiss = undefined;
    if (isRemote(request)) return undefined;
    // Sass's own importer answers `pkg:`, but knows only `node_modules`.
    if (request !== url && !process.versions.pnp) {
      trackPackage(request.slice(1), folder, dependencies);
      return undefined;
    }
    const found = this.resolver.find(request, folder, kind);
    if (!found) this.lastMiss = this.resolver.describeFailure(request, folder);
    return found;
  }
}
