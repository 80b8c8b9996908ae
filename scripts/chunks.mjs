// The chunks of each bundle. A chunk takes the files that it names, and all that those import and no earlier chunk has
// taken. CommonJS loads a chunk at its first use, so what few test files need stands apart.

export const PORTABLE_CHUNKS = {
  'check-keys': ['input/check-keys.ts'],
  startup: [
    'registry/registry.ts',
    'watch/inserted-rules.ts',
    'css/chosen-device.ts',
    'tree/real-browser.ts',
    'input/is-mock.ts',
    'snapshot/options.ts',
    'snapshot/plugins.ts',
    'snapshot/stored-snapshot.ts',
    'snapshot/styles-of.ts',
    'snapshot/bare-text.ts',
  ],
  tokenizer: ['@csstools/css-tokenizer/'],
  'color-names': ['@csstools/color-helpers/'],
  'color-parser': ['@csstools/css-color-parser/', '@csstools/css-calc/'],
  'html-parser': ['/parse5/'],
  'pretty-format': ['/pretty-format/', '@jest/diff-sequences/'],
  properties: ['css/properties.json'],
  basics: [
    'input/limits.ts',
    'input/own-entry.ts',
    'css/properties.ts',
    'css/queried-properties.ts',
    'css/logical-properties.ts',
    'css/selector-validity.ts',
    'css/identifier.ts',
    'css/stylesheet.ts',
    'css/syntax-node.ts',
    'css/truth.ts',
    'css/unevaluable-error.ts',
    'tree/dom.ts',
    'sheets/sheet.ts',
    'cascade/patched-tree.ts',
    'cascade/usage.ts',
  ],
  syntax: ['css/parse-syntax.ts'],
  'selector-parser': ['css/parse-any-selector.ts'],
  grammar: ['css/shorthands/expand.ts'],
  values: ['css/same-value.ts', 'css/variables.ts', 'css/media-quantity.ts', 'css/shorthands/compose.ts'],
  'source-names': ['names/libraries/stylable-records.ts', 'names/imported-sheet.ts'],
  libraries: ['names/library-names.ts'],
  rules: [
    'css/device.ts',
    'cascade/matched-rules.ts',
    'cascade/candidate.ts',
    'cascade/setters.ts',
    'cascade/precedence.ts',
  ],
  conditions: ['cascade/on-device.ts', 'cascade/named-conditions.ts', 'cascade/hover-media.ts'],
  'default-sheets': ['css/default-sheets.ts'],
  computed: ['cascade/computed-style.ts', 'cascade/absolute-style.ts', 'cascade/container-query.ts'],
  cascade: ['cascade/cascade.ts'],
  'default-styles': ['cascade/browser/default-rules.ts'],
  'stand-ins': ['dom/winning-style.ts', 'dom/blank-document.ts'],
  dom: ['dom/computed-declaration.ts'],
  trees: ['tree/read-tree.ts'],
  matchers: [
    'modifier/tree-changes.ts',
    'modifier/modifier-error.ts',
    'matchers/receiver.ts',
    'matchers/expectation.ts',
    'matchers/property-name.ts',
    'matchers/modifier-text.ts',
  ],
  modifiers: ['modifier/modifier-applier.ts', 'modifier/walk.ts', 'modifier/surround.ts'],
  'modified-element': ['modifier/modified-element.ts'],
  explain: ['matchers/explain/'],
  'css-style': ['matchers/to-have-css-style.ts'],
  'style-rule': ['matchers/to-have-style-rule.ts'],
  printer: ['snapshot/compose.ts'],
  serializer: ['snapshot/serializer.ts'],
  diff: ['matchers/to-match-diff-snapshot.ts'],
};

/** A run with a warm cache checks the options and compiles nothing, and most projects need one compiler alone. */
export const NODE_CHUNKS = {
  'check-keys': ['input/check-keys.ts'],
  cache: [
    'compile/options.ts',
    'compile/module-cache.ts',
    'compile/module-code.ts',
    'compile/project-path.ts',
    'jest/project.ts',
  ],
  errors: ['compile/stylesheet-error.ts'],
  'selector-parser': ['css/parse-any-selector.ts'],
  'color-parser': ['@csstools/css-color-parser/', '@csstools/css-calc/'],
  css: ['css/parse-stylesheet.ts', 'css/supports.ts', 'css/media.ts'],
  records: [
    'compile/build-record.ts',
    'compile/load-compiler.ts',
    'compile/parse-css.ts',
    'compile/source-text.ts',
  ],
  stylable: ['compile/stylable/compile-stylable.ts'],
  compile: ['compile/compile.ts'],
};

const isNamedBy = (path, file) => file.replaceAll('\\', '/').includes(path);

/** Chunks as Rolldown's `codeSplitting.groups`. */
export function groupsOf(chunks) {
  return Object.entries(chunks).map(([name, paths], index, all) => ({
    name,
    test: (file) => paths.some((path) => isNamedBy(path, file)),
    priority: all.length - index,
  }));
}

/** A file that has moved would fall into another chunk unnoticed, and slow down every test file. */
export function checkChunks(bundledFiles) {
  const lost = [PORTABLE_CHUNKS, NODE_CHUNKS]
    .flatMap((chunks) => Object.values(chunks).flat())
    .find((path) => !bundledFiles.some((file) => isNamedBy(path, file)));
  if (lost) throw new Error(`No bundled file matches "${lost}". Give its new path in scripts/chunks.mjs.`);
}
