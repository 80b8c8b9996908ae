import { isStylesheet } from './patterns.js';
import { styleRequestsOf } from './style-requests.js';

/** A hash of this package's source, set by the build. */
declare const STYLESNAP_BUILD: string;

interface ResolverOptions {
  readonly extensions?: readonly string[];
  defaultResolver(this: void, request: string, options: ResolverOptions): string;
}

/** What Jest asks of a `dependencyExtractor` and of a `resolver`. */
interface FileHooks {
  extract(code: string, file: string, defaultExtract: (code: string) => Set<string>): Set<string>;
  getCacheKey(): string;
  sync(request: string, options: ResolverOptions): string;
}

export const fileHooks: FileHooks = {
  extract: (code, file, defaultExtract) =>
    isStylesheet(file) ? styleRequestsOf(code, file) : defaultExtract(code),
  getCacheKey: () => STYLESNAP_BUILD,
  // Jest watches only the extensions that it also tries on an import. With those of stylesheets among them, `./theme`
  // would find `theme.css` before `theme/index.js`.
  sync(request, options) {
    const { defaultResolver, extensions } = options;
    const found = defaultResolver(request, options);
    if (!isStylesheet(found) || isStylesheet(request)) return found;
    try {
      return defaultResolver(request, {
        ...options,
        extensions: extensions?.filter((each) => !isStylesheet(each)),
      });
    } catch {
      return found;
    }
  },
};
