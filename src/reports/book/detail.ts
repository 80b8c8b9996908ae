import { stripVTControlCharacters } from 'node:util';
import diffSequences from '@jest/diff-sequences';
import { contentOf } from '../snap-file/content.js';
import type { Entry } from './collect.js';
import type { Detail, DiffLine, Side } from './data.js';
import { previewOf } from './preview.js';

/** All that the page shows for one snapshot. */
export function detailOf({ text, failure }: Entry): Detail {
  if (failure) {
    const actual = sideOf('Actual', failure.actual);
    const sides = text === undefined ? [actual] : [sideOf('Expected', text), actual];
    return { sides, diff: diffLines(text?.split('\n') ?? [], failure.actual.split('\n')) };
  }
  const stored = text ?? '';
  const content = contentOf(stored);
  if (content.kind === 'diff') return storedDiff(stripVTControlCharacters(stored));
  return { sides: [{ label: '', text: stored, preview: previewOf(content) }] };
}

function sideOf(label: string, text: string): Side {
  return { label, text, preview: previewOf(contentOf(text)) };
}

function diffLines(before: readonly string[], after: readonly string[]): DiffLine[] {
  const lines: DiffLine[] = [];
  let [left, right] = [0, 0];
  const addCommon = (count: number, leftStart: number, rightStart: number): void => {
    for (; left < leftStart; left++) lines.push(['-', before[left] as string]);
    for (; right < rightStart; right++) lines.push(['+', after[right] as string]);
    for (; left < leftStart + count; left++, right++) lines.push([' ', before[left] as string]);
  };
  diffSequences(before.length, after.length, (a, b) => before[a] === after[b], addCommon);
  addCommon(0, before.length, after.length);
  return lines;
}

/** A diff that leaves out no line holds both of its trees, so they can be rendered. */
function storedDiff(text: string): Detail {
  const body = text.replace(/^"([^]*)"$/, '$1').replace(/^.*\n/, '');
  const [header = '', from = 'Before', to = 'After'] = /^- (.*)\n\+ (.*)\n\n/.exec(body) ?? [];
  const diff = body
    .slice(header.length)
    .split('\n')
    .map((line): DiffLine => {
      const mark = line[0];
      return mark === '-' || mark === '+'
        ? [mark, line.slice(2)]
        : /^(?: |$)/.test(line)
          ? [' ', line.slice(2)]
          : ['@', line];
    });
  const without = (mark: string): string =>
    diff
      .filter((line) => line[0] !== mark)
      .map((line) => line[1])
      .join('\n');
  const sides = diff.some(([mark]) => mark === '@')
    ? []
    : [sideOf(from, without('+')), sideOf(to, without('-'))];
  return { sides, diff, isStoredDiff: true };
}
