// stylesnap/coverage adds this to each project's set-up. It hands a test file's result to the reporter.
import { afterAll, beforeEach } from 'vitest';
import { startCollecting } from '../dist/esm/coverage-collector.js';

const finish = startCollecting();
let file;

// The arguments of `afterAll` differ between versions.
beforeEach(({ task }) => {
  file = task.file;
});

afterAll(() => {
  const result = finish();
  if (file) file.meta.stylesnapCoverage = result;
});
