import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isFile } from '../../../compile/project-path.js';
import { type JestProjectConfig, projectOfJest } from '../../../runners/jest/project.js';
import type { TestFileResult } from '../result.js';
import type { Run } from './report.js';

const SETUP = fileURLToPath(new URL('../../coverage-setup/jest.js', import.meta.url));

/** The parts of Jest's `Test` and `TestResult` that are read. */
export interface JestTest {
  readonly path: string;
  readonly context: {
    readonly config: JestProjectConfig & {
      readonly id: string;
      readonly setupFilesAfterEnv: string[];
      readonly transform: readonly (readonly [pattern: string, path: string, options: object])[];
    };
  };
}

export interface JestOutcome {
  readonly testExecError?: unknown;
  readonly skipped: boolean;
}

/** Jest has no way from a test to a reporter, so each test file leaves its result in a folder that lasts for the run. */
export class JestRun {
  readonly files: Run['files'][number][] = [];
  private readonly folder = mkdtempSync(join(tmpdir(), 'stylesnap-coverage-'));
  private readonly configs = new Set<JestTest['context']['config']>();
  private unclaimed: { path: string; result: TestFileResult }[] = [];

  constructor() {
    // Jest starts its workers after this, and they inherit the variable.
    process.env.STYLESNAP_COVERAGE = this.folder;
  }

  get projects(): Run['projects'] {
    return [...this.configs].map((config) => {
      const entry = config.transform.find(([, path]) => /stylesnap.*transform\.js$/.test(path));
      return projectOfJest(entry?.[2] ?? {}, config);
    });
  }

  /** Jest sends the config along with each test file, after it has told the reporters. */
  start({ context: { config } }: JestTest): void {
    this.configs.add(config);
    if (!config.setupFilesAfterEnv.includes(SETUP)) config.setupFilesAfterEnv.unshift(SETUP);
  }

  end({ path, context: { config } }: JestTest, { testExecError, skipped }: JestOutcome): void {
    for (const name of readdirSync(this.folder).filter((each) => each.endsWith('.json'))) {
      this.unclaimed.push(JSON.parse(readFileSync(join(this.folder, name), 'utf8')));
      rmSync(join(this.folder, name));
    }
    // Projects with different roots may run one test file at the same time.
    const own = this.unclaimed.filter((each) => each.path === path);
    const claimed =
      own.find(({ result }) =>
        Object.keys(result.files).every((file) => isFile(resolve(config.rootDir, file))),
      ) ?? own[0];
    this.unclaimed = this.unclaimed.filter((each) => each !== claimed);
    if (skipped && !claimed && !testExecError) return;
    this.files.push({
      path,
      project: config.id,
      root: config.rootDir,
      result: testExecError ? undefined : claimed?.result,
    });
  }

  close(): void {
    delete process.env.STYLESNAP_COVERAGE;
    rmSync(this.folder, { recursive: true, force: true });
  }
}
