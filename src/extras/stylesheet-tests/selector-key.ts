import { printSimple } from '../../engine/css/print-selector.js';
import type { Selector, SimpleSelector } from '../../engine/css/selector.js';

const NTH_KEYWORDS = new Map([
  ['even', '2n'],
  ['odd', '2n+1'],
]);

/** The same text for selectors that differ only in spacing, quotes, escapes, case or the order inside a compound. */
export function selectorKey(selector: Selector): string {
  return selector
    .map(({ combinator = '', simples }) => {
      // What follows a pseudo-element applies to it, so nothing may move across one.
      const runs: string[][] = [[]];
      for (const simple of simples) {
        if (simple.kind === 'pseudo-element') runs.push([simpleKey(simple)], []);
        else runs.at(-1)?.push(simpleKey(simple));
      }
      return combinator + (runs.map((run) => run.sort().join('')).join('') || '*');
    })
    .join('');
}

function simpleKey(simple: SimpleSelector): string {
  switch (simple.kind) {
    case 'tag':
      return simple.name === '*' ? '' : `<${simple.name.toLowerCase()}>`;
    case 'attribute':
      return printSimple({ ...simple, name: simple.name.toLowerCase(), quote: '"' });
    case 'pseudo-class':
    case 'pseudo-element': {
      const { kind, name, argument = '', selectors = [] } = simple;
      const own = name.startsWith('nth-')
        ? (NTH_KEYWORDS.get(argument) ?? argument.replace(/^\+|\+0$/g, '').replace(/^1n/, 'n'))
        : argument.replaceAll("'", '"');
      return `${kind === 'pseudo-class' ? ':' : '::'}${name}(${own};${selectors.map(selectorKey).sort().join()})`;
    }
    default:
      return printSimple(simple);
  }
}

/** For a step of `@keyframes`. Undefined for any other text. */
export function stepKey(text: string): string | undefined {
  const step = text.trim().toLowerCase();
  if (step === 'from' || step === 'to') return step === 'from' ? '0%' : '100%';
  return /^[\d.]+%$/.test(step) ? `${Number.parseFloat(step)}%` : undefined;
}
