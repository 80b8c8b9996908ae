import { defineConfig } from 'vitest/config';
import { common } from '../../../vitest.config.mjs';

export default defineConfig({
  test: { ...common, include: ['test/reports/coverage/*.test.js'], exclude: [] },
});
