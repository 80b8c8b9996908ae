import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fingerprintOf } from '../../../compile/fingerprint.js';
import type { RuleUse, TestFileResult } from '../result.js';

export interface TestFile {
  readonly path: string;
  /** Tells apart the projects that run one file. */
  readonly project: string;
  readonly root: string;
}

interface SourceUse {
  readonly file: string;
  readonly fingerprint: string;
  readonly uses: readonly RuleUse[];
}

/** The latest result of each test file. Watch mode runs only some again, and the others still count. */
export class LatestResults {
  private readonly latest = new Map<string, { path: string; sources: SourceUse[] }>();

  /** With no result, the file did not finish, and its earlier one is dropped. */
  set({ path, project, root }: TestFile, result: TestFileResult | undefined): void {
    const sources = Object.entries(result?.files ?? {}).map(([name, uses]) => {
      const file = resolve(root, name);
      return { file, fingerprint: fingerprintOf(file), uses };
    });
    this.latest.set(`${project} ${path}`, { path, sources });
  }

  /** Leaves out deleted tests, and what was counted on another text of a stylesheet. */
  current(): SourceUse[] {
    return [...this.latest.values()]
      .filter(({ path }) => existsSync(path))
      .flatMap(({ sources }) =>
        sources.filter(({ file, fingerprint }) => fingerprintOf(file) === fingerprint),
      );
  }
}
