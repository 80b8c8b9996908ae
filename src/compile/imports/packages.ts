import fs from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute } from 'node:path';
import type { ResolveContext, Resolver } from 'enhanced-resolve';
import type { Dependencies } from '../compiled.js';
import { trackPackage } from '../project-path.js';
import type { ImportKind } from './spellings.js';

const SASS = { field: 'sass', extensions: ['.sass', '.scss', '.css'] };
/** As css-loader, less-loader and sass-loader set up webpack's resolver. */
const SETTINGS = {
  css: { field: 'css', extensions: ['.css'], mainFiles: ['index'] },
  less: { field: 'less', extensions: ['.less', '.css'], mainFiles: ['index'] },
  'sass-use': { ...SASS, mainFiles: ['_index', 'index'] },
  'sass-import': { ...SASS, mainFiles: ['_index.import', '_index', 'index.import', 'index'] },
};

const resolvers = new Map<string, Resolver>();

export interface PackageSearch {
  readonly folder: string;
  readonly kind: ImportKind;
  readonly moduleDirectories?: readonly string[];
}

/** Finds a stylesheet in a package, or through the manifest of a folder that `request` gives the path of. */
export function findInPackages(
  request: string,
  search: PackageSearch,
  dependencies: Dependencies,
): string | undefined {
  const { folder, kind } = search;
  trackPackage(request, folder, dependencies);
  const resolver = resolverFor(search);
  const read = new Set<string>();
  const context: ResolveContext = { fileDependencies: read, missingDependencies: read };
  let found: string | undefined;
  for (const spelling of requestsFor(request, kind)) {
    // The file system is synchronous, so the callback has run on return. The caller reports a miss.
    resolver.resolve({}, folder, spelling, context, (_error, _text, result) => {
      found = result?.path || undefined;
    });
    if (found) break;
  }
  // The resolver also reports each folder on its way. Those would tie the result to unrelated files.
  for (const path of read) if (/\.(?:json|css|less|s[ac]ss)$/i.test(path)) dependencies.add(path);
  return found;
}

function requestsFor(request: string, kind: ImportKind): string[] {
  const isWholePackage = !isAbsolute(request) && /^(?:@[^/]+\/)?[^/]+\/?$/.test(request);
  if (!kind.startsWith('sass') || isWholePackage) return [request];
  const importOnly = kind === 'sass-import' ? [request.replace(/(?:\.s[ac]ss)?$/, '.import$&')] : [];
  return [...importOnly, request].flatMap((each) => [each.replace(/\/(?=[^/]+$)/, '/_'), each]);
}

function resolverFor({ kind, moduleDirectories = ['node_modules'] }: PackageSearch): Resolver {
  const key = JSON.stringify([kind, moduleDirectories]);
  let resolver = resolvers.get(key);
  if (!resolver) {
    // Loaded on demand, as most stylesheets import no package.
    const library = createRequire(import.meta.url)('enhanced-resolve') as typeof import('enhanced-resolve');
    const { field, extensions, mainFiles } = SETTINGS[kind];
    resolver = library.ResolverFactory.createResolver({
      fileSystem: fs as never,
      useSyncFileSystemCalls: true,
      modules: [...moduleDirectories],
      extensions,
      mainFiles,
      conditionNames: [field, 'style', 'import', 'require'],
      mainFields: [field, 'style', 'main'],
      restrictions: [/(?<!\.(?:[cm]?[jt]sx?|json|node))$/i],
    });
    resolvers.set(key, resolver);
  }
  return resolver;
}
