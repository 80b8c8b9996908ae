import type { Condition } from './stylesheet.js';
import { every, not, some, type Truth } from './truth.js';
import {
  type Component,
  componentsOf,
  type FunctionComponent,
  isMathFunction,
  keywordOf,
  printComponents,
  splitAt,
  withoutSpaces,
} from './value.js';

/** One comparison in a query. `(600px <= width < 900px)` has two, and `(hover)` is one with no operator. */
export interface FeatureTest {
  readonly name: string;
  readonly operator?: string;
  readonly value?: string;
}

const MIRRORED: Readonly<Record<string, string>> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=', '=': '=' };

/** Reads what stands between the brackets of a media or size feature. */
export function parseFeature(text: string): FeatureTest[] | undefined {
  const terms = text
    .toLowerCase()
    .split(/(<=|>=|[<>=:])/)
    .map((term) => term.trim());
  const isName = (term: string): boolean => /^-{0,2}[a-z][\w-]*$/.test(term);
  const [first = '', operator = '', second = '', lastOperator = '', third = ''] = terms;
  if (terms.length === 1) return isName(first) ? [{ name: first }] : undefined;
  if (terms.length === 3 && operator === ':') {
    if (!isName(first)) return undefined;
    const bound = /^(?:-webkit-)?(min|max)-/.exec(first)?.[1];
    const name = bound ? first.replace(`${bound}-`, '') : first;
    return [{ name, operator: bound === 'min' ? '>=' : bound === 'max' ? '<=' : '=', value: second }];
  }
  if (terms.length === 3 && isName(first)) return [{ name: first, operator, value: second }];
  const isInterval = operator[0] === lastOperator[0] && operator !== '=';
  if (terms.length > 5 || !isName(second) || (terms.length === 5 && !isInterval)) return undefined;
  const lower = { name: second, operator: MIRRORED[operator], value: first };
  return terms.length === 3 ? [lower] : [lower, { name: second, operator: lastOperator, value: third }];
}

/** Evaluates `not`, `and`, `or` and brackets, and leaves each test to the caller. Undefined when it is malformed. */
export function evaluateCondition(
  components: readonly Component[],
  test: (term: Component) => Truth,
): Truth | undefined {
  const evaluate = (term: Component): Truth =>
    (term.type === 'function' && isGroup(term)
      ? evaluateCondition(withoutSpaces(term.nodes), test)
      : undefined) ?? test(term);
  const [first, negated] = components;
  if (keywordOf(first) === 'not') {
    return negated?.type === 'function' && components.length === 2 ? not(evaluate(negated)) : undefined;
  }
  const terms = components.filter((_, index) => index % 2 === 0);
  const joiners = components.filter((_, index) => index % 2 === 1).map(keywordOf);
  if (terms.length !== joiners.length + 1 || terms.some(({ type }) => type !== 'function')) return undefined;
  if (joiners.every((joiner) => joiner === 'and')) return every(terms, evaluate);
  return joiners.every((joiner) => joiner === 'or') ? some(terms, evaluate) : undefined;
}

function isGroup({ value, nodes }: FunctionComponent): boolean {
  const [first] = withoutSpaces(nodes);
  return (
    value === '' &&
    (keywordOf(first) === 'not' || (first?.type === 'function' && !isMathFunction(first.value)))
  );
}

/** One spelling for each query of a condition's comma-separated list. */
export function normalizeCondition({ kind, params }: Condition): string[] {
  const normalize = (component: Component): string => {
    if (component.type !== 'function')
      return kind === 'container' ? component.value : component.value.toLowerCase();
    if (isGroup(component)) return `(${withoutSpaces(component.nodes).map(normalize).join(' ')})`;
    const inner = printComponents(withoutSpaces(component.nodes));
    const tests = kind !== 'supports' && component.value === '' ? parseFeature(inner) : undefined;
    if (!tests) return `${component.value}(${tighten(inner)})`;
    return tests
      .map(({ name, operator = '', value = '' }) => `(${name}${operator}${tighten(value)})`)
      .join(' and ');
  };
  return splitAt(',', componentsOf(params)).map((query) => query.map(normalize).join(' '));
}

function tighten(text: string): string {
  return text
    .replace(/\s*([:,/()])\s*/g, '$1')
    .replace(/(?<![\w-])\d*\.\d+/g, (number) => String(Number(number)))
    .replaceAll("'", '"');
}
