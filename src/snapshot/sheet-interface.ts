import { parseStylesheet } from '../engine/css/parse-stylesheet.js';
import { rewriteValue } from '../engine/css/value.js';
import { declaredNames } from '../engine/names/declared-names.js';
import {
  type Exports,
  type ImportedSheet,
  importedSheetOf,
  sourceNamesAround,
} from '../engine/names/imported-sheet.js';
import type { SheetRecord, StateDefinition } from '../engine/sheets/record.js';
import type { SourceNames } from '../engine/names/source-names.js';
import { splitClasses } from '../engine/tree/element.js';
import { classesOf } from './transform-rules.js';

interface Line {
  readonly text: string;
  readonly children?: readonly Line[];
}

const SECTIONS = ['classes', 'custom properties', 'variables', 'keyframes', 'layers', 'containers'] as const;
type Sections = Record<(typeof SECTIONS)[number], readonly Line[]>;

/** The public interface of an imported stylesheet, in source names. Undefined for any other value. */
export function printSheetInterface(value: unknown, indent: string, indentation: string): string | undefined {
  const sheet = importedSheetOf(value);
  if (!sheet) return undefined;
  const sections = new SheetInterface(sheet).sections();
  const print = ({ text, children = [] }: Line, margin: string): string =>
    `${margin}${text}\n${children.map((child) => print(child, margin + indent)).join('')}`;
  const body = SECTIONS.filter((title) => sections[title].length > 0)
    .map((title) => print({ text: `${title}:`, children: sections[title] }, indentation + indent))
    .join('');
  return body ? `Stylesheet {\n${body}${indentation}}` : 'Stylesheet {}';
}

class SheetInterface {
  private readonly record: SheetRecord;
  private readonly exports: Exports;
  private readonly sourceNames: SourceNames;

  constructor({ record, exports }: ImportedSheet) {
    this.record = record;
    this.exports = exports;
    this.sourceNames = sourceNamesAround(record);
  }

  sections(): Sections {
    return this.record.stylable ? this.ofStylable() : this.ofModule();
  }

  private ofStylable(): Sections {
    const { classes, vars, stVars, keyframes, layers, containers } = this.exports;
    const names = (table: unknown, prefix = ''): Line[] =>
      sortedEntries(table).map(([name, compiled]) => ({
        text: prefix + name + (this.sourceNames.originOf(String(compiled)) ? '' : ' (global)'),
      }));
    return {
      classes: sortedEntries(classes).map(([name, value]) => this.classLine(name, String(value))),
      'custom properties': names(vars, '--'),
      variables: sortedEntries(stVars).map(([name, value]) => this.variableLine(name, value)),
      keyframes: names(keyframes),
      layers: names(layers),
      containers: names(containers),
    };
  }

  /** A class map holds classes, keyframes and values side by side, and only the CSS tells them apart. */
  private ofModule(): Sections {
    const declared = declaredNames(this.record.css);
    const classes: Line[] = [];
    const variables: Line[] = [];
    for (const [name, exported] of sortedEntries(this.exports)) {
      const value = String(exported);
      const [own = ''] = splitClasses(value);
      const isSelected = declared.selectors.some((text) => text.includes(own));
      // A runner can be told to leave names unscoped.
      const isName =
        this.sourceNames.originOf(own) || (own === name && (isSelected || declared.keyframes.has(own)));
      if (!isName) variables.push(this.variableLine(name, value));
      else if (!declared.keyframes.has(own) || isSelected) classes.push(this.classLine(name, value));
    }
    // A plain sheet exports nothing: its users write its classes out.
    if (!this.record.locals?.length && classes.length + variables.length === 0) {
      const { rules } = parseStylesheet(this.record.css);
      const selected = rules.flatMap(({ selectorList }) => selectorList.selectors.flatMap(classesOf));
      for (const text of [...new Set(selected)].sort()) classes.push({ text });
    }
    const names = (found: Set<string>): Line[] =>
      [...found]
        .map((name) => this.sourceName(name))
        .sort()
        .map((text) => ({ text }));
    return {
      classes,
      'custom properties': names(declared.properties),
      variables,
      keyframes: names(declared.keyframes),
      layers: names(declared.layers),
      containers: names(declared.containers),
    };
  }

  private classLine(name: string, value: string): Line {
    const { locals, types } = this.record;
    const classes = splitClasses(value)
      .map((each) => (this.sourceNames.originOf(each) ? this.sourceName(each) : `:global(${each})`))
      .join(' + ');
    const { states, parts } = types?.[locals?.find((local) => local.name === name)?.type ?? -1] ?? {};
    return {
      text: classes === name ? name : `${name} = ${classes}`,
      children: [
        ...sortedEntries(states).map(([state, definition]) =>
          stateLine(state, definition as StateDefinition),
        ),
        ...sortedEntries(parts).map(([part]) => ({ text: `::${part}` })),
      ],
    };
  }

  private variableLine(name: string, value: unknown): Line {
    if (typeof value !== 'object' || value === null) {
      const text = rewriteValue(String(value), (word) => this.sourceName(word));
      return { text: `${name}: ${text}`.trimEnd() };
    }
    const children = Object.entries(value).map(([key, item]) =>
      this.variableLine(Array.isArray(value) ? `[${key}]` : key, item),
    );
    return { text: `${name}:`, children };
  }

  private sourceName(compiled: string): string {
    const { name = compiled, file = this.record.file } = this.sourceNames.originOf(compiled) ?? {};
    return file === this.record.file ? name : `${name} from ${file?.replace(/^.*\//, '')}`;
  }
}

function sortedEntries(table: unknown): [string, unknown][] {
  return Object.entries(table ?? {}).sort(([a], [b]) => (a < b ? -1 : 1));
}

function stateLine(name: string, { parameter, selector }: StateDefinition): Line {
  let text = `:${name}`;
  if (parameter) {
    const { type, options, validators, defaultValue } = parameter;
    const limits = options ?? validators ?? [];
    text += `(${type}${limits.length > 0 ? `(${limits.join(', ')})` : ''})`;
    if (defaultValue !== undefined) text += ` default ${defaultValue}`;
  }
  return { text: selector === undefined ? text : `${text} = ${selector}` };
}
