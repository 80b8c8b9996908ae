import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { print } from 'stylesnap';

/** Every runner, DOM and order of tests must print the one text. Set WRITE_EXPECTED to store it anew. */
export function expectSameBytes(name, tree) {
  const file = join(__dirname, 'expected', `${name}.txt`);
  const text = `${print(tree, { format: 2 })}\n`;
  if (process.env.WRITE_EXPECTED) writeFileSync(file, text);
  expect(text).toBe(readFileSync(file, 'utf8'));
}
