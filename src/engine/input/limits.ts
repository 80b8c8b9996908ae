/** Each limit is far above real use. Past it, work would take minutes or overflow the stack. */
export const LIMITS = {
  /** Characters in one stylesheet. */
  sheetSize: 32_000_000,
  /** Blocks and brackets inside each other. */
  nesting: 100,
  /** Simple selectors in one rule, once `&` is replaced. */
  selectorSize: 100_000,
  /** Characters in a value, once `var()` is replaced. */
  valueSize: 1_000_000,
  /** Custom properties that each need the next. */
  variableChain: 200,
  /** Elements inside each other. A browser's HTML parser stops here too, and runners' printers soon after. */
  treeDepth: 512,
} as const;

export class LimitError extends RangeError {
  override readonly name = 'LimitError';

  /** `excess` ends a sentence and has `%d` where the limit goes. */
  constructor(limit: keyof typeof LIMITS, excess: string, fix: string) {
    super(`stylesnap refuses ${excess.replace('%d', LIMITS[limit].toLocaleString('en-US'))}. ${fix}`);
  }
}

export function checkTreeDepth(depth: number): void {
  if (depth <= LIMITS.treeDepth) return;
  throw new LimitError(
    'treeDepth',
    'a tree that is more than %d elements deep',
    'Does a component render itself without end?',
  );
}
