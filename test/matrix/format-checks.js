import assert from 'node:assert/strict';
import { mustPass } from './command.js';
import { writeSuite } from './suite-checks.js';

const FILE = '__snapshots__/format-1.test.js.snap';
const stored = (className) => `exports[\`stored 2\`] = \`\n<b\n  class="${className}"\n/>\n\`;\n`;

/** What format 1 stored passes and stays, inline and in a file, until `-u` writes format 2. */
export const keepsFormat1 = (runner) => async (project) => {
  const run = writeSuite(project, runner);
  project.write(
    FILE,
    `// Jest Snapshot v1, https://jestjs.io/docs/snapshot-testing\n\n${stored('go2947163892')}`,
  );
  await mustPass(run(['format-1']));
  assert.ok(project.read(FILE).includes(stored('go2947163892')));
  await mustPass(run(['format-1'], '-u'));
  assert.ok(project.read(FILE).includes(stored('c0')));
};
