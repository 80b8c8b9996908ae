import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { consumer, succeed } from '../../e2e/consumer.js';

const { app } = consumer();

const KEY = "{ name: 'Hello', props: { to: 'Ada' } }";
const RUNNERS = {
  jest: {
    separator: ': ',
    load: (name, from) => `const ${name} = require('${from}');`,
    config: {
      'jest.config.js': `module.exports = { testEnvironment: 'jsdom', setupFilesAfterEnv: ['stylesnap/setup'], transform: {} };`,
    },
  },
  vitest: {
    separator: ' > ',
    load: (name, from) => `import * as ${name} from '${from}';`,
    config: {
      'vitest.config.mjs': `export default { test: { environment: 'jsdom', setupFiles: ['./setup.mjs'] } };`,
      'setup.mjs': `import 'stylesnap/setup';`,
    },
  },
};

test.each(Object.keys(RUNNERS))('%s stores diffs and fails when one changes', async (runner) => {
  const { load, config, separator } = RUNNERS[runner];
  const testFile = (
    after,
    ssrTest,
  ) => `${load('stylesnap', 'stylesnap')} ${load('ssr', 'stylesnap/ssr')} ${load('React', 'react')}
    require('./diffs.cjs')({ test, expect, stylesnap, React, after: ${after}, isJest: ${runner === 'jest'} });
    test('ssr', () => { ${ssrTest} });`;
  const project = app({
    ...config,
    'diffs.cjs': readFileSync(new URL('fixtures/diffs.js', import.meta.url)),
    'a.test.js': testFile(2, `ssr.storeMarkup(${KEY}, '<p>Ada</p>');`),
  });

  const { output } = await succeed(project[runner]());
  const stored = project.read('__snapshots__/a.test.js.snap');
  expect(output).toMatch(/9 (snapshots )?written/);
  expect(output).not.toContain('deprecated');
  for (const text of [
    'exports[`matcher 1`] = `\nSnapshot Diff:\n- First value\n+ Second value\n\n  {\n-   "a": 1,\n+   "a": 2,\n  }\n`',
    'exports[`matcher 2`] = `"first"`',
    `exports[\`matcher${separator}named 1\`]`,
    'exports[`elements 1`] = `\nSnapshot Diff:\n- <Switch on={false} />',
    '+   left: 12px;',
    '-   <Switch />',
    'exports[`story 1`] = `<p />`',
    'exports[`slow 1`] = `\nSnapshot Diff:\n- First value\n+ Second value\n\n+ slow\n`',
  ])
    expect(stored).toContain(text);

  const reads = `expect(ssr.readMarkup(${KEY})).toBe('<p>Ada</p>');
    expect(() => ssr.readMarkup({ name: 'Hello' })).toThrow('Run the server test for Hello first (a.test.js)');`;
  project.write('a.test.js', testFile(3, reads));
  const changed = await project[runner]();
  expect(changed.output).toMatch(/Tests:? +1 failed\W+5 passed/);
  expect(changed.output).toMatch(/Snapshot `matcher 1` mismatched[^]*\+ \+ {3}"a": 3/);
  expect(project.read('__snapshots__/a.test.js.snap')).toBe(stored);
});
