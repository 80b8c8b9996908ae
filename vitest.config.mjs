import { defineConfig } from 'vitest/config';
import { ByEnvironment } from './test/support/by-environment.js';

export const common = { setupFiles: ['./src/runners/setup.ts'], testTimeout: 60_000, hookTimeout: 300_000 };

// These need the build, and most install it from the registry.
const END_TO_END = ['test/e2e/*.test.js', 'test/**/*.e2e.test.js'];
// Long runs of random or recorded cases, and input at the limits.
const LONG = ['test/**/{changes,stability,conformance,limits,bad-input}.test.js'];
// These have a config and a command of their own.
const ELSEWHERE = [
  '**/node_modules/**',
  '**/fixtures/**',
  'test/{browser,builds,reports/coverage,libraries,drop-in,matrix}/**',
];

export default defineConfig({
  test: {
    maxWorkers: '100%',
    sequence: { sequencer: ByEnvironment },
    projects: [
      {
        test: {
          ...common,
          name: 'unit',
          include: ['test/**/*.test.{js,jsx}'],
          exclude: [...ELSEWHERE, ...END_TO_END, ...LONG],
          // To load the source and a DOM anew for each file would take longer than the tests.
          isolate: false,
          setupFiles: ['./test/support/clean-slate.js', ...common.setupFiles],
        },
      },
      { test: { ...common, name: 'long', include: [...END_TO_END, ...LONG], exclude: ELSEWHERE } },
    ],
  },
});
