import { escapeIdentifier } from '../engine/css/identifier.js';
import type { SelectorList } from '../engine/css/selector-list.js';
import type { Block, Keyframes } from '../engine/css/stylesheet.js';
import type { StyleSet } from '../engine/rules/style-set.js';
import type { Placeholders } from './placeholders.js';
import { printDeclarations, printRenamed } from './print-rule.js';
import { type Renaming, renameIdentifier, renameValue } from './rename-value.js';
import { type Section, withHeadings } from './sections.js';
import type { SelectedRule } from './select-rules.js';
import { registrationsFor } from './used-variables.js';

interface Printed {
  /** The at-rules around it. An anonymous layer is told from another by its object. */
  readonly wrappers: readonly { readonly header: string; readonly identity: unknown }[];
  readonly lines: readonly string[];
}

/** The lines of a snapshot's CSS block. */
export function printCss(
  rules: readonly SelectedRule[],
  placeholders: Placeholders,
  indent: string,
): string[] {
  const sections = rules.find(({ section }) => section)?.section?.all;
  if (!sections?.[0] || sections.length === 1) return printSection(rules, placeholders, indent);
  const bySection = new Map(sections.map((section): [Section, SelectedRule[]] => [section, []]));
  for (const rule of rules) bySection.get(rule.section ?? sections[0])?.push(rule);
  const printed = [...bySection]
    .filter(([, own]) => own.length > 0)
    .map(([section, own]) => [section, printSection(own, placeholders, indent)] as const);
  return joinParagraphs(withHeadings(new Map(printed)));
}

/** The order of the layers, the rules, then the keyframes and registered properties that they use. */
function printSection(rules: readonly SelectedRule[], placeholders: Placeholders, indent: string): string[] {
  const usedKeyframes = new Map<string, StyleSet>();
  const printed = rules.map(({ rule, selectors, styles }): Printed => {
    const renaming = { placeholders, styles, usedKeyframes };
    const wrappers = wrappersOf(rule.blocks, renaming);
    const texts = rule.selectorList.selectors
      .filter((each) => selectors.has(each))
      .map((each) => printRenamed(each, renaming));
    return {
      wrappers,
      lines: printBlock(
        (texts.length > 1 ? [...new Set(texts)] : texts).join(',\n'),
        printDeclarations(rule.declarations, renaming),
        indent,
      ),
    };
  });
  for (const [name, styles] of usedKeyframes) {
    for (const keyframes of styles.keyframes.get(name) ?? []) {
      printed.push(printKeyframes(keyframes, { placeholders, styles }, indent));
    }
  }
  if (placeholders.options.variables === 'used') {
    for (const [{ params, declarations }, styles] of registrationsFor(rules)) {
      const renaming = { placeholders, styles };
      const header = `@property ${renameIdentifier('property', params, renaming)}`;
      printed.push({
        wrappers: [],
        lines: printBlock(header, printDeclarations(declarations, renaming), indent),
      });
    }
  }
  return joinParagraphs([
    ...printLayerOrder(rules, placeholders),
    ...wrap(withoutRepeats(printed), 0, indent),
  ]);
}

function printKeyframes(
  { atName, name, steps, blocks }: Keyframes,
  renaming: Renaming,
  indent: string,
): Printed {
  const header = `@${atName} ${renameIdentifier('keyframes', escapeIdentifier(name), renaming)}`;
  const body = steps.map((step) =>
    printBlock(step.selector, printDeclarations(step.declarations, renaming), indent),
  );
  return { wrappers: wrappersOf(blocks, renaming), lines: printBlock(header, joinParagraphs(body), indent) };
}

function wrappersOf(blocks: readonly Block[], renaming: Renaming): Printed['wrappers'] {
  return blocks.map((block) => {
    const header = `@${block.kind} ${printParams(block, renaming)}`.trim();
    return { header, identity: header === '@layer' ? block : header };
  });
}

function printParams(block: Block, renaming: Renaming): string {
  if (block.kind === 'layer')
    return block.params
      .split('.')
      .map((name) => name && renameIdentifier('name', name, renaming))
      .join('.');
  if (block.kind !== 'scope')
    return renameValue(block.kind, block.params, renaming).replace(
      /(?<=\([\w-]+):(?=\S)/g,
      block.kind === 'supports' ? ':' : ': ',
    );
  const list = ({ selectors }: SelectorList): string =>
    selectors.map((each) => printRenamed(each, renaming)).join(', ');
  return [block.start && `(${list(block.start)})`, block.end && `to (${list(block.end)})`]
    .filter(Boolean)
    .join(' ');
}

function printLayerOrder(rules: readonly SelectedRule[], placeholders: Placeholders): string[][] {
  const ranks = new Map<string, number>();
  for (const { rule, styles } of rules) {
    if (rule.layer.length === 0) continue;
    const names = rule.layer.filter((name) => typeof name === 'string');
    if (names.length === 0 || names.length < rule.layer.length) continue;
    const text = names.map((name) => escapeIdentifier(placeholders.rename('name', name, styles))).join('.');
    ranks.set(text, styles.layerOrder(() => true).rankOf(rule.layer));
  }
  const ordered = [...ranks].sort((a, b) => a[1] - b[1]).map(([text]) => text);
  return ordered.length > 1 ? [[`@layer ${ordered.join(', ')};`]] : [];
}

/** Bundlers copy a composed sheet into each sheet that uses it. The last copy is the one that counts. */
function withoutRepeats(printed: readonly Printed[]): Printed[] {
  const latest = new Map<string, Printed>();
  for (const item of printed) {
    const key = item.wrappers.reduce((text, { header }) => `${text}${header}\n`, '') + item.lines.join('\n');
    latest.delete(key);
    latest.set(key, item);
  }
  return [...latest.values()];
}

/** Puts neighbours that stand under the same at-rule into one block. */
function wrap(printed: readonly Printed[], depth: number, indent: string): (readonly string[])[] {
  const groups: Printed[][] = [];
  for (const item of printed) {
    const wrapper = item.wrappers[depth];
    const last = groups.at(-1);
    if (wrapper && last && last[0]?.wrappers[depth]?.identity === wrapper.identity) last.push(item);
    else groups.push([item]);
  }
  return groups.map((group) => {
    const { wrappers, lines } = group[0] as Printed;
    const wrapper = wrappers[depth];
    return wrapper
      ? printBlock(wrapper.header, joinParagraphs(wrap(group, depth + 1, indent)), indent)
      : lines;
  });
}

function printBlock(header: string, body: readonly string[], indent: string): string[] {
  const lines = `${header} {`.split('\n');
  for (const line of body) lines.push(line && indent + line);
  lines.push('}');
  return lines;
}

function joinParagraphs(paragraphs: readonly (readonly string[])[]): string[] {
  const joined: string[] = [];
  for (const lines of paragraphs) {
    if (joined.length > 0) joined.push('');
    for (const line of lines) joined.push(line);
  }
  return joined;
}
