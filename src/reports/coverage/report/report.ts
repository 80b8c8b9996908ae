import type { Project } from '../../../compile/options.js';
import { optionPath, projectPath } from '../../../compile/project-path.js';
import type { TestFileResult } from '../result.js';
import { writeIstanbulFiles } from './istanbul-files.js';
import type { CoverageOptions } from './options.js';
import type { LatestResults, TestFile } from './latest-results.js';
import { ReportedFiles } from './reported-files.js';
import { printTable } from './table.js';
import { percentOf, Tally } from './tally.js';
import { addUnimported } from './unimported.js';

/** One run, in the same terms for both runners. */
export interface Run {
  readonly root: string;
  readonly projects: readonly Project[];
  /** The test files that ran. One that crashed has no result. */
  readonly files: readonly (TestFile & { readonly result: TestFileResult | undefined })[];
  readonly output: NodeJS.WriteStream;
}

/** Prints the table and writes the files. Returns whether the thresholds are met. */
export function report(
  { root, projects, files, output }: Run,
  results: LatestResults,
  options: CoverageOptions,
): boolean {
  const warnings: string[] = [];
  for (const { result, ...file } of files) {
    results.set(file, result?.fault ? undefined : result);
    const reason = result ? result.fault : 'It did not finish.';
    if (reason) warnings.push(`${projectPath(root, file.path)} is left out of the figures. ${reason}`);
  }
  const reported = new ReportedFiles(root, options);
  const tally = new Tally();
  for (const { file, uses } of results.current()) if (reported.has(file)) tally.add(file, uses);
  warnings.push(
    ...addUnimported(
      tally,
      reported,
      projects.toSorted((a, b) => a.root.length - b.root.length),
    ),
  );

  const rules = tally.files.flatMap((file) => tally.rulesOf(file));
  if (rules.length === 0)
    warnings.push(
      'No rules were found. Do the tests import stylesheets through stylesnap, and does `include` name them?',
    );
  const misses = (['reached', 'checked'] as const).flatMap((figure) => {
    const threshold = options.thresholds?.[figure] ?? 0;
    // No rules at all is a fault in the set-up, which must not meet a threshold.
    const percent = rules.length === 0 ? 0 : percentOf(rules, figure);
    return percent < threshold
      ? `${percent}% of the rules are ${figure}, below the threshold of ${threshold}%.`
      : [];
  });

  const { NO_COLOR, FORCE_COLOR = output.isTTY ? '1' : '0' } = process.env;
  output.write(`\n${printTable(tally, root, !NO_COLOR && FORCE_COLOR !== '0')}\n`);
  writeIstanbulFiles(tally, optionPath(root, options.directory ?? 'coverage/styles'), root);
  for (const message of [...warnings, ...misses]) process.stderr.write(`stylesnap/coverage: ${message}\n`);
  return misses.length === 0;
}
