/** Entries that run inside tests, in Node or a browser. All that they use is bundled, to load few files. */
export const PORTABLE_ENTRIES = {
  index: 'index',
  setup: 'runners/setup',
  dom: 'runners/dom',
  register: 'runners/register',
  serializer: 'runners/serializer',
  'styled-components': 'extras/styled-components/index',
  'coverage-collector': 'reports/coverage/collect/collector',
  layout: 'extras/layout/index',
};

/** Entries that need Node. The package's `dependencies` stay outside their bundles. */
export const NODE_ENTRIES = {
  transform: 'runners/transform',
  jest: 'runners/jest',
  'jest-preset': 'runners/jest-preset',
  vite: 'runners/vite',
  rstest: 'runners/rstest',
  sheet: 'extras/stylesheet-tests/index',
  ssr: 'extras/ssr/index',
  reporter: 'reports/book/reporter',
  coverage: 'reports/coverage/reporter',
  cli: 'reports/cli/main',
  'postcss-worker': 'compile/postcss/worker',
};

/** Each starts a chunk of its own, which CommonJS loads at its first use. Many test files need only some of them. */
export const PORTABLE_SPLIT_POINTS = [
  'src/matchers/matchers.ts',
  'src/matchers/to-match-diff-snapshot.ts',
  'src/dom/computed-declaration.ts',
  'src/engine/cascade/browser/default-rules.ts',
  'src/engine/css/default-sheets.ts',
  'src/engine/tree/html.ts',
  '@csstools/css-color-parser',
  '@csstools/css-tokenizer',
  'src/engine/css/parse-syntax.ts',
  'src/engine/css/parse-any-selector.ts',
  'src/engine/css/selector-validity.ts',
  'src/engine/css/shorthands/expand.ts',
  'src/engine/css/properties.ts',
];

/** A run with a warm cache checks the options and compiles nothing, and most projects need one compiler alone. */
export const NODE_SPLIT_POINTS = [
  'src/compile/options.ts',
  'src/compile/stylable/compile-stylable.ts',
  'src/engine/css/parse-any-selector.ts',
  'src/engine/css/selector-validity.ts',
];
