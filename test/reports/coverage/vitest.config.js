import { defineConfig } from 'vitest/config';
import base from '../../../vitest.config.mjs';

export default defineConfig({
  test: { ...base.test, include: ['test/reports/coverage/*.test.js'], exclude: [] },
});
