import { dirname, relative, resolve } from 'node:path';
import { findUp, optionPath, projectPath } from '../../compile/project-path.js';
import { checkKeys } from '../../engine/input/check-keys.js';
import { UnreadableError } from '../snap-file/read-text.js';
import {
  type FileResult,
  hashOfFile,
  RESULTS_FOLDER,
  readResult,
  resultPath,
  writeResult,
} from './results.js';
import { type FileRun, type JestFile, runOfJest, runOfVitest, type VitestModule } from './runner-results.js';

interface ReporterOptions {
  /** Where results go, relative to the runner's root. By default `stylesnap-results`, beside package.json. */
  readonly results?: string;
}

/** Records failed snapshots for `stylesnap book`. Jest and Vitest each call their own methods. */
export default class StylesnapReporter {
  private readonly options: ReporterOptions;
  private root: string = process.cwd();

  /** Vitest passes the options. Jest passes its configuration, then the options. */
  constructor(options?: ReporterOptions);
  constructor(jestConfig: { readonly rootDir: string }, options?: ReporterOptions);
  constructor(first: ReporterOptions | { readonly rootDir: string } = {}, second: ReporterOptions = {}) {
    const isJest = typeof first === 'object' && 'rootDir' in first;
    if (isJest) this.root = first.rootDir;
    this.options = isJest ? second : first;
    checkKeys(this.options, ['results'], 'stylesnap/reporter');
    const { results = RESULTS_FOLDER } = this.options;
    if (typeof results !== 'string' || results === '')
      throw new TypeError(
        `The results option of stylesnap/reporter must be a folder, but is ${JSON.stringify(results)}.`,
      );
  }

  onRunComplete(_contexts: unknown, { testResults }: { readonly testResults: readonly JestFile[] }): void {
    this.record(testResults.map(runOfJest));
  }

  onInit(vitest: { readonly config: { readonly root: string } }): void {
    this.root = vitest.config.root;
  }

  onTestRunEnd(modules: readonly VitestModule[]): void {
    this.record(modules.map(runOfVitest));
  }

  private record(runs: readonly FileRun[]): void {
    const manifest = findUp(this.root, ['package.json'], new Set());
    const home = manifest ? dirname(manifest) : this.root;
    const { results } = this.options;
    const folder = results ? optionPath(this.root, results) : resolve(home, RESULTS_FOLDER);
    try {
      for (const run of runs) recordFile(run, home, folder);
    } catch (error) {
      // The tests' own verdict must stand.
      return say(`stylesnap/reporter could not record its results. ${(error as Error).message}`);
    }
    if (!runs.some(({ failures }) => failures.length > 0)) return;
    const flag = results ? ` --results ${relative(home, folder) || '.'}` : '';
    say(`To see the failed snapshots side by side, run: npx stylesnap book${flag}`);
  }
}

/** Writes to standard error, as standard output may hold the runner's JSON. */
function say(message: string): void {
  process.stderr.write(`\n${message}\n`);
}

/** A run without failures is written too: it overrules an older result from another folder. */
function recordFile({ path, project, failures, skipped }: FileRun, home: string, folder: string): void {
  const testFile = projectPath(home, path);
  const testHash = hashOfFile(path);
  const earlier = earlierResult(resultPath(folder, testFile, project));
  const standing =
    earlier?.testHash === testHash ? earlier.failures.filter(({ test }) => skipped.includes(test)) : [];
  writeResult(folder, {
    testFile,
    project,
    testHash,
    time: Date.now(),
    failures: [...failures, ...standing],
  });
}

function earlierResult(path: string): FileResult | undefined {
  try {
    return readResult(path);
  } catch (error) {
    if (error instanceof UnreadableError) return undefined;
    throw error;
  }
}
