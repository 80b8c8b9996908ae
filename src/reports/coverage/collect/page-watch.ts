import { openRegistry } from '../../../engine/sheets/registry/registry.js';
import { observerCallbacksOf } from '../../../engine/sheets/watch/observer-callbacks.js';
import { DomWatch } from '../../../engine/sheets/watch/dom-watch.js';
import { isElement, PageState } from './page-state.js';
import type { ReachFinder } from './reach-finder.js';

// Each past state of a page could need all of it matched, which would grow with the square of a long list.
const MOST_ELEMENTS_FOR_NEIGHBOURS = 5000;

/** Matches each element of a document in each state that it passes through. */
export class PageWatch {
  /** happy-dom 20 and older drop an observer at the next garbage collection, unless its callback is held. */
  readonly callbacks: unknown[];
  private readonly observer: MutationObserver;
  private entries: unknown;

  constructor(
    private readonly document: Document,
    private readonly reach: ReachFinder,
    guard: (work: () => void) => void,
  ) {
    if (!DomWatch.of(document.createElement('i'), {}))
      throw new Error(
        'MutationObserver is mocked before the tests start. Mock it in `setupFilesAfterEnv`, or not at all.',
      );
    this.observer = new MutationObserver((records) => guard(() => this.read(records)));
    this.observer.observe(document, {
      childList: true,
      subtree: true,
      attributes: true,
      attributeOldValue: true,
    });
    this.callbacks = observerCallbacksOf(document);
  }

  stop(): void {
    const records = this.observer.takeRecords();
    this.observer.disconnect();
    this.read(records);
  }

  private read(records: readonly MutationRecord[]): void {
    const { entries } = openRegistry();
    if (entries.length === 0) return;
    const page = new PageState(this.document);
    const match = (nodes: readonly Node[]): number =>
      this.reach.matchTrees(
        [...new Set(nodes)].flatMap((node) =>
          isElement(node) && page.has(node) ? page.elementOf(node) : [],
        ),
      );
    let spent = 0;
    const mayMatchPage = (): boolean =>
      spent < MOST_ELEMENTS_FOR_NEIGHBOURS && this.reach.awaitsNeighbours(page.root);
    const matchAround = (nodes: readonly Node[]): void => {
      match(nodes);
      if (mayMatchPage()) spent += match(page.childNodesOf(this.document));
    };

    const hasNewSheets = entries !== this.entries;
    this.entries = entries;
    matchAround(
      hasNewSheets
        ? page.childNodesOf(this.document)
        : records.flatMap((each) => touchedBy(each, 'addedNodes')),
    );
    // A state differs from the next only around one record. The state before the first record has been read already.
    const past = records.slice(hasNewSheets ? 0 : 1);
    const firstLoss = past.findIndex((record) => touchedBy(record, 'removedNodes').length > 0);
    for (const [index, record] of [...past.entries()].reverse()) {
      // Before this record elements were only added, so earlier states matter only to sibling combinators and `:has()`.
      if ((firstLoss < 0 || index < firstLoss) && !mayMatchPage()) break;
      if (record.target === this.document.head) continue;
      page.undo(record);
      matchAround(touchedBy(record, 'removedNodes'));
    }
  }
}

function touchedBy(record: MutationRecord, side: 'addedNodes' | 'removedNodes'): Node[] {
  return record.type === 'attributes' ? [record.target] : [...record[side]];
}
