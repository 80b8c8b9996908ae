import { type ParseArgsConfig, parseArgs } from 'node:util';
import { didYouMean } from '../../engine/input/near-names.js';
import { findFiles } from '../snap-file/find-files.js';

/** The command was called wrongly. It exits with 2. */
export class UsageError extends Error {}

type Options = NonNullable<ParseArgsConfig['options']>;
type Parsed<Known extends Options> = ReturnType<typeof parseArgs<{ options: Known; allowPositionals: true }>>;

export function parseArguments<const Known extends Options>(args: string[], options: Known): Parsed<Known> {
  let parsed: Parsed<Known>;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    const { message } = error as Error;
    const unknown = /^Unknown option '(.*?)'/.exec(message)?.[1];
    const known = Object.keys(options).map((name) => `--${name}`);
    throw new UsageError(unknown ? `There is no option ${unknown}.${didYouMean(unknown, known)}` : message);
  }
  // An unset shell variable must not come to mean the current folder.
  if ([...parsed.positionals, ...Object.values(parsed.values).flat()].includes(''))
    throw new UsageError('An argument is empty.');
  return parsed;
}

/** A glob from the command line that matches nothing is a typo, and must not pass as a clean run. */
export function selectFiles(root: string, globs: readonly string[], fallback: string): string[] {
  const included = globs.filter((glob) => !glob.startsWith('!'));
  const excluded = new Set(
    globs.flatMap((glob) => (glob.startsWith('!') ? findFiles(root, glob.slice(1)) : [])),
  );
  const files = included.flatMap((glob) => {
    const found = findFiles(root, glob);
    if (found.length === 0) throw new UsageError(`No snapshot file matches ${glob}.`);
    return found;
  });
  return [...new Set(included.length > 0 ? files : findFiles(root, fallback))]
    .filter((file) => !excluded.has(file))
    .sort();
}
