import { ADOPTION, codeIn, RECIPES } from './adoption-checks.js';
import { COVERAGE } from './coverage-checks.js';
import { keepsFormat1 } from './format-checks.js';
import { MANAGERS } from './manager-checks.js';
import { RSTEST_HOOK } from './rstest-checks.js';
import {
  JEST_BY_HAND,
  jest,
  nextJest,
  rstest,
  vitest,
  vitestInChromium,
  withoutPlugin,
  wrappedJest,
} from './runners.js';
import { noticesChanges, passes, refuses, reportsCoverage } from './suite-checks.js';
import { entriesTypeCheck, typeChecks } from './type-checks.js';

const WITH_DOM = ['dom', 'renderer', 'css-in-js', 'sheet'];
const WITHOUT_DOM = ['renderer', 'sheet'];
const IN_BROWSER = ['dom', 'renderer', 'css-in-js', 'layout'];
const DIALECT = ['stylesnap/styled-components'];
const SETUP = ['stylesnap/setup'];

/** `node` is the major version of Node to run on. Without it, a cell runs on the Node that runs the matrix. */
function cellsOf(install, checks, node) {
  return Object.entries(checks).map(([name, check]) => ({
    name: `${install}/${name}${node ? `/node-${node}` : ''}`,
    install,
    node,
    check,
  }));
}

const preset = (config, options) => jest({ preset: 'stylesnap', ...config }, options);
const byHand = (config, options) => jest({ ...JEST_BY_HAND, testEnvironment: 'jsdom', ...config }, options);
const NO_GLOBALS = { injectGlobals: false };

const JEST = {
  preset: passes(preset({}), WITH_DOM),
  wrapped: passes(wrappedJest(), WITH_DOM),
  'setup-files': passes(byHand({ setupFiles: SETUP, resetModules: true }), ['dom']),
  'after-env': passes(byHand({ setupFilesAfterEnv: SETUP }), ['dom']),
  'no-globals': passes(byHand({ ...NO_GLOBALS, setupFilesAfterEnv: SETUP }), ['dom']),
  'no-globals-too-early': refuses(byHand({ ...NO_GLOBALS, setupFiles: SETUP }), [
    'Move it to `setupFilesAfterEnv`',
  ]),
  'every-route': passes(
    byHand({ setupFiles: SETUP, setupFilesAfterEnv: SETUP, snapshotSerializers: ['stylesnap/serializer'] }),
    ['dom'],
  ),
  // No setup file: the test file imports it.
  'esm-no-globals': passes(byHand(NO_GLOBALS, { isEsm: true }), ['dom']),
  'no-dom': passes(preset({ testEnvironment: 'node' }), WITHOUT_DOM),
  'dialect-first': passes(preset({ setupFiles: DIALECT }), ['dialect']),
  'dialect-last': passes(preset({}), ['dialect']),
  'format-1': keepsFormat1(byHand({ ...NO_GLOBALS, setupFilesAfterEnv: SETUP })),
  changes: noticesChanges(preset({}), 'dom', '--reporters'),
  'style-coverage': reportsCoverage(preset(NO_GLOBALS), '--reporters'),
  'types-global': typeChecks('', ['jest']),
  'types-imported': typeChecks("import { expect } from '@jest/globals';"),
};

const hookTypes = (api, config, hook) => `import { expect } from '${api}';
import { defineConfig } from '${config}';
import stylesnap from '${hook}';
defineConfig({ plugins: [stylesnap({ diagnostics: 'loose' })] });`;

// Vite serves no setup file from above a project that is not in a workspace.
const PACKAGES_ABOVE = { server: { fs: { allow: ['..'] } } };

const VITEST = {
  jsdom: passes(vitest({ environment: 'jsdom' }), WITH_DOM),
  'happy-dom': passes(vitest({ environment: 'happy-dom', setupFiles: SETUP }), WITH_DOM),
  'no-dom': passes(vitest({}), WITHOUT_DOM),
  'globals-no-isolation': passes(vitest({ environment: 'jsdom', globals: true, isolate: false }), WITH_DOM),
  'setup-alone': passes(
    withoutPlugin(vitest({}), { ...PACKAGES_ABOVE, test: { environment: 'jsdom', setupFiles: SETUP } }),
    ['css-in-js'],
  ),
  'dialect-first': passes(vitest({ environment: 'happy-dom', setupFiles: DIALECT }), ['dialect']),
  'dialect-last': passes(vitest({ environment: 'happy-dom' }), ['dialect']),
  'format-1': keepsFormat1(vitest({ environment: 'jsdom' })),
  changes: noticesChanges(vitest({ environment: 'happy-dom' }), 'dom', '--reporter'),
  'style-coverage': reportsCoverage(vitest({ environment: 'happy-dom' }), '--reporter'),
  types: typeChecks(hookTypes('vitest', 'vitest/config', 'stylesnap/vite')),
};
// Chromium is looked for only when this cell runs.
const CHROMIUM = {
  chromium: (...args) => passes(vitestInChromium(), IN_BROWSER)(...args),
  'chromium-style-coverage': (...args) => reportsCoverage(vitestInChromium(), '--reporter')(...args),
  'chromium-format-1': (...args) => keepsFormat1(vitestInChromium())(...args),
};

const RSTEST = {
  jsdom: passes(rstest({ testEnvironment: 'jsdom', setupFiles: SETUP }), WITH_DOM),
  'happy-dom': passes(rstest({ testEnvironment: 'happy-dom' }), WITH_DOM),
  'no-dom': passes(rstest({ setupFiles: SETUP }), WITHOUT_DOM),
  'globals-no-isolation': passes(
    rstest({ testEnvironment: 'jsdom', globals: true, isolate: false }),
    WITH_DOM,
  ),
  'setup-alone': passes(withoutPlugin(rstest({}), { testEnvironment: 'jsdom', setupFiles: SETUP }), [
    'css-in-js',
  ]),
  dialect: passes(rstest({ testEnvironment: 'happy-dom' }), ['dialect']),
  'format-1': keepsFormat1(rstest({ testEnvironment: 'jsdom' })),
  changes: noticesChanges(rstest({ testEnvironment: 'happy-dom' }), 'dom'),
  types: typeChecks(hookTypes('@rstest/core', '@rstest/core', 'stylesnap/rstest')),
};

export const CELLS = [
  ...cellsOf('jest-30', JEST),
  ...cellsOf('jest-30', {
    'happy-dom': passes(preset({ testEnvironment: '@happy-dom/jest-environment' }), WITH_DOM),
  }),
  ...cellsOf('jest-29', JEST),
  ...cellsOf('next', { recipe: passes(nextJest(codeIn('runners', 'Next.js')), WITH_DOM) }),
  ...cellsOf('transforms', { ...ADOPTION, ...RECIPES }),
  ...cellsOf('managers', MANAGERS),
  ...cellsOf('vitest-3', VITEST),
  ...cellsOf('vitest-4', { ...VITEST, ...CHROMIUM, ...COVERAGE }),
  ...cellsOf('vitest-5', { ...VITEST, ...CHROMIUM }, 24),
  ...cellsOf('rstest', { ...RSTEST, ...RSTEST_HOOK, 'entry-types': entriesTypeCheck }),
  ...[22, 24, 26].flatMap((node) => [
    ...cellsOf('jest-30', { preset: JEST.preset }, node),
    ...cellsOf(node === 24 ? 'vitest-4' : 'vitest-5', { jsdom: VITEST.jsdom }, node),
    ...cellsOf('rstest', { jsdom: RSTEST.jsdom }, node),
  ]),
];
