import type { SheetRecord } from '../engine/sheets/record.js';
import { openRegistry } from '../engine/sheets/registry/registry.js';
import { isInBrowser } from '../engine/tree/real-browser.js';
import { answerWindow, isAnswered } from './answer-window.js';

/** The window of jsdom or happy-dom. Undefined with no DOM, and in a real browser, where nothing is replaced. */
export function simulatedWindow(): Window | undefined {
  const page = globalThis.document as Document | undefined;
  if (!page?.defaultView || isInBrowser(page)) return undefined;
  return page.defaultView;
}

/**
 * Has our cascade take over `getComputedStyle` as soon as a sheet is imported under `inject: 'auto'`, be that before or
 * after this call.
 */
export function answerOnImport(): void {
  const registry = openRegistry();
  const isAnsweredWith = ({ file, inject }: SheetRecord): boolean => {
    const window = simulatedWindow();
    if (!window) return false;
    return file !== undefined && !inject ? answerWindow(window) : isAnswered(window.document);
  };
  registry.isAnswered = isAnsweredWith;
  for (const { record } of registry.entries) isAnsweredWith(record);
}
