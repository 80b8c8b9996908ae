import { oncePer } from '../css/once-per.js';
import type { StyleRule } from '../css/stylesheet.js';
import { classesInText, type PlacedRule, type UnmarkedSheets } from './libraries/library.js';
import { locate, type Sheet } from './sheet.js';

const rulesByName = oncePer(({ stylesheet }: Sheet) => {
  const found = new Map<string, StyleRule[]>();
  for (const rule of stylesheet.rules) {
    const { text } = rule.selectorList;
    for (const name of [...classesInText(text), ...(text.match(/(?<=\[)[\w-]+/g) ?? [])]) {
      const rules = found.get(name);
      if (rules) rules.push(rule);
      else found.set(name, [rule]);
    }
  }
  return found;
});

/** The sheets that no library has marked as its own. One is indexed only when it may hold a name that is in doubt. */
export class SheetSearch implements UnmarkedSheets {
  readonly sheets: Sheet[] = [];

  rulesNaming(name: string): PlacedRule[] {
    const found: PlacedRule[] = [];
    for (const sheet of this.sheets) {
      if (sheet.record && !sheet.record.css.includes(name)) continue;
      for (const rule of rulesByName(sheet).get(name) ?? []) found.push({ rule, sheet });
    }
    return found;
  }

  /** Whether one of the project's own files spells out a class. A plain CSS file may be a tool's output. */
  isInSource(className: string, countsPlainCss: boolean): boolean {
    return this.rulesNaming(className).some(({ rule, sheet }) => {
      if (!sheet.record?.file) return false;
      const file = locate(rule, sheet).replace(/:\d+$/, '');
      const source = countsPlainCss ? /\.(?:s?css|sass|less)$/ : /\.(?:s[ac]ss|less|module\.css)$/;
      return source.test(file) && !file.includes('node_modules/');
    });
  }
}
