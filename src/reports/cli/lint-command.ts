import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { DEFAULTS, type LintConfig, readConfig } from '../lint/config.js';
import type { Finding } from '../lint/finding.js';
import { lintFile } from '../lint/lint-file.js';
import { UnreadableError } from '../snap-file/read-text.js';
import { parseArguments, selectFiles, UsageError } from './arguments.js';
import { counted, visible } from './output.js';

const HELP = `Usage: stylesnap lint [globs] [options]

Finds snapshots that are too big or too noisy to review. It never executes a .snap file.
A glob may also be a file or a folder; one that starts with ! leaves files out.

Options:
  --config <file>  Read the settings from this file (default: .jestlint)
  --json           Print the findings as JSON
  -h, --help       Show this help

Settings, as JSON, with their defaults:
${Object.entries(DEFAULTS)
  .map(([name, value]) => `  ${name.padEnd(26)}${JSON.stringify(value)}`)
  .join('\n')}

Exits with 1 on errors, and with 2 on misuse. maxGenericElements only warns.`;

export function lintCommand(args: string[], root: string): number {
  const { values, positionals } = parseArguments(args, {
    config: { type: 'string' },
    json: { type: 'boolean' },
    help: { type: 'boolean', short: 'h' },
  });
  if (values.help) {
    console.log(HELP);
    return 0;
  }
  const config = loadConfig(root, values.config);
  const files = selectFiles(root, positionals, config.snapPattern);
  if (files.length === 0 && config.snapPattern !== DEFAULTS.snapPattern)
    throw new UsageError(`No snapshot file matches the snapPattern ${config.snapPattern}.`);
  const findings = files.flatMap((file) => lintFile(root, file, config));
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const warnings = findings.length - errors;
  if (values.json) console.log(JSON.stringify({ files: files.length, errors, warnings, findings }, null, 2));
  else if (files.length === 0) console.log(`No snapshot file matches ${config.snapPattern}.`);
  else {
    const total = `${counted(errors, 'error')} and ${counted(warnings, 'warning')} in ${counted(files.length, 'file')}.`;
    console.log([...linesOf(findings), total].join('\n'));
  }
  return errors > 0 ? 1 : 0;
}

function loadConfig(root: string, given: string | undefined): LintConfig {
  const file = given ?? '.jestlint';
  if (given === undefined && !existsSync(resolve(root, file))) return DEFAULTS;
  try {
    return readConfig(resolve(root, file));
  } catch (error) {
    throw error instanceof UnreadableError
      ? new UsageError(`${file}:${error.line}: ${error.message}`)
      : error;
  }
}

/** Grouped by snapshot, with a `file:line` on each that terminals and editors can open. */
function* linesOf(findings: readonly Finding[]): Generator<string> {
  const isSameGroup = (a: Finding, b?: Finding): boolean => a.file === b?.file && a.snapshot === b.snapshot;
  for (const [index, finding] of findings.entries()) {
    const { file, line, severity, message, rule, snapshot } = finding;
    if (!isSameGroup(finding, findings[index - 1])) yield visible(snapshot ?? file);
    yield visible(`  ${file}:${line}  ${severity}  ${message}  (${rule})`);
    if (!isSameGroup(finding, findings[index + 1])) yield '';
  }
}
