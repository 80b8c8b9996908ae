import { oncePer } from '../css/once-per.js';
import type { StyleRule } from '../css/stylesheet.js';
import { classesInText, type PlacedRule, type UnmarkedSheets } from './libraries/library.js';
import { locate, type Sheet } from '../sheets/sheet.js';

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

/** Some sheets, searched by name. One is indexed only when it may hold a name that is in doubt. */
export class SheetSearch implements UnmarkedSheets {
  constructor(readonly sheets: Sheet[] = []) {}

  rulesNaming(name: string): PlacedRule[] {
    const found: PlacedRule[] = [];
    for (const sheet of this.sheets) {
      if (sheet.record && !sheet.record.css.includes(name)) continue;
      for (const rule of rulesByName(sheet).get(name) ?? []) found.push({ rule, sheet });
    }
    return found;
  }

  /** Whether a class has rules, and all are in the project's own files. A plain CSS file may be a tool's output. */
  isInSource(className: string, countsPlainCss: boolean): boolean {
    const rules = this.rulesNaming(className);
    return (
      rules.length > 0 &&
      rules.every(({ rule, sheet }) => {
        if (!sheet.record?.file) return false;
        const file = locate(rule, sheet).replace(/:\d+$/, '');
        const source = countsPlainCss ? /\.(?:s?css|sass|less)$/ : /\.(?:s[ac]ss|less|module\.css)$/;
        return source.test(file) && !file.includes('node_modules/');
      })
    );
  }
}
