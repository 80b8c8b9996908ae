import { Area } from './area.js';
import { pageBox, viewportBox } from './box.js';
import { ElementList, LayoutElement } from './element.js';
import { requireLayoutEngine } from './engine.js';
import { checkFrameOptions, type FrameOptions, loadFrame } from './load-frame.js';
import { describeArgument } from './quantity.js';

/** Creates a page of its own for a test, with only the given styles. */
export async function createFrame(options: FrameOptions = {}): Promise<Frame> {
  requireLayoutEngine(globalThis.document, 'createFrame');
  checkFrameOptions(options);
  const frame = new Frame({ ...options });
  await frame.reload();
  return frame;
}

export class Frame {
  private readonly iframe: HTMLIFrameElement = document.createElement('iframe');
  /** Copies of the root and the body as they loaded. */
  private loaded: { readonly root: Element; readonly body: Element } | undefined;
  private isRemoved = false;

  constructor(private readonly options: FrameOptions) {
    // The styles of the test's own page must not resize the frame.
    this.iframe.style.cssText = 'all: initial !important; display: block !important; flex: none !important';
  }

  /** Appends the one element that the HTML describes to the body. */
  add(html: string, nickname?: string): LayoutElement {
    return this.body().add(html, nickname);
  }

  /** Throws unless exactly one element matches. */
  get(selector: string, nickname: string = selector): LayoutElement {
    const list = this.getAll(selector);
    if (list.length() !== 1)
      throw new Error(`Expected one element to match '${selector}', but ${list.length()} did.`);
    return list.at(0, nickname);
  }

  getAll(selector: string, nickname: string = selector): ElementList {
    if (typeof selector !== 'string')
      throw new TypeError(`The selector must be a string, not ${describeArgument(selector)}.`);
    return new ElementList([...this.content().querySelectorAll(selector)], nickname);
  }

  body(): LayoutElement {
    return new LayoutElement(this.content().body);
  }

  /** What can be seen without scrolling, less the scrollbars. */
  viewport(): Area {
    const page = (): Document => this.content();
    return new Area({ page, box: () => viewportBox(page()), name: () => 'the viewport' });
  }

  /** All that can be scrolled to. */
  page(): Area {
    const page = (): Document => this.content();
    return new Area({ page, box: () => pageBox(page()), name: () => 'the page' });
  }

  resize(width: number, height: number): void {
    this.checkNotRemoved();
    const sizes = Object.entries({ width, height });
    for (const [name, size] of sizes) {
      if (!Number.isFinite(size) || size < 0)
        throw new TypeError(`A frame's ${name} must be a number of pixels, not ${describeArgument(size)}.`);
    }
    for (const [name, size] of sizes) this.iframe.style.setProperty(name, `${size}px`, 'important');
  }

  scroll(x: number, y: number): void {
    this.content().defaultView?.scrollTo({ left: x, top: y, behavior: 'instant' });
  }

  /** Puts back the markup, size and scroll position that the frame started with. Scripts do not run again. */
  reset(): void {
    const { documentElement, body } = this.content();
    if (!this.loaded) return;
    copyAttributes(this.loaded.root, documentElement);
    copyAttributes(this.loaded.body, body);
    body.replaceChildren(...this.loaded.body.cloneNode(true).childNodes);
    this.restoreSize();
    this.scroll(0, 0);
  }

  /** Loads the page anew, scripts included. */
  async reload(): Promise<void> {
    this.restoreSize();
    this.loaded = undefined;
    this.iframe.remove();
    try {
      const { documentElement, body } = await loadFrame(this.iframe, this.options);
      this.loaded = { root: documentElement.cloneNode() as Element, body: body.cloneNode(true) as Element };
    } catch (error) {
      this.remove();
      throw error;
    }
  }

  remove(): void {
    this.isRemoved = true;
    this.iframe.remove();
  }

  toDomElement(): HTMLIFrameElement {
    return this.iframe;
  }

  private restoreSize(): void {
    const { width = 1024, height = 768 } = this.options;
    this.resize(width, height);
  }

  private checkNotRemoved(): void {
    if (this.isRemoved) throw new Error('This frame was removed. Create another with createFrame.');
  }

  private content(): Document {
    this.checkNotRemoved();
    if (!this.loaded) throw new Error('This frame is still loading. Await frame.reload().');
    const page = this.iframe.contentDocument;
    if (!page)
      throw new Error("This frame is no longer in the test's page. Await frame.reload() to put it back.");
    return page;
  }
}

function copyAttributes(from: Element, to: Element): void {
  for (const name of to.getAttributeNames()) to.removeAttribute(name);
  for (const attribute of from.attributes) to.setAttributeNode(attribute.cloneNode() as Attr);
}
