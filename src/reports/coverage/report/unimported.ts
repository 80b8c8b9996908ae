import { basename, resolve, sep } from 'node:path';
import { compile } from '../../../compile/compile.js';
import type { Project } from '../../../compile/options.js';
import { readSource } from '../../../compile/source-text.js';
import { type RuleUse, UNREACHED } from '../result.js';
import type { ReportedFiles } from './reported-files.js';
import type { Tally } from './tally.js';
import { writtenRulesOf } from './written-rules.js';

/** Adds the rules of the stylesheets that `include` names and no test imported. Returns what could not be read. */
export function addUnimported(tally: Tally, reported: ReportedFiles, projects: readonly Project[]): string[] {
  const warnings: string[] = [];
  const failed = new Map<string, string>();
  const isPartial = (file: string): number => Number(basename(file).startsWith('_'));
  // Whole stylesheets come before partials, which may compile only as a part of one.
  for (const file of reported.stylesheets().sort((a, b) => isPartial(a) - isPartial(b))) {
    const project = projects.findLast(({ root }) => file.startsWith(root + sep)) ?? projects[0];
    if (tally.has(file) || !project) continue;
    try {
      const source = readSource(file);
      failed.set(file, source);
      for (const { origins } of compile(source, file, project, new Set()).records) {
        const places = [
          ...Object.values(origins?.rules ?? {}),
          ...(origins?.keyframes ?? []).map(([, ...place]) => place),
        ];
        for (const [index, path] of (origins?.files ?? []).entries()) {
          const uses = places.flatMap(([at, line, column = 1]): RuleUse[] =>
            at === index ? [[line, column, UNREACHED]] : [],
          );
          if (reported.has(resolve(project.root, path))) tally.add(resolve(project.root, path), uses);
        }
      }
      failed.delete(file);
    } catch (error) {
      if (!failed.has(file)) warnings.push(`It is left out of the figures: ${(error as Error).message}`);
    }
  }
  for (const [file, source] of failed)
    if (!tally.has(file)) tally.add(file, writtenRulesOf(source, /\.sass$/i.test(file)));
  return warnings;
}
