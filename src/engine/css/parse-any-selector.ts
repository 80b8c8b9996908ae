import selectorParser from 'postcss-selector-parser';
import { isIdentifier } from './identifier.js';
import { LEGACY_PSEUDO_ELEMENTS, supportOf } from './pseudos.js';
import {
  type Combinator,
  type Compound,
  type PseudoSelector,
  type Selector,
  SelectorSyntaxError,
  type SimpleSelector,
} from './selector.js';

const FORGIVING = new Set(['is', 'where']);
const TAKES_SELECTORS = new Set([
  'not',
  'has',
  'host',
  'host-context',
  'slotted',
  '-webkit-any',
  ...FORGIVING,
]);
const NTH = /^(?:even|odd|[+-]?\d+|[+-]?\d*n(?:\s*[+-]\s*\d+)?)$/;

const parser = selectorParser();

export function parseAnySelectors(text: string): Selector[] {
  let root: selectorParser.Root;
  try {
    root = parser.astSync(text);
  } catch (error) {
    // The parser fails with a TypeError where the text ends too early.
    const isExplained =
      error instanceof Error && error.name !== 'TypeError' && !error.message.includes('undefined');
    throw new SelectorSyntaxError(isExplained ? error.message : 'It is incomplete. Is a bracket left open?');
  }
  if (/,\s*$/.test(text) && !/\\,\s*$/.test(text)) throw new SelectorSyntaxError('It ends with a comma.');
  return root.nodes.map(toSelector);
}

function toSelector({ nodes }: selectorParser.Selector): Selector {
  const compounds: Compound[] = [];
  let simples: SimpleSelector[] = [];
  let combinator: Combinator | undefined;
  for (const node of nodes) {
    if (node.type === 'comment') continue;
    if (node.type !== 'combinator') {
      if ((node.type === 'tag' || node.type === 'universal') && simples.length > 0) throw unexpected(node);
      simples.push(toSimple(node));
      continue;
    }
    const written = node.value.trim() || ' ';
    if (!isCombinator(written)) throw unexpected(node);
    if (simples.length > 0) {
      compounds.push({ combinator, simples });
      simples = [];
      combinator = written;
    } else if (written !== ' ') {
      if (combinator && combinator !== ' ') throw unexpected(node);
      combinator = written;
    }
  }
  if (simples.length > 0) return [...compounds, { combinator, simples }];
  if (compounds.length === 0 || combinator !== ' ') throw new SelectorSyntaxError('A selector is missing.');
  return compounds;
}

function isCombinator(text: string): text is Combinator {
  return text.length === 1 && ' >+~'.includes(text);
}

function toSimple(node: selectorParser.Node): SimpleSelector {
  switch (node.type) {
    case 'nesting':
      return { kind: 'nesting' };
    case 'universal':
      return { kind: 'tag', name: '*', ...prefixOf(node) };
    case 'tag':
    case 'class':
    case 'id': {
      const written = (node as { raws?: { value?: string } }).raws?.value ?? node.value;
      if (!isIdentifier(written)) throw unexpected(node);
      return { kind: node.type, name: node.value, ...prefixOf(node) };
    }
    case 'attribute':
      return toAttribute(node);
    case 'pseudo':
      return toPseudo(node);
    default:
      throw unexpected(node);
  }
}

function prefixOf(node: selectorParser.Node): { namespace: string } | undefined {
  const { namespace } = node as { namespace?: string | true };
  return namespace === undefined ? undefined : { namespace: namespace === true ? '' : namespace };
}

function toAttribute(node: selectorParser.Attribute): SimpleSelector {
  const { attribute: name, operator, value, quoteMark } = node;
  if (!name || /^-?\d/.test(name) || Boolean(operator) !== (value !== undefined)) throw unexpected(node);
  if (operator && !quoteMark && !isIdentifier(node.raws.value ?? value ?? '')) throw unexpected(node);
  // The parser keeps no field for a flag other than `i`.
  const flag = operator && /(?:["']|[^\s=\\]\s)\s*([a-z]+)\s*\]\s*$/i.exec(String(node))?.[1]?.toLowerCase();
  if (flag && flag !== 'i' && flag !== 's') throw unexpected(node);
  return {
    kind: 'attribute',
    name,
    operator,
    value,
    quote: quoteMark ?? '',
    flag: flag === 'i' || flag === 's' ? flag : undefined,
  };
}

function toPseudo(node: selectorParser.Pseudo): PseudoSelector {
  const written = node.value.replace(/^::?/, '');
  const lower = written.toLowerCase();
  const hasTwoColons = node.value.startsWith('::');
  const isLegacy = !hasTwoColons && LEGACY_PSEUDO_ELEMENTS.has(lower);
  const kind = hasTwoColons || isLegacy ? 'pseudo-element' : 'pseudo-class';
  const name = supportOf(kind, lower) === 'none' ? written : lower;
  if (node.nodes.length === 0) {
    if (name.startsWith('nth-') || (TAKES_SELECTORS.has(name) && name !== 'host')) throw unexpected(node);
    return { kind, name, isLegacy };
  }
  if (FORGIVING.has(name)) return { kind, name, selectors: node.nodes.flatMap(forgive) };
  if (TAKES_SELECTORS.has(name)) return { kind, name, selectors: node.nodes.map(toSelector) };

  const argument = node.nodes.map(String).join(',').trim();
  if (!name.startsWith('nth-')) return { kind, name, argument };
  const [, formula = '', filter] = /^(.*?)(?:\s+of(?![\w-])(.*))?$/is.exec(argument) ?? [];
  if (!NTH.test(formula.toLowerCase()) || (filter && name.endsWith('-of-type'))) throw unexpected(node);
  return {
    kind,
    name,
    argument: formula.toLowerCase().replace(/\s+/g, ''),
    selectors: filter === undefined ? undefined : parseAnySelectors(filter),
  };
}

function forgive(node: selectorParser.Selector): Selector[] {
  try {
    return [toSelector(node)];
  } catch (error) {
    if (error instanceof SelectorSyntaxError) return [];
    throw error;
  }
}

function unexpected(node: selectorParser.Node): SelectorSyntaxError {
  return new SelectorSyntaxError(`Unexpected "${String(node).trim()}".`);
}
