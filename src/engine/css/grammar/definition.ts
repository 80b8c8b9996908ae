// The notation in which CSS specifications define values. https://drafts.csswg.org/css-values/#value-defs
import { argumentsOf, type Component, keywordOf } from '../value.js';

/** The components that each named term of a definition took. */
export type Captures = ReadonlyMap<string, readonly Component[]>;

/** How far a match has come. `at` is the index of the next component. */
export interface Progress {
  readonly at: number;
  readonly captures: Captures;
}

/** Yields each way to match from some point on, the greediest first. */
export type Matcher = (components: readonly Component[], from: Progress) => Iterable<Progress>;

const TOKEN = /<[^>]+>|[\w-]+[=(]?|'.'|\|\||&&|\{\d,\d\}|\S/g;
const REPEATS: Readonly<Record<string, readonly number[]>> = {
  '?': [0, 1],
  '*': [0, Number.POSITIVE_INFINITY],
  '+': [1, Number.POSITIVE_INFINITY],
};
const START: Progress = { at: 0, captures: new Map() };

/** `resolve` gives the matcher for the name in a `<reference>`. Beyond the standard, `name=term` captures a term. */
export function compileDefinition(definition: string, resolve: (name: string) => Matcher): Matcher {
  const tokens = definition.match(TOKEN)?.reverse() ?? [];
  const peek = (): string => tokens.at(-1) ?? ']';
  const joined = (joiner: string, read: () => Matcher, combine: (terms: Matcher[]) => Matcher): Matcher => {
    const terms = [read()];
    while (peek() === joiner && tokens.pop()) terms.push(read());
    return terms.length === 1 ? (terms[0] as Matcher) : combine(terms);
  };
  const readSequence = (): Matcher => {
    const terms: Matcher[] = [];
    while (!/^(?:[\])|]|\|\||&&)$/.test(peek())) terms.push(readRepeated());
    return terms.reduce(followedBy);
  };
  const readAll = (): Matcher => joined('&&', readSequence, (terms) => unordered(terms, true));
  const readSome = (): Matcher => joined('||', readAll, (terms) => unordered(terms, false));
  const readGroup = (): Matcher => {
    const group = joined('|', readSome, oneOf);
    tokens.pop();
    return group;
  };
  const readTerm = (): Matcher => {
    const token = tokens.pop() ?? '';
    if (token === '[') return readGroup();
    if (token.startsWith('<')) return resolve(token.slice(1, -1));
    if (token.endsWith('=')) return captured(token.slice(0, -1), readTerm());
    return token.endsWith('(') ? call(token.slice(0, -1), readGroup()) : literal(token.replaceAll("'", ''));
  };
  const readRepeated = (): Matcher => {
    const term = readTerm();
    if (!/^[?*+#{]/.test(peek())) return term;
    const mark = tokens.pop() ?? '';
    if (mark === '#') return listOf(distinct(term));
    const [least = 0, most = 0] = REPEATS[mark] ?? mark.slice(1, -1).split(',').map(Number);
    return repeated(most > 1 ? distinct(term) : term, least, most);
  };
  return readGroup();
}

/** Undefined unless the matcher takes every component. */
export function matchWhole(matcher: Matcher, components: readonly Component[]): Captures | undefined {
  for (const { at, captures } of matcher(components, START)) if (at === components.length) return captures;
  return undefined;
}

export function single(test: (component: Component) => boolean): Matcher {
  return (components, { at, captures }) => {
    const component = components[at];
    return component && test(component) ? [{ at: at + 1, captures }] : [];
  };
}

export function oneOf(terms: readonly Matcher[]): Matcher {
  return function* (components, from) {
    for (const term of terms) yield* term(components, from);
  };
}

function listOf(term: Matcher): Matcher {
  return followedBy(term, repeated(followedBy(literal(','), term), 0, Number.POSITIVE_INFINITY));
}

export function captured(name: string, term: Matcher): Matcher {
  return function* (components, from) {
    for (const { at, captures } of term(components, from)) {
      yield { at, captures: new Map(captures).set(name, components.slice(from.at, at)) };
    }
  };
}

/** Yields each end position once, so that a term that can match in two ways does not double the work after it. */
export function distinct(term: Matcher): Matcher {
  return function* (components, from) {
    const ends = new Set<number>();
    for (const { at } of term(components, from)) {
      if (!ends.has(at)) yield { at, captures: from.captures };
      ends.add(at);
    }
  };
}

function literal(text: string): Matcher {
  return single((component) => (component.type === 'div' ? component.value : keywordOf(component)) === text);
}

function call(name: string, inside: Matcher): Matcher {
  return single(
    (component) =>
      component.type === 'function' &&
      component.value.toLowerCase() === name &&
      matchWhole(inside, argumentsOf(component)) !== undefined,
  );
}

function followedBy(first: Matcher, second: Matcher): Matcher {
  return function* (components, from) {
    for (const progress of first(components, from)) yield* second(components, progress);
  };
}

function repeated(term: Matcher, least: number, most: number): Matcher {
  return function* (components, from) {
    for (const next of most > 0 ? term(components, from) : []) {
      if (next.at > from.at) yield* repeated(term, least - 1, most - 1)(components, next);
    }
    if (least <= 0) yield from;
  };
}

function unordered(terms: readonly Matcher[], needsAll: boolean, mayStop: boolean = false): Matcher {
  return function* (components, from) {
    for (const term of terms) {
      const rest = unordered(
        terms.filter((other) => other !== term),
        needsAll,
        !needsAll || terms.length === 1,
      );
      for (const next of term(components, from)) yield* rest(components, next);
    }
    if (mayStop) yield from;
  };
}
