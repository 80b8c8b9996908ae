import { appendFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import libCoverage, { type FileCoverageData } from 'istanbul-lib-coverage';
import libReport from 'istanbul-lib-report';
import reports from 'istanbul-reports';
import { readSource } from '../../../compile/source-text.js';
import type { RuleCount, Tally } from './tally.js';

// A rule that is reached and not checked is yellow, and the figures that only scripts have are hidden.
const PAGE_STYLES = `
.fstat-no { background: #fff4c2 !important; }
.cstat-no .fstat-no, .fstat-no .cstat-no { background: #f6c6ce !important; }
.clearfix > .space-right2:nth-child(2), .coverage-summary tr > :nth-child(5), .coverage-summary tr > :nth-child(6) { display: none; }
`;
const PAGE_WORDS = [
  ['>Statements</', '>Reached</'],
  ['>Functions</', '>Checked</'],
  ['title="statement not covered"', 'title="not reached"'],
  ['title="function not covered"', 'title="not checked"'],
] as const;

/** Writes `coverage-final.json`, `lcov.info` and `lcov-report/`. */
export function writeIstanbulFiles(tally: Tally, directory: string, root: string): void {
  const coverageMap = libCoverage.createCoverageMap({});
  for (const file of tally.files) coverageMap.addFileCoverage(coverageOf(file, tally.rulesOf(file)));
  const pages = join(directory, 'lcov-report');
  rmSync(pages, { recursive: true, force: true });
  const context = libReport.createContext({ dir: directory, coverageMap, sourceFinder: readSource });
  reports.create('json').execute(context);
  reports.create('lcov', { projectRoot: root }).execute(context);

  appendFileSync(join(pages, 'base.css'), PAGE_STYLES);
  for (const page of readdirSync(pages, { recursive: true, encoding: 'utf8' })) {
    if (!page.endsWith('.html')) continue;
    const html = readFileSync(join(pages, page), 'utf8');
    writeFileSync(
      join(pages, page),
      PAGE_WORDS.reduce((text, [word, ours]) => text.replaceAll(word, ours), html),
    );
  }
}

/** Istanbul knows no rules. Each is a statement, hit when reached, and a function, hit when checked. */
function coverageOf(path: string, rules: readonly RuleCount[]): FileCoverageData {
  const lines = readSource(path).split('\n');
  const data: FileCoverageData = { path, statementMap: {}, fnMap: {}, branchMap: {}, s: {}, f: {}, b: {} };
  for (const [index, { line, column, reached, checked }] of rules.entries()) {
    const text = lines[line - 1] ?? '';
    const selector = /(?:[#@]\{[^{}]*\}|[^{])*/y;
    selector.lastIndex = column - 1;
    const end = column - 1 + (selector.exec(text)?.[0].trimEnd().length || 1);
    const place = { start: { line, column: column - 1 }, end: { line, column: end } };
    data.statementMap[index] = place;
    data.fnMap[index] = { name: `rule_${line}_${column}`, decl: place, loc: place, line };
    data.s[index] = reached;
    data.f[index] = checked;
  }
  return data;
}
