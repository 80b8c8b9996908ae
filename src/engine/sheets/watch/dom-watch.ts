import { observerCallbacksOf } from './observer-callbacks.js';

// Past this many unread records it is cheaper to look at everything again than to keep them and their nodes.
const MOST_RECORDS = 500;

/** Collects the changes inside a node between two questions. */
export class DomWatch {
  private records: MutationRecord[] | undefined = [];
  /** happy-dom 20 and older drop an observer at the next garbage collection, unless its callback is held. */
  readonly callbacks: unknown[] = [];

  /** Undefined where there is no observer that works, as when a test has mocked it. */
  static of(node: Node, options: MutationObserverInit): DomWatch | undefined {
    try {
      const ownerDocument = node.ownerDocument ?? (node as Document);
      const Observer = ownerDocument.defaultView?.MutationObserver;
      if (!Observer) return undefined;
      const [trial, probe] = [new Observer(() => {}), ownerDocument.createElement('i')];
      trial.observe(probe, { childList: true });
      probe.append('');
      const works = trial.takeRecords().length > 0;
      trial.disconnect();
      return works ? new DomWatch(node, Observer, options) : undefined;
    } catch {
      return undefined;
    }
  }

  private readonly observer: MutationObserver;

  private constructor(node: Node, Observer: typeof MutationObserver, options: MutationObserverInit) {
    this.observer = new Observer((records) => this.keep(records));
    this.observer.observe(node, { childList: true, subtree: true, ...options });
    this.callbacks.push(...observerCallbacksOf(node));
  }

  /** The changes since the last call. Undefined when there were too many to keep. */
  take(): readonly MutationRecord[] | undefined {
    this.keep(this.observer.takeRecords());
    const { records } = this;
    this.records = [];
    return records;
  }

  private keep(records: readonly MutationRecord[]): void {
    if (!this.records || this.records.length + records.length > MOST_RECORDS) this.records = undefined;
    else for (const record of records) this.records.push(record);
  }
}
