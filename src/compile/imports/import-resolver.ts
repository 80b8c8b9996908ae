import { realpathSync } from 'node:fs';
import { isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Dependencies } from '../compiled.js';
import type { Project } from '../options.js';
import { isFile, optionPath, projectPath } from '../project-path.js';
import { aliasesOf } from './aliases.js';
import { findInPackages } from './packages.js';
import { type ImportKind, spellingsOf } from './spellings.js';

/** Finds what a stylesheet imports, in a bundler's order: beside it, by alias, in packages, in the load paths. */
export class ImportResolver {
  constructor(
    private readonly project: Project,
    private readonly dependencies: Dependencies,
  ) {}

  find(written: string, folder: string, kind: ImportKind): string | undefined {
    for (const request of readingsOf(written)) {
      const found = this.search(request, folder, kind);
      if (found) return this.realPathOf(found);
    }
    return undefined;
  }

  /** The files that a path stands for. Sass can find several, and then refuses to choose. */
  filesAt(path: string, kind: ImportKind): string[] {
    for (const step of spellingsOf(path, kind)) {
      for (const file of step) this.dependencies.add(file);
      const found = step.filter(isFile);
      if (found.length > 0) return found;
    }
    return [];
  }

  realPathOf(found: string): string {
    const file = realpathSync(found);
    this.dependencies.add(file);
    return file;
  }

  describeFailure(request: string, folder: string): string {
    const tried = this.placesFor(request, folder).map((place) =>
      isAbsolute(place) ? projectPath(this.project.root, place) : `node_modules/${place}`,
    );
    return (
      `Cannot find "${request}". Tried:\n  ${tried.join('\n  ')}\n` +
      'If your bundler finds it, give stylesnap the same `alias` or `loadPaths`.'
    );
  }

  private search(request: string, folder: string, kind: ImportKind): string | undefined {
    const { moduleDirectories } = this.project;
    for (const place of this.placesFor(request, folder)) {
      const isPackage = !isAbsolute(place) || this.hasManifest(place);
      const found =
        (isAbsolute(place) ? this.filesAt(place, kind)[0] : undefined) ??
        (isPackage
          ? findInPackages(place, { folder, kind, moduleDirectories }, this.dependencies)
          : undefined);
      if (found) return found;
    }
    return undefined;
  }

  private hasManifest(folder: string): boolean {
    const manifest = join(folder, 'package.json');
    this.dependencies.add(manifest);
    return isFile(manifest);
  }

  /** Each place is a path, or a request for a package. */
  private placesFor(request: string, folder: string): string[] {
    const { root, loadPaths = [] } = this.project;
    const inLoadPaths = (name: string): string[] =>
      loadPaths.map((path) => resolve(optionPath(root, path), name));
    const asModule = (name: string): string[] =>
      isAbsolute(name) || /^\.\.?(?:\/|$)/.test(name) ? inLoadPaths(name) : [name, ...inLoadPaths(name)];
    const places = [
      ...(request.startsWith('~') ? [] : [resolve(folder, request)]),
      ...(request.startsWith('/') ? [join(root, request), join(root, 'public', request)] : []),
      ...aliasesOf(request, this.project).flatMap((target) =>
        target.startsWith('.')
          ? [resolve(folder, target), resolve(root, target)]
          : [target, ...asModule(target)],
      ),
      // webpack drops the tilde from a path within a package, and then prefers a folder of that name.
      ...(/^~(?:@[^/]+\/)?[^/@]+\/./.test(request) ? [resolve(folder, request.slice(1))] : []),
      ...asModule(request.replace(/^~/, '')),
    ];
    return [...new Set(places)];
  }
}

/** A request is a URL, so it may have a query and escapes. But a file's name may also hold `?`, `#` or `%`. */
function readingsOf(written: string): Set<string> {
  const path = written.replace(/(?<=.)[?#].*/s, '');
  try {
    return new Set(/^file:/i.test(path) ? [fileURLToPath(path)] : [written, path, decodeURIComponent(path)]);
  } catch {
    return new Set([written, path]);
  }
}

/** An address on the web, which no test fetches. A Windows drive is no scheme. */
export function isRemote(request: string): boolean {
  return /^(?:(?!file:)[a-z][\w+.-]+:|\/\/)/i.test(request);
}
