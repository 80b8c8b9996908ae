import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { mustFail, mustPass } from './command.js';
import { MATRIX } from './workspace.js';

// It takes `<aside>` elements, which setup's serializer would take too.
const OWN_SERIALIZER =
  "{ test: (value) => value?.tagName === 'ASIDE', serialize: (value) => '[aside: ' + value.textContent + ']' }";

const WITHOUT_SNAPSHOTS = ['sheet', 'layout'];

const expectedFile = (test) => join(MATRIX, 'expected', `${test}.snap`);
const snapshotFile = (test) => `__snapshots__/${test}.test.js.snap`;

/**
 * Puts the suite and a runner's config in a project. The function that it returns runs some of its test files.
 * A project that a package manager installed has a `manifest`.
 */
export function writeSuite(project, { api, isEsm, files, command: [name, ...args], env }) {
  project.copy('suite');
  if (!project.manifest) project.copy('theme', 'node_modules/theme');
  const all = {
    'package.json': JSON.stringify({
      ...project.manifest,
      name: 'app',
      version: '1.0.0',
      type: isEsm ? 'module' : 'commonjs',
    }),
    'runner.js': api
      ? `export { expect, test } from '${api}';`
      : 'export const { expect, test } = globalThis;',
    'own-serializer.cjs': `module.exports = ${OWN_SERIALIZER};`,
    'own-serializer.js': `export default ${OWN_SERIALIZER};`,
    'add-own-serializer.js': `import { expect } from './runner.js';\nexpect.addSnapshotSerializer(${OWN_SERIALIZER});`,
    ...files,
  };
  for (const [path, text] of Object.entries(all)) project.write(path, text);
  return (tests, ...flags) =>
    project.run(name, [...args, ...tests.map((test) => `${test}.test.js`), ...flags], env);
}

/** The tests pass, and write the expected snapshots. Only the first line, which names the runner, may differ. */
export const passes =
  (runner, tests) =>
  async (project, { isUpdating }) => {
    await mustPass(writeSuite(project, runner)(tests, '-u'));
    for (const test of tests.filter((each) => !WITHOUT_SNAPSHOTS.includes(each))) {
      const written = project.read(snapshotFile(test)).replace(/^.*\n/, '');
      if (isUpdating) writeFileSync(expectedFile(test), written);
      assert.equal(written, readFileSync(expectedFile(test), 'utf8'));
    }
  };

/** Each snapshot test fails once its stored snapshot is out of date. With `reporterFlag`, the reporter records it. */
export const noticesChanges = (runner, test, reporterFlag) => async (project) => {
  const run = writeSuite(project, runner);
  await mustPass(run([test], '-u'));
  const marks = [];
  const stale = project.read(snapshotFile(test)).replace(/^exports\[.*?\] = `\n?/gm, (start) => {
    marks.push(`stale-${marks.length};`);
    return start + marks.at(-1);
  });
  assert.notEqual(marks.length, 0);
  project.write(snapshotFile(test), stale);
  const reporters = reporterFlag ? ['default', 'stylesnap/reporter'] : [];
  await mustFail(run([test], ...reporters.map((name) => `${reporterFlag}=${name}`)), [
    ...marks,
    `${marks.length} failed`,
  ]);
  if (!reporterFlag) return;
  const result = readdirSync(join(project.folder, 'stylesnap-results')).find((file) =>
    file.endsWith('.results'),
  );
  assert.equal(JSON.parse(project.read(`stylesnap-results/${result}`)).failures.length, marks.length);
};

/** `reporterFlag` turns style coverage on, which finds rules of each kind. */
export const reportsCoverage = (runner, reporterFlag) => async (project) => {
  const flags = ['default', 'stylesnap/coverage'].map((name) => `${reporterFlag}=${name}`);
  const output = await mustPass(writeSuite(project, runner)(['dom'], '-u', ...flags));
  assert.doesNotMatch(output, /stylesnap\/coverage:/);
  for (const file of ['card.module.scss', 'badge.module.less', 'player.st.css', 'page.css'])
    assert.match(output, new RegExp(`styles/${file} +\\| +\\d+ \\| +[1-9][\\d.]* \\| +[1-9]`));
};

export const refuses = (runner, phrases) => (project) =>
  mustFail(writeSuite(project, runner)(['dom']), phrases);
