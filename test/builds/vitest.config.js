import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { root: import.meta.dirname, include: ['*.test.js'], testTimeout: 60_000, hookTimeout: 300_000 },
});
