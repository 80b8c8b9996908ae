import { CHECKED, type Level, REACHED, type RuleUse } from '../result.js';

export interface RuleCount {
  readonly line: number;
  readonly column: number;
  /** In how many test files. */
  reached: number;
  checked: number;
}

/** The rules of each source file, added up over test files. */
export class Tally {
  private readonly counts = new Map<string, Map<string, RuleCount>>();

  get files(): string[] {
    return [...this.counts.keys()].sort();
  }

  /** Adds what one test file did with one source file. Many sheets can hold the same rule of a partial. */
  add(file: string, uses: readonly RuleUse[]): void {
    const counts = this.counts.get(file) ?? new Map<string, RuleCount>();
    const best = new Map<RuleCount, Level>();
    for (const [line, column, level] of uses) {
      const count = counts.get(`${line}:${column}`) ?? { line, column, reached: 0, checked: 0 };
      counts.set(`${line}:${column}`, count);
      if (level > (best.get(count) ?? 0)) best.set(count, level);
    }
    for (const [count, level] of best) {
      if (level >= REACHED) count.reached++;
      if (level >= CHECKED) count.checked++;
    }
    if (counts.size > 0) this.counts.set(file, counts);
  }

  has(file: string): boolean {
    return this.counts.has(file);
  }

  rulesOf(file: string): RuleCount[] {
    return [...(this.counts.get(file)?.values() ?? [])].sort(
      (a, b) => a.line - b.line || a.column - b.column,
    );
  }
}

/** Rounded down, as Istanbul does, so that 100 means all. */
export function percentOf(rules: readonly RuleCount[], figure: 'reached' | 'checked'): number {
  const count = rules.filter((rule) => rule[figure] > 0).length;
  return rules.length === 0 ? 100 : Math.floor((count * 10_000) / rules.length) / 100;
}
