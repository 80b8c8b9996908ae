/** A name, a pattern, or a list of them. */
export type Names = string | RegExp | readonly (string | RegExp)[];

export function isNamePattern(value: unknown): value is string | RegExp {
  return typeof value === 'string' || typeof (value as RegExp | undefined)?.exec === 'function';
}

export function matchesName(pattern: string | RegExp, name: string): boolean {
  // `search` ignores the state that a global pattern keeps.
  return typeof pattern === 'string' ? pattern === name : name.search(pattern) >= 0;
}

/** One predicate from the arguments of a built-in transform, which may name what they want instead. */
export function predicateOf<Args extends unknown[]>(
  choices: readonly (Names | ((...args: Args) => unknown))[],
  nameOf: (...args: Args) => string,
  owner: string,
): (...args: Args) => unknown {
  const all = choices.flat();
  if (choices.length === 0 || !all.every((each) => typeof each === 'function' || isNamePattern(each))) {
    throw new TypeError(`${owner} takes a name, a regular expression, an array of those, or a predicate.`);
  }
  return (...args) =>
    all.some((each) => (typeof each === 'function' ? each(...args) : matchesName(each, nameOf(...args))));
}
