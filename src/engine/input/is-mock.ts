/** Whether a value is a mock function of Jest, Vitest or Rstest. */
export function isMock(value: unknown): boolean {
  return typeof value === 'function' && '_isMockFunction' in value;
}
