import { importedSheetOf } from '../engine/names/imported-sheet.js';

/** The values that a snapshot looks into for trees: arrays, DOM collections, plain objects, maps and sets. */
function kindOf(value: unknown): 'array' | 'object' | 'map' | 'set' | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (Array.isArray(value)) return 'array';
  // By tag and shape, as Jest runs tests in another realm.
  const tag = Object.prototype.toString.call(value);
  if (tag === '[object Map]' || tag === '[object Set]') return tag === '[object Map]' ? 'map' : 'set';
  if (collectionNameOf(value)) return 'array';
  const prototype: unknown = Object.getPrototypeOf(value);
  const isPlain =
    tag === '[object Object]' && (prototype === null || Object.getPrototypeOf(prototype) === null);
  // An imported stylesheet is known by its identity, so it must not be copied.
  return isPlain && !('$$typeof' in value) && !('toJSON' in value) && !importedSheetOf(value)
    ? 'object'
    : undefined;
}

/** The runners know a DOM collection by the name of its constructor, and print that before its items. */
function collectionNameOf(value: object): string | undefined {
  const { constructor: maker } = Array.isArray(value) ? value : (Object.getPrototypeOf(value) ?? {});
  const name: unknown = maker?.name;
  const isNamed = typeof name === 'string' && /^(?:NodeList|HTML\w*Collection)$/.test(name);
  return isNamed && Symbol.iterator in value ? name : undefined;
}

export function isContainer(value: unknown): value is object {
  return kindOf(value) !== undefined;
}

/** Getters are skipped: the runner reads each once, and a second read could change what it prints. */
export function itemsOf(value: unknown): unknown[] {
  const kind = kindOf(value);
  if (!kind) return [];
  if (kind === 'map') return [...(value as Map<unknown, unknown>)].flat();
  if (kind !== 'object') return [...(value as unknown[] | Set<unknown>)];
  return keysOf(value as object).map((key) => Object.getOwnPropertyDescriptor(value, key)?.value);
}

/** A copy with each item replaced, in the order that the runner prints them. Circular references are kept. */
export function mapItems(
  value: unknown,
  replace: (item: unknown) => unknown,
  copies: Map<unknown, unknown>,
): unknown {
  if (!isContainer(value)) return value;
  if (copies.has(value)) return copies.get(value);
  const copy = emptyLike(value);
  copies.set(value, copy);
  fill(copy, value, replace);
  copies.delete(value);
  return copy;
}

/** A copy of nested containers with all else in them replaced. Each is copied once, however deep or tangled they are. */
export function mapLeaves(
  value: unknown,
  replace: (leaf: unknown) => unknown,
  copies: Map<object, object>,
  isLeaf: (container: object) => boolean = () => false,
): unknown {
  const unfilled: [copy: object, source: object][] = [];
  const copyOf = (item: unknown): unknown => {
    if (!isContainer(item) || isLeaf(item)) return replace(item);
    let copy = copies.get(item);
    if (!copy) {
      copy = emptyLike(item);
      copies.set(item, copy);
      unfilled.push([copy, item]);
    }
    return copy;
  };
  const result = copyOf(value);
  for (const [copy, source] of unfilled) fill(copy, source, copyOf);
  return result;
}

function keysOf(source: object): PropertyKey[] {
  const symbols = Object.getOwnPropertySymbols(source).filter((key) =>
    Object.prototype.propertyIsEnumerable.call(source, key),
  );
  return [...(Array.isArray(source) ? Object.keys(source) : Object.keys(source).sort()), ...symbols];
}

function emptyLike(source: object): object {
  const kind = kindOf(source);
  if (kind === 'map') return new Map();
  if (kind === 'set') return new Set();
  if (kind !== 'array') return Object.create(Object.getPrototypeOf(source));
  const name = collectionNameOf(source);
  return name ? Object.defineProperty([], 'constructor', { value: { name } }) : [];
}

function fill(copy: object, source: object, replace: (item: unknown) => unknown): void {
  if (copy instanceof Map) {
    for (const [key, item] of source as Map<unknown, unknown>) copy.set(replace(key), replace(item));
  } else if (copy instanceof Set) {
    for (const item of source as Set<unknown>) copy.add(replace(item));
  } else if (Array.isArray(copy) && !Array.isArray(source)) {
    for (const item of source as Iterable<unknown>) copy.push(replace(item));
  } else {
    for (const key of keysOf(source)) {
      const value = replace(Reflect.get(source, key));
      Object.defineProperty(copy, key, { value, enumerable: true, writable: true, configurable: true });
    }
    if (Array.isArray(copy)) copy.length = (source as unknown[]).length;
  }
}
