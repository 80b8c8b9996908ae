import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.{js,jsx}'],
    // These have a config and a command of their own.
    exclude: [
      '**/node_modules/**',
      'test/{browser,builds,reports/coverage,libraries,drop-in,matrix}/**',
      '**/fixtures/**',
    ],
    setupFiles: ['./src/runners/setup.ts'],
    testTimeout: 60_000,
    hookTimeout: 300_000,
  },
});
