import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project } from '../support/project.js';

const TRANSFORM = createRequire(import.meta.url).resolve('../../dist/cjs/transform.js');
const SCRIPT = `const file = process.argv[1];
  try {
    require(${JSON.stringify(TRANSFORM)}).process(require('fs').readFileSync(file, 'utf8'), file, { config: { rootDir: process.cwd() } });
    console.log('compiled');
  } catch (error) {
    console.log(error.message);
  }`;

function compileIn(megabytes, files) {
  const { root } = project(files);
  const args = [`--max-old-space-size=${megabytes}`, '-e', SCRIPT, join(root, Object.keys(files)[0])];
  return spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' }).stdout;
}

// Far below the limit on characters, and far above what the heap holds.
const DENSE = '.a{b:c}'.repeat(1_000_000);

test.each([
  ['a.css', { 'a.css': DENSE }],
  ['b.scss', { 'a.scss': '@use "b";', 'b.scss': DENSE }],
  ['b.less', { 'a.less': '@import "b";', 'b.less': DENSE }],
  ['a.st.css', { 'a.st.css': DENSE }],
])('%s is refused by name where it would fill a heap of 1 GB', (name, files) => {
  expect(compileIn(1024, files)).toMatch(new RegExp(`${name}: It is too large[^]*--max-old-space-size=\\d+`));
});

test('the heap that the refusal names is enough', () => {
  const files = { 'a.module.css': DENSE.slice(0, 7 * 40_000) };
  const [, megabytes] = /size=(\d+)/.exec(compileIn(32, files));
  expect(compileIn(megabytes, files)).toBe('compiled\n');
});
