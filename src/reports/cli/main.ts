#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { StylesheetError } from '../../compile/stylesheet-error.js';
import { didYouMean } from '../../engine/input/near-names.js';
import { UsageError } from './arguments.js';
import { bookCommand } from './book-command.js';
import { lintCommand } from './lint-command.js';

const COMMANDS = new Map([
  ['lint', lintCommand],
  ['book', bookCommand],
]);

const HELP = `Usage: stylesnap <command> [globs] [options]

Commands:
  lint  Find snapshots that are too big or too noisy to review
  book  Build a static site that shows the snapshots

Run stylesnap <command> --help for its options, and stylesnap --version for the version.`;

function version(): string {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

function run([name, ...args]: string[]): number {
  if (name === undefined) throw new UsageError(`Name a command.\n\n${HELP}`);
  const command = COMMANDS.get(name);
  if (command) return command(args, process.cwd());
  if (['--help', '-h', 'help'].includes(name)) console.log(HELP);
  else if (['--version', '-v'].includes(name)) console.log(version());
  else throw new UsageError(`There is no command ${name}.${didYouMean(name, COMMANDS.keys())}\n\n${HELP}`);
  return 0;
}

try {
  process.exitCode = run(process.argv.slice(2));
} catch (error) {
  // An error of the system, such as a folder that cannot be written, says enough without a stack.
  const isExpected =
    error instanceof UsageError ||
    error instanceof StylesheetError ||
    (error instanceof Error && 'syscall' in error);
  console.error(isExpected ? `stylesnap: ${error.message}` : error);
  process.exitCode = 2;
}
