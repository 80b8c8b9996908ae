import { evaluateMedia } from '../engine/css/media.js';
import { YES } from '../engine/css/truth.js';
import { isMock } from '../engine/input/is-mock.js';
import { deviceOf } from './window-device.js';

type Listener = ((event: Event) => void) | null;

/** Gives a window a `matchMedia` that follows the chosen device, unless a test has put its own there. */
export function supplyMatchMedia(window: Window): void {
  if (hasTestsOwn(window)) return;
  // A list stays here only once it has a listener, as components ask for a new one on each render.
  const listening = new Set<QueryList>();
  const { EventTarget, Event } = window as unknown as typeof globalThis;

  class QueryList extends EventTarget {
    #matched = false;
    #handler: Listener = null;

    constructor(readonly media: string) {
      super();
      super.addEventListener('change', (event) => this.#handler?.call(this, event));
    }

    get matches(): boolean {
      return evaluateMedia(this.media, deviceOf(window)) === YES;
    }

    get onchange(): Listener {
      return this.#handler;
    }

    set onchange(handler: Listener) {
      this.#listen();
      this.#handler = handler;
    }

    override addEventListener(...args: Parameters<EventTarget['addEventListener']>): void {
      this.#listen();
      super.addEventListener(...args);
    }

    addListener(listener: Listener): void {
      this.addEventListener('change', listener);
    }

    removeListener(listener: Listener): void {
      this.removeEventListener('change', listener);
    }

    reportChange(): void {
      const { matches, media } = this;
      if (matches === this.#matched) return;
      this.#matched = matches;
      this.dispatchEvent(Object.assign(new Event('change'), { matches, media }));
    }

    #listen(): void {
      if (!listening.has(this)) this.#matched = this.matches;
      listening.add(this);
    }
  }

  // `setDevice` fires this, and so does a test that assigns `innerWidth`.
  window.addEventListener('resize', () => {
    for (const list of listening) list.reportChange();
  });
  const matchMedia = (query: unknown): QueryList => new QueryList(String(query));
  Object.defineProperty(window, 'matchMedia', {
    value: matchMedia,
    writable: true,
    configurable: true,
    enumerable: true,
  });
}

/** happy-dom and new versions of jsdom have one too, which knows nothing of the device. */
function hasTestsOwn(window: Window): boolean {
  const present: unknown = Reflect.get(window, 'matchMedia');
  if (typeof present !== 'function') return false;
  return (
    isMock(present) ||
    !/MediaQueryList(?:\.create)?\(\s*(?:globalObject|\{\s*window)|\[native code\]/.test(String(present))
  );
}
