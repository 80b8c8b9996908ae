import { isInBrowser } from '../../engine/tree/real-browser.js';

/** A simulated DOM puts every element at 0, 0 with no size, where most assertions would pass. */
export function requireLayoutEngine(page: Document | undefined, owner: string): void {
  if (page && isInBrowser(page)) return;
  throw new Error(
    `${owner} needs a layout engine, which ${page ? 'jsdom and happy-dom do' : 'Node does'} not have. ` +
      "Run this test in a real browser, with Vitest's browser mode.",
  );
}
