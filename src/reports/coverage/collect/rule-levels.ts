import type { StyleRule } from '../../../engine/css/stylesheet.js';
import { readRecord } from '../../../engine/sheets/registry/read-record.js';
import type { SheetRecord } from '../../../engine/sheets/record.js';
import type { Sheet } from '../../../engine/sheets/sheet.js';
import { CHECKED, type Level, REACHED, type RuleUse, type TestFileResult, UNREACHED } from '../result.js';

const WORD = /[^\s,()"']+/g;

interface Use {
  level: Level;
  isPrinted?: boolean;
}

/** The `Level` of each rule of the imported sheets, in one test file. */
export class RuleLevels {
  /** By offset, as the CommonJS and the ESM build each parse a sheet for themselves. */
  private readonly uses = new Map<SheetRecord, Map<number, Use>>();

  /** Only a compiled sheet has source lines. */
  add(record: SheetRecord): void {
    if (record.origins && !this.uses.has(record)) this.uses.set(record, new Map());
  }

  isPending(rule: StyleRule, { record }: Sheet): boolean {
    return record?.origins !== undefined && !this.uses.get(record)?.has(rule.offset);
  }

  raise(rule: StyleRule, { record }: Sheet, level: Level, isPrinted: boolean = false): void {
    if (!record) return;
    this.add(record);
    const uses = this.uses.get(record);
    const use = uses?.get(rule.offset) ?? { level };
    if (level > use.level) use.level = level;
    use.isPrinted ||= isPrinted;
    uses?.set(rule.offset, use);
  }

  result(): TestFileResult['files'] {
    const files: Record<string, RuleUse[]> = Object.create(null);
    const animations = this.animationLevels();
    for (const [{ origins }, uses] of this.uses) {
      if (!origins) continue;
      const list = (index: number): RuleUse[] => (files[origins.files[index] ?? ''] ??= []);
      for (const [offset, [file, line, column = 1]] of Object.entries(origins.rules))
        list(file).push([line, column, uses.get(Number(offset))?.level ?? UNREACHED]);
      for (const [name, file, line, column] of origins.keyframes ?? [])
        list(file).push([line, column, animations.get(name) ?? UNREACHED]);
    }
    return { ...files };
  }

  /**
   * The level of each word that reached rules give to `animation`, also through custom properties. A snapshot that
   * prints such a rule prints its keyframes too.
   */
  private animationLevels(): Map<string, Level> {
    const levels = new Map<string, Level>();
    const records = [...this.uses.keys()];
    if (!records.some(({ origins }) => origins?.keyframes)) return levels;
    const reached = records.flatMap((record) =>
      (readRecord(record)[0]?.stylesheet.rules ?? []).flatMap(({ offset, declarations }) => {
        const use = this.uses.get(record)?.get(offset);
        return use ? declarations.map((declaration) => ({ ...declaration, isPrinted: use.isPrinted })) : [];
      }),
    );
    const follow = (value: string, level: Level): void => {
      for (const word of value.match(WORD) ?? []) {
        if ((levels.get(word) ?? UNREACHED) >= level) continue;
        levels.set(word, level);
        if (!word.startsWith('--')) continue;
        for (const other of reached) if (other.property === word) follow(other.value, level);
      }
    };
    for (const { property, value, isPrinted } of reached)
      if (/^(?:-\w+-)?animation(?:-name)?$/.test(property)) follow(value, isPrinted ? CHECKED : REACHED);
    return levels;
  }
}
