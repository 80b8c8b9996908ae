import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Chapter } from './collect.js';
import {
  type Contents,
  DATA_GLOBAL,
  type Detail,
  type Listing,
  partFile,
  type Theme,
  type Unreadable,
} from './data.js';
import { detailOf } from './detail.js';

export interface Book {
  readonly title: string;
  readonly theme: Theme;
  readonly chapters: readonly Chapter[];
  readonly unreadable: readonly Unreadable[];
}

const PART_SIZE = 100;
const OWN_FILE = /^(?:index\.html|book\.(?:js|css)|contents\.js|snapshots-\d+\.js)$/;
const SIGNATURE = '<meta name="generator" content="stylesnap book">';
// Previews inherit this policy, and add a stricter one.
const POLICY =
  "default-src 'none'; script-src 'self' file:; style-src 'self' file: 'unsafe-inline'; img-src data:; font-src data:; base-uri 'none'; form-action 'none'";
const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
${SIGNATURE}
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Snapshots</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="book.css">
<script defer src="contents.js"></script>
<script defer src="book.js"></script>
<body>
<noscript>The book needs JavaScript.</noscript>
</body>
</html>
`;

/** Whether the folder is new, empty, or a book. */
export function mayReplace(folder: string): boolean {
  if (!existsSync(folder)) return true;
  if (!statSync(folder).isDirectory()) return false;
  const page = join(folder, 'index.html');
  return (
    readdirSync(folder).length === 0 || (existsSync(page) && readFileSync(page, 'utf8').includes(SIGNATURE))
  );
}

/** Replaces the book's own files. Any that someone put beside them stay. */
export function writeBook(folder: string, book: Book, assets: string): void {
  const files = new Map([
    // The page comes first, as it marks the folder as a book even if the command is stopped.
    ['index.html', PAGE],
    ['book.js', readFileSync(join(assets, 'main.js'), 'utf8')],
    ['book.css', readFileSync(join(assets, 'main.css'), 'utf8')],
    ...dataFiles(book),
  ]);
  mkdirSync(folder, { recursive: true });
  const old = readdirSync(folder).filter((name) => OWN_FILE.test(name) && !files.has(name));
  for (const [name, text] of files) {
    // Removed first, so that a link is replaced and not followed.
    rmSync(join(folder, name), { force: true });
    writeFileSync(join(folder, name), text);
  }
  for (const name of old) rmSync(join(folder, name));
}

function dataFiles({ title, theme, chapters, unreadable }: Book): [name: string, text: string][] {
  const parts: Detail[][] = [];
  let count = 0;
  const files = chapters.map(({ path, entries }) => ({
    path,
    snapshots: entries.map((entry): Listing => {
      const { name, line, text, failure } = entry;
      const at = [Math.floor(count / PART_SIZE), count++ % PART_SIZE] as const;
      parts[at[0]] ??= [];
      parts[at[0]]?.push(detailOf(entry));
      return { name, line, status: failure && (text === undefined ? 'new' : 'failed'), at };
    }),
  }));
  const contents: Contents = { title, theme, parts: parts.length, files, unreadable };
  return [
    ...parts.map((part, index): [string, string] => [
      partFile(index),
      `${DATA_GLOBAL}.parts[${index}] = ${scriptJson(part)};\n`,
    ]),
    ['contents.js', `var ${DATA_GLOBAL} = ${scriptJson({ contents, parts: [] })};\n`],
  ];
}

/** Plain ASCII with no tags, so that it means the same whatever type or charset a server gives it. */
function scriptJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[<\u007f-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
