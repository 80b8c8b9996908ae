// Unlike stylesnap's own serializer, this renames in the printed text, text content included. Snapshots that
// jest-styled-components stored depend on that, and on the order of the steps.
import { generatedNames, keyframesNames } from './main-sheet.js';
import { printRules } from './print-rules.js';
import { readRules } from './read-rules.js';
import { looksLikeComponentId, selectRules } from './select-rules.js';
import { settings } from './settings.js';

/** The snapshot of some printed markup, given its classes in tree order. */
export function compose(markup: string, classes: readonly string[], indent: string): string {
  const { addStyles, classNameFormatter = (index) => `c${index}` } = settings.serializer;
  const generated = generatedNames();
  const rendered = classes.filter((name) => generated.has(name));
  const rules = selectRules(readRules(), rendered, generated);
  const css = printRules(rules, indent);
  const selectors = rules.flatMap((rule) => (rule.kind === 'rule' ? rule.selectors : [])).join('\n');
  const numbered = new Set([
    ...rendered.filter((name) => css.includes(name)),
    ...[...generated].filter((name) => selectors.includes(name)),
  ]);

  let text = addStyles && css ? `${css}\n\n${markup}` : markup;
  for (const name of classes) {
    if (looksLikeComponentId(name) && !generated.has(name)) text = text.replace(anywhere(name), '');
  }
  for (const [index, name] of [...numbered].entries()) {
    text = text.replace(asWord(name), classNameFormatter(index));
  }
  for (const [index, name] of keyframesNames().entries()) text = text.replace(asWord(name), `k${index}`);
  for (const name of generated) {
    if (text.includes(name)) text = text.replace(firstInClassAttribute(name), '$1');
  }
  return text;
}

function anywhere(name: string): RegExp {
  return new RegExp(`${escaped(name)}\\s?`, 'g');
}

function asWord(name: string): RegExp {
  return new RegExp(`\\b${escaped(name)}\\b`, 'g');
}

function firstInClassAttribute(name: string): RegExp {
  return new RegExp(`(class(?:Name)?="[^"]*?)${escaped(name)}\\s?`, 'g');
}

function escaped(name: string): string {
  return name.replace(/\W/g, '\\$&');
}
