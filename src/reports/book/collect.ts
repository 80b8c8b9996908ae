import { existsSync } from 'node:fs';
import { dirname, posix, resolve } from 'node:path';
import { foldersUpFrom, projectPath } from '../../compile/project-path.js';
import { findFiles } from '../snap-file/find-files.js';
import { UnreadableError } from '../snap-file/read-text.js';
import { readSnapFile } from '../snap-file/snap-file.js';
import type { Unreadable } from './data.js';
import { type Failure, type FileResult, hashOfFile, RESULTS_EXTENSION, readResult } from './results.js';

/** One snapshot of the book, with its failure if the reporter recorded one. */
export interface Entry {
  readonly name: string;
  /** What is stored. Absent for a snapshot that was never written. */
  readonly text?: string;
  readonly line?: number;
  failure?: Failure;
}

/** The snapshots of one `.snap` file, or the failed inline snapshots of one test file. */
export interface Chapter {
  readonly path: string;
  readonly entries: Entry[];
}

export interface Collected {
  readonly chapters: readonly Chapter[];
  readonly unreadable: readonly Unreadable[];
  /** How many recorded failures no longer apply. */
  readonly stale: number;
}

/** Reads the snapshot files, and joins each recorded failure to its snapshot. */
export function collectBook(
  root: string,
  files: readonly string[],
  resultFolders: readonly string[],
): Collected {
  const unreadable: Unreadable[] = [];
  const attempt = <Value>(file: string, read: (path: string) => Value): Value | undefined => {
    try {
      return read(resolve(root, file));
    } catch (error) {
      if (!(error instanceof UnreadableError)) throw error;
      unreadable.push({ file, line: error.line, message: error.message });
      return undefined;
    }
  };
  const chapters = new Map<string, Chapter>();
  for (const path of files) {
    const snapshots = attempt(path, readSnapFile)?.snapshots;
    if (snapshots) chapters.set(path, { path, entries: [...snapshots] });
  }

  const latest = new Map<string, FileResult>();
  for (const file of resultFolders.flatMap((folder) => findFiles(root, folder, `**/*${RESULTS_EXTENSION}`))) {
    const result = attempt(file, readResult);
    if (!result) continue;
    const testFile = locate(root, file, result.testFile);
    const key = `${result.project}\n${testFile}`;
    if (result.time >= (latest.get(key)?.time ?? 0)) latest.set(key, { ...result, testFile });
  }
  let stale = 0;
  for (const result of latest.values()) {
    for (const failure of result.failures) if (!attach(root, chapters, result, failure)) stale++;
  }
  const filled = [...chapters.values()].filter(({ entries }) => entries.length > 0);
  return { chapters: filled.sort((a, b) => (a.path < b.path ? -1 : 1)), unreadable, stale };
}

/** A result names its test from the package's folder, which is above the result unless that was copied elsewhere. */
function locate(root: string, resultFile: string, testFile: string): string {
  const homes = [...foldersUpFrom(dirname(resolve(root, resultFile)))].filter(
    (folder) => !projectPath(root, folder).startsWith('..'),
  );
  const home = homes.find((folder) => existsSync(resolve(folder, testFile))) ?? root;
  return projectPath(root, resolve(home, testFile));
}

/** False when the failure is stale: its test is gone, or what it was compared with has changed. */
function attach(root: string, chapters: Map<string, Chapter>, result: FileResult, failure: Failure): boolean {
  const { testFile, testHash, project } = result;
  if (!existsSync(resolve(root, testFile))) return false;
  const usual = posix.join(posix.dirname(testFile), '__snapshots__', `${posix.basename(testFile)}.snap`);
  const hasUsual = existsSync(resolve(root, usual));
  // The globs left the test's `.snap` file out, or that file is corrupt.
  if (hasUsual && !chapters.has(usual)) return true;

  const owners = hasUsual ? [chapters.get(usual) as Chapter] : chaptersNamedAfter(root, testFile, chapters);
  const namesakes = owners.flatMap((chapter) =>
    chapter.entries
      .filter(({ name, line }) => name === failure.name && line)
      .map((entry) => ({ chapter, entry })),
  );
  if (namesakes.length > 0) {
    const { chapter, entry } =
      namesakes.find((each) => each.entry.text?.trim() === failure.expected?.trim()) ?? {};
    if (!chapter || !entry) return false;
    // Several projects can run one test file.
    if (!entry.failure) entry.failure = failure;
    else if (entry.failure.actual !== failure.actual)
      chapter.entries.push({ ...entry, name: `${entry.name} (${project})`, failure });
    return true;
  }
  // The snapshot is inline, or new. Only the test file can tell whether the failure still applies.
  if (hashOfFile(resolve(root, testFile)) !== testHash) return false;
  const path = hasUsual ? usual : testFile;
  const chapter = chapters.get(path) ?? { path, entries: [] };
  // Vitest 3 says "undefined" where nothing was stored.
  const text = failure.expected === 'undefined' ? undefined : failure.expected;
  const name = chapter.entries.some((entry) => entry.name === failure.name)
    ? `${failure.name} (${project})`
    : failure.name;
  chapter.entries.push({ name, text, failure });
  chapters.set(path, chapter);
  return true;
}

/** Where a custom snapshot resolver may have put a test's file: under its name, and not beside another test. */
function chaptersNamedAfter(
  root: string,
  testFile: string,
  chapters: ReadonlyMap<string, Chapter>,
): Chapter[] {
  const stemOf = (path: string): string | undefined => posix.basename(path).split('.')[0];
  const hasOwnTest = (path: string): boolean =>
    path.includes('__snapshots__/') &&
    existsSync(resolve(root, path, '../..', posix.basename(path, '.snap')));
  return [...chapters.values()].filter(({ path }) => stemOf(path) === stemOf(testFile) && !hasOwnTest(path));
}
