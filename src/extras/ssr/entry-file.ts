import { randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

export interface Entry {
  readonly name: string;
  readonly inputs: string;
  /** The test file that stored it, relative to the project. */
  readonly test?: string;
  readonly markup: string;
}

/** Each entry has its own file, which is swapped in whole, so workers need no lock and a reader never sees a part. */
export function writeEntry(path: string, entry: Entry): void {
  const text = `${JSON.stringify(entry, null, 2)}\n`;
  // Rewriting the same text would only wake the runner's watch mode.
  if (readText(path) === text) return;
  mkdirSync(dirname(path), { recursive: true });
  const aside = `${path}.${randomUUID()}.tmp`;
  try {
    writeFileSync(aside, text);
    renameSync(aside, path);
  } finally {
    rmSync(aside, { force: true });
  }
}

export function readEntry(path: string): Entry | 'missing' | 'damaged' {
  const text = readText(path);
  if (text === undefined) return 'missing';
  try {
    const entry: Entry = JSON.parse(text);
    return typeof entry.markup === 'string' ? entry : 'damaged';
  } catch {
    return 'damaged';
  }
}

function readText(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}
