import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readText, UnreadableError } from '../snap-file/read-text.js';

export const RESULTS_FOLDER = 'stylesnap-results';
/** The files hold JSON, but Jest's watch mode would start a new run for each `.json` file written. */
export const RESULTS_EXTENSION = '.results';
const FORMAT = 1;

export interface Failure {
  /** The test's full name. */
  readonly test: string;
  /** The snapshot's name. */
  readonly name: string;
  /** Absent when nothing was stored. */
  readonly expected?: string;
  readonly actual: string;
}

/** The last run of one test file. Shards run different files, so their results never collide. */
export interface FileResult {
  /** Relative to the package's folder. */
  readonly testFile: string;
  readonly project: string;
  readonly testHash: string;
  readonly time: number;
  readonly failures: readonly Failure[];
}

/** The same for every checkout of a file, whatever its line ends. */
export function hashOfFile(path: string): string {
  return existsSync(path) ? hashOf(readFileSync(path, 'utf8').replaceAll('\r', '')) : '';
}

function hashOf(text: string): string {
  return createHash('sha1').update(text).digest('hex').slice(0, 16);
}

export function resultPath(folder: string, testFile: string, project: string): string {
  return join(folder, hashOf(`${project}\n${testFile}`) + RESULTS_EXTENSION);
}

export function writeResult(folder: string, result: FileResult): void {
  const isNew = mkdirSync(folder, { recursive: true }) !== undefined;
  if (isNew) writeFileSync(join(folder, '.gitignore'), '*\n');
  const path = resultPath(folder, result.testFile, result.project);
  const draft = `${path}.${process.pid}.tmp`;
  writeFileSync(draft, JSON.stringify({ format: FORMAT, ...result }));
  renameSync(draft, path);
}

export function readResult(path: string): FileResult {
  const text = readText(path);
  try {
    const result = JSON.parse(text) as FileResult & { format: unknown };
    const texts = result.failures.flatMap(({ test, name, expected = '', actual }) => [
      test,
      name,
      expected,
      actual,
    ]);
    const isWhole = [result.testFile, result.project, ...texts].every((each) => typeof each === 'string');
    if (result.format === FORMAT && isWhole) return result;
  } catch {
    // Reported below, like a file of the wrong shape.
  }
  throw new UnreadableError(
    'This result is corrupt, or from another version. Delete it and run the tests again.',
  );
}
