/**
 * Whether a value is one that we made. Asked for a symbol, happy-dom throws from `in` on a collection, and from
 * `hasOwn` on a form or a select.
 */
export function hasMark(value: unknown, mark: symbol): boolean {
  return typeof value === 'object' && value !== null && !('nodeType' in value) && Object.hasOwn(value, mark);
}
