import type { Pointer } from './pointer.js';

export type GetComputedStyle = (element: Element, pseudo?: string | null) => CSSStyleDeclaration;

/** A window of a simulated DOM whose `getComputedStyle` we answer. */
export interface Page {
  readonly window: Window;
  // `document` and `Declaration` are kept, as each read of a window's member is slow inside Jest.
  readonly document: Document;
  readonly Declaration: typeof CSSStyleDeclaration;
  /** Counts the calls of `attachShadow`, which leave no mutation record. */
  shadowRoots: number;
  /** The function that ours replaced. */
  readonly original: GetComputedStyle;
  /** Whether `original` is a test's own function, which may be a mock or may pass the call on to the DOM's. */
  readonly isOriginalWrapped: boolean;
  readonly pointer: Pointer;
}
