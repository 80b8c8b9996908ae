import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';

test('processes that write at once lose nothing, and never read a part', async () => {
  const dir = mkdtempSync(join(tmpdir(), 'stylesnap-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  const script = `const { readMarkup, storeMarkup } = require(process.argv[1]);
    const [, , dir, id] = process.argv;
    for (let round = 0; round < 40; round++) {
      storeMarkup({ name: 'Own', props: { id, round } }, id, { dir });
      storeMarkup({ name: 'Shared' }, (id + round % 2).repeat(50000), { dir });
      if (readMarkup({ name: 'Shared' }, { dir }).length !== 100000) process.exit(1);
    }`;
  const start = (id) =>
    promisify(execFile)(process.execPath, ['-e', script, resolve('dist/cjs/ssr.js'), dir, id]);
  await Promise.all(['a', 'b', 'c'].map(start));
  expect(readdirSync(dir)).toHaveLength(3 * 40 + 1);
});
