// Reads the manual's pages and their fenced blocks. CONTRIBUTING.md explains the marks above the blocks.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { REPOSITORY } from '../support/command.js';

const FENCE = /^(?:<!-- (sample|not run): (.+) -->\n)? *(`{3,}|~{3,})(.*)\n([^]*?)^ *\3$/gm;

export const PAGES = globSync(['README.md', 'CONTRIBUTING.md', 'docs/**/*.md'], { cwd: REPOSITORY }).sort();

export const readPage = (page) => readFileSync(join(REPOSITORY, page), 'utf8').replaceAll('\r\n', '\n');

export const withoutBlocks = (text) => text.replace(FENCE, '');

export function blocksIn(text) {
  return [...text.matchAll(FENCE)].map(({ 1: mark, 2: label, 4: language, 5: code, index }) => ({
    line: text.slice(0, index).split('\n').length,
    name: mark === 'sample' ? label : undefined,
    reason: mark === 'not run' ? label : undefined,
    language,
    code: code.trimEnd(),
  }));
}

export const BLOCKS = PAGES.flatMap((page) => blocksIn(readPage(page)).map((block) => ({ page, ...block })));

/** The names that `sample` has been asked for. */
export const taken = new Set();

/** The text of a named block. Call it while tests are collected, so that `taken` is whole before any runs. */
export function sample(name) {
  const block = BLOCKS.find((each) => each.name === name);
  if (!block) throw new Error(`No block of the manual is marked <!-- sample: ${name} -->.`);
  taken.add(name);
  return block.code;
}

/** A block whose first line names its file, as `{ [path]: text }`. */
export function sampleFile(name) {
  const code = sample(name);
  const path = /^\/[/*] ([\w./-]+\.\w+)/.exec(code)?.[1];
  if (!path) throw new Error(`The sample ${name} must start with a comment that names its file.`);
  return { [path]: code };
}
