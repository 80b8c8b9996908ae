import type { JestConfig } from './config.js';
import { EXTENSIONS, exceptStylesheets, OWN_FILES, STYLESHEET } from './patterns.js';

const DEFAULT_EXTENSIONS = ['js', 'mjs', 'cjs', 'jsx', 'ts', 'mts', 'cts', 'tsx', 'json', 'node'];
const PACKAGES = '/node_modules/';

/**
 * The settings that say what Jest does with which file, for the preset and for `withStylesnap`.
 * `hooks` is the module that serves as the resolver and the dependency extractor.
 */
export function fileSettings(config: JestConfig, hooks: string): JestConfig {
  const {
    transformIgnorePatterns = [PACKAGES, String.raw`\.pnp\.[^\\/]+$`],
    coveragePathIgnorePatterns = [PACKAGES],
    testPathIgnorePatterns = [PACKAGES],
    unmockedModulePathPatterns = [],
    moduleFileExtensions = DEFAULT_EXTENSIONS,
  } = config;
  const resolver = config.resolver ?? hooks;
  const plus = (list: readonly string[], ...more: string[]): string[] => [...new Set([...list, ...more])];
  return {
    transformIgnorePatterns: plus([...transformIgnorePatterns, OWN_FILES].map(exceptStylesheets)),
    coveragePathIgnorePatterns: plus(coveragePathIgnorePatterns, STYLESHEET, OWN_FILES),
    unmockedModulePathPatterns: plus(unmockedModulePathPatterns, STYLESHEET, OWN_FILES),
    dependencyExtractor: config.dependencyExtractor ?? hooks,
    // Watch mode and `--findRelatedTests` see only files with these extensions. But Jest also tries them on
    // each import, and under another resolver `./theme` would then find `theme.css` before `theme/index.js`.
    ...(resolver === hooks || resolver === 'stylesnap/jest-preset'
      ? {
          resolver,
          moduleFileExtensions: plus(moduleFileExtensions, ...EXTENSIONS),
          testPathIgnorePatterns: plus(testPathIgnorePatterns, STYLESHEET),
        }
      : {}),
  };
}
