import { type JestOutcome, JestRun, type JestTest } from './report/jest-run.js';
import { type CoverageOptions, checkCoverageOptions } from './report/options.js';
import { report } from './report/report.js';
import { LatestResults } from './report/latest-results.js';
import { addVitestSetup, runOfVitest, type Vitest, type VitestModule } from './report/vitest-run.js';

interface JestGlobalConfig {
  readonly rootDir: string;
  readonly useStderr?: boolean;
}

/** In watch mode Jest makes a new reporter for each run. */
const jestResults = new LatestResults();

/** Reports the style rules that tests reached and checked. Jest and Vitest each call their own methods. */
export default class StyleCoverageReporter {
  private readonly options: CoverageOptions;
  private readonly jest: { config: JestGlobalConfig; run?: JestRun; error?: Error } | undefined;
  private vitest: { context: Vitest; results: LatestResults } | undefined;

  /** Vitest passes the options. Jest passes its configuration, then the options. */
  constructor(options?: CoverageOptions);
  constructor(jestConfig: JestGlobalConfig, options?: CoverageOptions);
  constructor(first: CoverageOptions | JestGlobalConfig = {}, second: CoverageOptions = {}) {
    const isJest = typeof first === 'object' && 'rootDir' in first;
    this.jest = isJest ? { config: first } : undefined;
    this.options = checkCoverageOptions(isJest ? second : first);
  }

  onRunStart(): void {
    if (this.jest) this.jest.run = new JestRun();
  }

  onTestFileStart(test: JestTest): void {
    this.jest?.run?.start(test);
  }

  onTestFileResult(test: JestTest, outcome: JestOutcome): void {
    this.jest?.run?.end(test, outcome);
  }

  onRunComplete(_contexts: unknown, { wasInterrupted }: { readonly wasInterrupted?: boolean }): void {
    if (!this.jest?.run) return;
    const { config, run } = this.jest;
    run.close();
    if (wasInterrupted) return;
    const output = config.useStderr ? process.stderr : process.stdout;
    if (
      !report(
        { root: config.rootDir, projects: run.projects, files: run.files, output },
        jestResults,
        this.options,
      )
    )
      this.jest.error = new Error('A threshold of style coverage is not met.');
  }

  getLastError(): Error | undefined {
    return this.jest?.error;
  }

  onInit(context: Vitest): void {
    this.vitest = { context, results: new LatestResults() };
    addVitestSetup(context);
  }

  onTestRunEnd(modules: readonly VitestModule[], _errors?: unknown, reason?: string): void {
    if (!this.vitest || reason === 'interrupted') return;
    const { context, results } = this.vitest;
    if (!report(runOfVitest(context, modules), results, this.options)) process.exitCode = 1;
  }
}
