import { resolve } from 'node:path';
import { contentOf } from '../snap-file/content.js';
import { lineCount, UnreadableError } from '../snap-file/read-text.js';
import { readSnapFile, type SnapFile } from '../snap-file/snap-file.js';
import type { LintConfig } from './config.js';
import type { Finding, Problem } from './finding.js';
import { checkNames } from './leaked-names.js';
import { checkMarkup } from './markup-rules.js';

/** The findings of one file, in the order of their lines. */
export function lintFile(root: string, file: string, config: LintConfig): Finding[] {
  let read: SnapFile;
  try {
    read = readSnapFile(resolve(root, file));
  } catch (error) {
    if (!(error instanceof UnreadableError)) throw error;
    return [{ file, line: error.line, severity: 'error', rule: 'unreadable', message: error.message }];
  }
  const findings = read.snapshots.flatMap((snapshot) =>
    [...checkSnapshot(snapshot.text, config)].map(
      ({ rule, message, line }): Finding => ({
        file,
        line: line === undefined ? snapshot.line : snapshot.textLine + line,
        severity: rule === 'maxGenericElements' ? 'warning' : 'error',
        rule,
        message,
        snapshot: snapshot.name,
      }),
    ),
  );
  if (read.size > config.maxFileSize) {
    const message = `The file has ${read.size} bytes; the limit is ${config.maxFileSize}.`;
    findings.unshift({ file, line: 1, severity: 'error', rule: 'maxFileSize', message });
  }
  return findings.sort((a, b) => a.line - b.line);
}

function* checkSnapshot(text: string, config: LintConfig): Generator<Problem> {
  const lines = lineCount(text);
  if (lines > config.maxLines)
    yield { rule: 'maxLines', message: `The snapshot has ${lines} lines; the limit is ${config.maxLines}.` };
  const { kind, roots } = contentOf(text);
  yield* checkMarkup(roots, config);
  if (config.leakedNames) yield* checkNames(text, kind === 'diff', config.allowedNames);
}
