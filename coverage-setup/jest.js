// stylesnap/coverage adds this to each project's set-up. It hands a test file's result to the reporter.
const { afterAll, expect, jest: mocks } = require('@jest/globals');
// Taken now, before a test can spy on them.
const { mkdtempSync, renameSync, writeFileSync } = mocks.requireActual('node:fs');
const folder = process.env.STYLESNAP_COVERAGE;

mocks.requireActual('../dist/cjs/load-chunk.js');
const finish = mocks.requireActual('../dist/cjs/coverage-collector.js').startCollecting();

afterAll(() => {
  // A rename never shows half a file.
  const draft = mkdtempSync(`${folder}/result-`);
  writeFileSync(`${draft}/draft`, JSON.stringify({ path: expect.getState().testPath, result: finish() }));
  renameSync(`${draft}/draft`, `${draft}.json`);
});
