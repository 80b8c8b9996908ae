import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isFile } from '../../compile/project-path.js';
import { collectBook } from '../book/collect.js';
import type { Theme } from '../book/data.js';
import { isHarmless } from '../book/preview-attributes.js';
import { RESULTS_FOLDER } from '../book/results.js';
import { compileTheme } from '../book/theme.js';
import { mayReplace, writeBook } from '../book/write-book.js';
import { SNAP_PATTERN } from '../snap-file/find-files.js';
import { parseArguments, selectFiles, UsageError } from './arguments.js';
import { counted, visible } from './output.js';

const HELP = `Usage: stylesnap book [globs] [options]

Builds a static site from .snap files (default: ${SNAP_PATTERN}). It opens from disk.
A glob may also be a file or a folder; one that starts with ! leaves files out.

Options:
  --out <folder>      Where the book goes (default: stylesnap-book)
  --results <folder>  Where stylesnap/reporter recorded failures (default: ${RESULTS_FOLDER}).
                      Subfolders count, and the option can be repeated
  --title <text>      The book's title (default: the name of the current folder)
  --css <file>        A stylesheet for every preview, such as a theme or a reset, in any
                      language that tests can import. The option can be repeated
  --root-attribute <name=value>
                      An attribute for each preview's <html>, such as class=dark.
                      The option can be repeated
  -h, --help          Show this help

Exits with 1 if a file could not be read, and with 2 on misuse.`;

export function bookCommand(args: string[], root: string): number {
  const { values, positionals } = parseArguments(args, {
    out: { type: 'string' },
    results: { type: 'string', multiple: true },
    title: { type: 'string' },
    css: { type: 'string', multiple: true },
    'root-attribute': { type: 'string', multiple: true },
    help: { type: 'boolean', short: 'h' },
  });
  if (values.help) {
    console.log(HELP);
    return 0;
  }
  const { out = 'stylesnap-book', title = basename(root), results = [RESULTS_FOLDER] } = values;
  const missing = values.results?.find((folder) => !existsSync(resolve(root, folder)));
  if (missing) throw new UsageError(`There is no folder ${missing} to read results from.`);
  if (!mayReplace(resolve(root, out))) {
    throw new UsageError(
      `${out} exists, and stylesnap did not make it. Nothing was written. Give --out a new or empty folder.`,
    );
  }
  const rootAttributes = (values['root-attribute'] ?? []).map(readAttribute);
  const theme = { rootAttributes, sheets: readSheets(root, values.css ?? []) };
  const { chapters, unreadable, stale } = collectBook(
    root,
    selectFiles(root, positionals, SNAP_PATTERN),
    results,
  );
  for (const { file, line, message } of unreadable) console.error(visible(`${file}:${line}: ${message}`));
  const assets = fileURLToPath(new URL('../book', import.meta.url));
  writeBook(resolve(root, out), { title, theme, chapters, unreadable }, assets);

  const entries = chapters.flatMap((chapter) => chapter.entries);
  const failures = entries.filter(({ failure }) => failure).length;
  if (stale > 0)
    console.log(`Left out ${counted(stale, 'failure')} whose snapshot or test has changed since.`);
  console.log(
    `Wrote ${counted(entries.length, 'snapshot')} with ${counted(failures, 'failure')} to ${join(out, 'index.html')}`,
  );
  return unreadable.length > 0 ? 1 : 0;
}

function readAttribute(argument: string): Theme['rootAttributes'][number] {
  const [, name, value = ''] = /^([^=]+)=([^]*)$/.exec(argument) ?? [];
  if (name === undefined)
    throw new UsageError(
      `--root-attribute needs name=value, such as class=dark, but got ${visible(argument)}.`,
    );
  if (!isHarmless(name.toLowerCase()))
    throw new UsageError(
      `--root-attribute cannot set ${visible(name)}. Name the theme's class or attribute.`,
    );
  // Some shells leave the quotes in.
  return [name.toLowerCase(), value.replace(/^(["'])([^]*)\1$/, '$2')];
}

function readSheets(root: string, files: readonly string[]): string[] {
  const missing = files.find((file) => !isFile(resolve(root, file)));
  if (missing)
    throw new UsageError(`There is no file ${missing} for --css. Give its path from the current folder.`);
  if (files.length === 0) return [];
  const { sheets, warnings } = compileTheme(root, files);
  for (const warning of warnings) console.error(warning);
  return sheets;
}
