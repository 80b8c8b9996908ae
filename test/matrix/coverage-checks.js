// Vitest's coverage of scripts is the same with the plugin and without it.
import assert from 'node:assert/strict';
import { mustPass } from './command.js';

const FILES = {
  'package.json': '{ "type": "module" }',
  'src/_ink.scss': '@mixin ink {\n  color: red;\n}\n',
  'src/a.module.scss': '@use "ink";\n.a {\n  @include ink.ink;\n}\n',
  'src/_part.scss': '.c {\n  @include ink;\n}\n',
  'src/unused.js': "import './unused.css';\nexport const unused = () => 1;",
  'src/unused.css': '@import "./generated.css";',
  'src/a.css': '.b {\n  top: 0;\n}\n',
  'src/a.js': `import './a.css';
    import styles from './a.module.scss';
    export const nameOf = (isOn) => (isOn ? styles.a : 'off');`,
  'a.test.js': `import { expect, test } from 'vitest';
    import { nameOf } from './src/a.js';
    test('a', () => expect(nameOf(false)).toBe('off'));`,
};

const isUnchanged = (provider) => async (project) => {
  for (const [path, text] of Object.entries(FILES)) project.write(path, text);
  const coverageWith = async (plugins) => {
    project.write(
      'vitest.config.js',
      `import stylesnap from 'stylesnap/vite';
      export default { plugins: [${plugins}], test: { coverage: { provider: '${provider}', reporter: 'json-summary', include: ['src/**'] } } };`,
    );
    await mustPass(project.run('vitest', ['run', '--coverage', '--maxWorkers=1']));
    const summary = JSON.parse(project.read('coverage/coverage-summary.json'));
    // Without the plugin a stylesheet has a row, with nothing in it.
    return Object.fromEntries(Object.entries(summary).filter(([file]) => !file.endsWith('ss')));
  };
  const without = await coverageWith('');
  assert.equal(without.total.branches.pct, 50);
  assert.deepEqual(await coverageWith('stylesnap()'), without);
};

export const COVERAGE = { 'coverage-v8': isUnchanged('v8'), 'coverage-istanbul': isUnchanged('istanbul') };
