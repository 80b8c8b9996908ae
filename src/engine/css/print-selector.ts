import { escapeIdentifier, quoteString } from './identifier.js';
import type { AttributeSelector, PseudoSelector, Selector, SimpleSelector } from './selector.js';

export function printSelectors(selectors: readonly Selector[]): string {
  return selectors.map(printSelector).join(', ');
}

export function printSelector(selector: Selector): string {
  let text = '';
  for (const { combinator, simples } of selector) {
    if (combinator) text += combinator === ' ' ? ' ' : ` ${combinator} `;
    for (const simple of simples) text += printSimple(simple);
  }
  return text.trimStart();
}

export function printSimple(simple: SimpleSelector): string {
  switch (simple.kind) {
    case 'nesting':
      return '&';
    case 'tag':
      return simple.name === '*' ? '*' : escapeIdentifier(simple.name);
    case 'class':
      return `.${escapeIdentifier(simple.name)}`;
    case 'id':
      return `#${escapeIdentifier(simple.name)}`;
    case 'attribute':
      return printAttribute(simple);
    default:
      return printPseudo(simple);
  }
}

function printAttribute({ name, operator, value = '', quote, flag }: AttributeSelector): string {
  if (!operator) return `[${escapeIdentifier(name)}]`;
  const operand = quote === '' ? escapeIdentifier(value) : quoteString(value, quote);
  return `[${escapeIdentifier(name)}${operator}${operand}${flag ? ` ${flag}` : ''}]`;
}

function printPseudo({ kind, name, argument, selectors, isLegacy, isImplied }: PseudoSelector): string {
  if (isImplied) return '';
  const head = (kind === 'pseudo-element' && !isLegacy ? '::' : ':') + name;
  if (!selectors) return argument === undefined ? head : `${head}(${argument})`;
  return `${head}(${argument ? `${argument} of ` : ''}${printSelectors(selectors)})`;
}
