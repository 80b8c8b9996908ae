// How each runner is configured and started. A runner is { api, isEsm, files, command, env }.
// `api` is the module that exports `test` and `expect`, where they are not globals.
import { findChromium } from '../../scripts/chromium.mjs';

const STYLESHEET = String.raw`\.(css|scss|sass|less)$`;
const OWN_SERIALIZER = './own-serializer.cjs';
const json = (value) => JSON.stringify(value, null, 2);

export const JEST_BY_HAND = {
  transform: { [STYLESHEET]: 'stylesnap/transform', '\\.js$': 'babel-jest' },
  transformIgnorePatterns: [`/node_modules/(?!.*${STYLESHEET})`],
};

export function jest(config, { isEsm = false } = {}) {
  const common = {
    cacheDirectory: '<rootDir>/.cache',
    moduleNameMapper: { '^@/(.*)$': '<rootDir>/$1' },
    snapshotSerializers: [OWN_SERIALIZER, ...(config.snapshotSerializers ?? [])],
  };
  return {
    api: config.injectGlobals === false ? '@jest/globals' : undefined,
    isEsm,
    files: {
      'jest.config.json': json({ ...config, ...common }),
      '.babelrc': json({ plugins: isEsm ? [] : ['@babel/plugin-transform-modules-commonjs'] }),
    },
    command: ['jest', '--runInBand', '--no-watchman'],
    env: isEsm ? { NODE_OPTIONS: '--experimental-vm-modules' } : {},
  };
}

/** The config of a suite that mocked its stylesheets, and then took the one line. */
export function wrappedJest() {
  const { files, ...runner } = jest({ testEnvironment: 'jsdom' });
  const { 'jest.config.json': text, ...others } = files;
  const config = JSON.parse(text);
  config.moduleNameMapper = { [STYLESHEET]: 'identity-obj-proxy', ...config.moduleNameMapper };
  const wrapped = `module.exports = require('stylesnap/jest').withStylesnap(${json(config)});`;
  return { ...runner, files: { ...others, 'jest.config.js': wrapped } };
}

/** `recipe` is the text of a `jest.config.js`. */
export function nextJest(recipe) {
  return {
    files: {
      'jest.config.js': recipe,
      'next.config.js': 'module.exports = {};',
      'app/page.js': 'export default function Page() { return null; }',
    },
    command: [
      'jest',
      '--snapshotSerializers',
      OWN_SERIALIZER,
      '--cacheDirectory=.cache',
      '--no-watchman',
      '-i',
    ],
    env: { NEXT_TELEMETRY_DISABLED: '1' },
  };
}

function vitestConfig({ imports = '', test }) {
  return `import stylesnap from 'stylesnap/vite';
${imports}
export default {
  plugins: [stylesnap()],
  resolve: { alias: { '@': import.meta.dirname } },
  test: { maxWorkers: 1, snapshotSerializers: ['./own-serializer.js'], ...${test} },
};`;
}

export function vitest(test) {
  return {
    api: 'vitest',
    isEsm: true,
    files: { 'vitest.config.js': vitestConfig({ test: json(test) }) },
    command: ['vitest', 'run'],
  };
}

export function vitestInChromium() {
  const launchOptions = { executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] };
  const config = vitestConfig({
    imports: "import { playwright } from '@vitest/browser-playwright';",
    test: `{ browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      provider: playwright(${json({ launchOptions })}),
      instances: [{ browser: 'chromium' }],
    } }`,
  });
  return { ...vitest({}), files: { 'vitest.config.js': config } };
}

export function rstest(config) {
  return {
    api: '@rstest/core',
    isEsm: true,
    files: {
      'rstest.config.js': `import stylesnap from 'stylesnap/rstest';
export default {
  plugins: [stylesnap()],
  resolve: { alias: { '@': '.' } },
  pool: { maxWorkers: 1 },
  ...${json({ ...config, setupFiles: ['./add-own-serializer.js', ...(config.setupFiles ?? [])] })},
};`,
    },
    command: ['rstest', 'run'],
  };
}

/** Vitest or Rstest, with `config` as its whole config. */
export function withoutPlugin(runner, config) {
  return { ...runner, files: { [`${runner.command[0]}.config.js`]: `export default ${json(config)};` } };
}
