/** Looks up a key that a user chose, which may be `constructor` or `__proto__`. */
export function ownEntry<Value>(
  table: Readonly<Record<string, Value>> | undefined,
  key: string,
): Value | undefined {
  return table && Object.hasOwn(table, key) ? table[key] : undefined;
}
