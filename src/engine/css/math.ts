// Types and simplifies `calc()` and its kin. https://drafts.csswg.org/css-values/#math
import { calc } from '@csstools/css-calc';
import {
  type ComponentValue,
  isCommentNode,
  isFunctionNode,
  isSimpleBlockNode,
  isTokenNode,
  isWhitespaceNode,
  parseComponentValue,
} from '@csstools/css-parser-algorithms';
import { isTokenNumeric, tokenize } from '@csstools/css-tokenizer';
import { type Dimension, printDimension, toBaseUnit, typeOfUnit } from './units.js';
import { type Component, dimensionOf, isMathFunction, printComponents, word } from './value.js';

export interface Solved {
  /** One spelling for each calculation: a plain dimension, or a `calc()` of sorted terms. */
  readonly text: string;
  /** Set when the calculation comes to one number with a unit, or with none. */
  readonly dimension?: Dimension;
  /**
   * The types of its terms, and none where they are unknown. Any number is an `integer`, as it can be rounded to one.
   */
  readonly types: readonly string[];
}

/** A factor for each unit, and for each term that cannot be simplified. */
interface Sum {
  readonly terms: ReadonlyMap<string, number>;
  readonly types: readonly string[];
}

const NUMBER = ['integer'];
const CONSTANTS = new Map(
  Object.entries({ pi: Math.PI, e: Math.E, infinity: Infinity, '-infinity': -Infinity, nan: Number.NaN }),
);
const GIVES_NUMBER = /^(?:sign|sin|cos|tan|pow|sqrt|log|exp|progress|sibling-\w+)$/;
const LEFT_TO_THE_BROWSER = /^(?:var|env|attr|if|anchor|anchor-size|--.+)$/;

/** Undefined for a calculation that a browser rejects. */
export function solveMath(component: Component): Solved | undefined {
  const node = parseComponentValue(tokenize({ css: printComponents([component]) }));
  const sum = node && valueOf(node);
  if (!sum) return undefined;
  const [[unit, number] = ['', 0], more] = sum.terms;
  if (more || isUnsolved(unit) || !Number.isFinite(number))
    return { text: `calc(${printSum(sum)})`, types: sum.types };
  return { text: printSum(sum), dimension: { number, unit }, types: sum.types };
}

const opaque = (text: string, types: readonly string[]): Sum => ({
  terms: new Map([[`*${text}`, 1]]),
  types,
});
const isUnsolved = (key: string): boolean => key.startsWith('*');

function printSum({ terms }: Sum): string {
  return [...terms]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([unit, number]) =>
      isUnsolved(unit)
        ? `${printDimension({ number, unit: '' })} * ${unit.slice(1)}`
        : printDimension({ number, unit }),
    )
    .join(' + ');
}

function valueOf(node: ComponentValue): Sum | undefined {
  if (isSimpleBlockNode(node)) return node.startToken[1] === '(' ? sumOf(node.value) : undefined;
  if (isFunctionNode(node)) {
    const name = node.getName().toLowerCase();
    if (name.endsWith('calc')) return isMathFunction(name) ? sumOf(node.value) : undefined;
    if (isMathFunction(name)) return callOf(name, node.value);
    return LEFT_TO_THE_BROWSER.test(name) ? opaque(node.toString().replace(/\s+/g, ''), []) : undefined;
  }
  if (!isTokenNode(node)) return undefined;
  const text = node.value[1].toLowerCase();
  const constant = CONSTANTS.get(text);
  if (constant !== undefined) return { terms: new Map([['', constant]]), types: NUMBER };
  const dimension = isTokenNumeric(node.value) ? dimensionOf(word(text)) : undefined;
  if (!dimension) return undefined;
  const { number, unit } = toBaseUnit(dimension);
  const type = unit === '' ? 'integer' : typeOfUnit(unit);
  return type ? { terms: new Map([[unit, number]]), types: [type] } : undefined;
}

function sumOf(written: readonly ComponentValue[]): Sum | undefined {
  const nodes = written.filter((node) => !isCommentNode(node));
  const products: { sign: number; nodes: ComponentValue[] }[] = [{ sign: 1, nodes: [] }];
  for (const [index, node] of nodes.entries()) {
    const text = isTokenNode(node) ? node.value[1] : '';
    if (text === '+' || text === '-') {
      if (!isWhitespaceNode(nodes[index - 1]) || !isWhitespaceNode(nodes[index + 1])) return undefined;
      products.push({ sign: text === '+' ? 1 : -1, nodes: [] });
    } else if (!isWhitespaceNode(node)) products.at(-1)?.nodes.push(node);
  }
  const terms = new Map<string, number>();
  const sums: Sum[] = [];
  for (const { sign, nodes: factors } of products) {
    const product = productOf(factors);
    if (!product) return undefined;
    sums.push(product);
    for (const [unit, number] of product.terms) terms.set(unit, (terms.get(unit) ?? 0) + sign * number);
  }
  const types = commonTypes(sums);
  return types && { terms, types };
}

/** Only a percentage adds to another type. */
function commonTypes(sums: readonly Sum[]): string[] | undefined {
  const types = [...new Set(sums.flatMap((sum) => sum.types))];
  const isMixed =
    types.length > 2 || (types.length === 2 && (!types.includes('percentage') || types.includes('integer')));
  return isMixed ? undefined : types;
}

function productOf(nodes: readonly ComponentValue[]): Sum | undefined {
  let product = nodes[0] && nodes.length % 2 === 1 ? valueOf(nodes[0]) : undefined;
  for (let index = 1; product && index < nodes.length; index += 2) {
    const operator = String(nodes[index]);
    const factor = valueOf(nodes[index + 1] as ComponentValue);
    product =
      factor && (operator === '*' || operator === '/') ? multiply(product, operator, factor) : undefined;
  }
  return product;
}

function multiply(left: Sum, operator: '*' | '/', right: Sum): Sum {
  const [[unit, number] = ['', 1], more] = right.terms;
  const isPlain = ({ terms }: Sum): boolean => terms.size === 1 && terms.has('');
  if (isPlain(right)) {
    const scale = (factor: number): number => (operator === '*' ? factor * number : factor / number);
    return { ...left, terms: new Map([...left.terms].map(([key, factor]) => [key, scale(factor)])) };
  }
  if (operator === '*' && isPlain(left)) return multiply(right, '*', left);
  const dividend = operator === '/' && !more && left.terms.size === 1 ? left.terms.get(unit) : undefined;
  if (dividend !== undefined) return { terms: new Map([['', dividend / number]]), types: NUMBER };
  const isNumber = ({ types }: Sum): boolean => types[0] === 'integer';
  const text = `((${printSum(left)}) ${operator} (${printSum(right)}))`;
  if (isNumber(right)) return opaque(text, left.types);
  if (left.types.length === 0 || right.types.length === 0) return opaque(text, []);
  if (operator === '*') return opaque(text, isNumber(left) ? right.types : ['compound']);
  if (left.types[0] === 'compound') return opaque(text, []);
  return opaque(text, commonTypes([left, right]) ? NUMBER : ['compound']);
}

function callOf(name: string, nodes: readonly ComponentValue[]): Sum | undefined {
  const groups: ComponentValue[][] = nodes.length > 0 || !name.startsWith('sibling') ? [[]] : [];
  for (const node of nodes) {
    if (String(node) === ',') groups.push([]);
    else groups.at(-1)?.push(node);
  }
  if (name === 'clamp' && groups.length !== 3) return undefined;
  const sums: Sum[] = [];
  const texts: string[] = [];
  for (const group of groups) {
    const keyword = /^\s*(none|nearest|up|down|to-zero)\s*$/i.exec(group.join(''))?.[1];
    const sum = keyword ? undefined : sumOf(group);
    if (!keyword && !sum) return undefined;
    if (sum) sums.push(sum);
    texts.push(sum ? printSum(sum) : String(keyword).toLowerCase());
  }
  const common = commonTypes(sums);
  if (!common) return undefined;
  const types = GIVES_NUMBER.test(name) ? NUMBER : /^a(?:sin|cos|tan)/.test(name) ? ['angle'] : common;
  const text = `${name}(${texts.join(', ')})`;
  const result = dimensionOf(word(calc(text)));
  if (!result || !/^[a-z%]*$/.test(result.unit)) return opaque(text, types);
  const { number, unit } = toBaseUnit(result);
  return { terms: new Map([[unit, number]]), types };
}
