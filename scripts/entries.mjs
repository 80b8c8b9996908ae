/** Entries that run inside tests, in Node or a browser. All that they use is bundled, to load few files. */
export const PORTABLE_ENTRIES = {
  index: 'index',
  setup: 'runners/setup',
  dom: 'runners/dom',
  register: 'runners/register',
  'before-imports': 'runners/jest/before-imports',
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
