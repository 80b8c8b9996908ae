import { getHeapStatistics } from 'node:v8';
import { StylesheetError } from './stylesheet-error.js';

/** Bytes of heap at the peak of a compile, each from the kind of sheet that is worst for it. */
const COSTS = {
  css: { character: 10, word: 250, separator: 100, block: 2000 },
  sass: { character: 35, word: 800, separator: 1050, block: 4700 },
  less: { character: 10, word: 600, separator: 950, block: 5500 },
  stylable: { character: 10, word: 350, separator: 300, block: 6200 },
};
/** V8 counts its space for new objects in the heap's limit, but nothing that lasts stays there. */
const YOUNG_GENERATION = 48 * 2 ** 20;
const USABLE_SHARE = 0.8;
const PIECE =
  /\/\*[^]*?(?:\*\/|$)|^[ \t]*\/\/.*|"[^"\n]*"|'[^'\n]*'|url\([^"'()]*\)|([{])|([,;])|[\w-]+|[^\s}:.#)]/gm;

export type Language = keyof typeof COSTS;

export function languageOf(file: string): Exclude<Language, 'stylable'> {
  return /\.s[ac]ss$/i.test(file) ? 'sass' : /\.less$/i.test(file) ? 'less' : 'css';
}

/** A full heap ends the process and names no file. So what a compiler will need is worked out before it starts. */
export class MemoryBudget {
  /** By language, as one compiler's memory is free again before the next one runs. */
  private readonly spent = new Map<Language, number>();

  /** Returns `source`, or refuses it if it does not fit beside what was read before. */
  spend(source: string, file: string, language: Language): string {
    const total = (this.spent.get(language) ?? 0) + costOf(source, file, language);
    this.spent.set(language, total);
    const heap = getHeapStatistics().heap_size_limit - YOUNG_GENERATION;
    if (total <= heap * USABLE_SHARE) return source;
    const megabytes = (bytes: number): number => Math.ceil(bytes / 2 ** 20);
    throw StylesheetError.at(
      { file },
      `It is too large to compile in Node's heap of ${megabytes(heap)} MB. Split it, import only what the test needs, ` +
        `or set NODE_OPTIONS=--max-old-space-size=${megabytes(total / USABLE_SHARE)}.`,
    );
  }
}

function costOf(source: string, file: string, language: Language): number {
  const { character, word, separator, block } = COSTS[language];
  let cost = source.length * character;
  for (const [, opener, separating] of source.matchAll(PIECE))
    cost += opener ? block : separating ? separator : word;
  // The indented syntax has no braces, and a block takes two lines at least.
  if (language === 'sass' && /\.sass$/i.test(file)) cost += (source.split('\n').length * block) / 2;
  return cost;
}
