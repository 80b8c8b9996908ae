import type { Preview } from '../data.js';
import { element } from './element.js';
import { BLANK_DOCUMENT, fillDocument, forceStates } from './frame-document.js';
import { contents } from './snapshots.js';
import { currentState } from './state.js';

const HEIGHT = { least: 72, viewport: 360, most: 900 };

/** One preview, at the chosen viewport width, scaled down when that is more than there is room for. */
export class PreviewFrame extends HTMLElement {
  private elements: readonly Element[] = [];
  private room = 0;
  private readonly scaleLabel = element('span', { class: 'scale' });
  // The book may reach into the frame to fill and measure it. With no `allow-scripts`, nothing in it can reach out.
  private readonly frame = element('iframe', {
    sandbox: 'allow-same-origin',
    tabindex: '-1',
    srcdoc: BLANK_DOCUMENT,
  });
  private readonly observer = new ResizeObserver(() => {
    if (this.clientWidth !== this.room) requestAnimationFrame(() => this.update());
  });

  constructor(
    private readonly preview: Preview,
    title: string,
  ) {
    super();
    this.frame.title = title;
    const fill = (): void => {
      const page = this.frame.contentDocument as Document;
      this.elements = fillDocument(page, preview, contents.theme);
      // A picture has no size until it has loaded.
      page.addEventListener('load', () => this.update(), { capture: true });
      void page.fonts.ready.then(() => this.update());
      this.update();
      this.toggleAttribute('data-ready', true);
    };
    this.frame.addEventListener('load', fill, { once: true });
  }

  connectedCallback(): void {
    this.append(this.frame, this.scaleLabel);
    this.observer.observe(this);
  }

  disconnectedCallback(): void {
    this.observer.disconnect();
  }

  update(): void {
    const [root] = this.elements;
    if (!root || !this.isConnected) return;
    const state = currentState();
    const { style } = this.frame;
    forceStates(this.elements, state);
    style.colorScheme = state.dark ? 'dark' : 'light';
    (root as HTMLElement).style.colorScheme = style.colorScheme;

    this.room = this.clientWidth;
    const width = Number(state.width) > 0 ? Number(state.width) : this.room;
    const scale = Math.min(1, this.room / width);
    style.width = `${width}px`;
    style.minHeight = '';
    style.height = `${this.fillsViewport() ? HEIGHT.viewport : HEIGHT.least}px`;
    const scrollbar = this.frame.clientHeight - root.clientHeight;
    const height = Math.min(root.scrollHeight + scrollbar, HEIGHT.most);
    style.height = `${height}px`;
    // Beside a taller preview, the frame grows to match.
    style.minHeight = `${100 / scale}%`;
    style.transform = `scale(${scale})`;
    this.style.height = `${Math.ceil(height * scale)}px`;
    this.scaleLabel.textContent = scale < 1 ? `${Math.round(scale * 100)}%` : '';
  }

  /** A dialog or a full-height layout takes its height from the frame, and gives none. */
  private fillsViewport(): boolean {
    return (
      /\d[dsl]?vh\b/.test(this.preview.css) ||
      this.elements.some((each) => getComputedStyle(each).position === 'fixed')
    );
  }
}

customElements.define('preview-frame', PreviewFrame);
