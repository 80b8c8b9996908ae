import { checkKeys } from '../../engine/input/check-keys.js';
import { describeArgument } from './quantity.js';

export interface FrameOptions {
  /** The URL of a stylesheet, or several. */
  stylesheet?: string | readonly string[];
  /** CSS text. It comes after the stylesheets. */
  css?: string;
  /** The URL of a page from the test's own origin. Default: an empty page. */
  src?: string;
  /** In pixels. Default: 1024. */
  width?: number;
  /** In pixels. Default: 768. */
  height?: number;
}

export function checkFrameOptions(options: FrameOptions): void {
  checkKeys(options, ['stylesheet', 'css', 'src', 'width', 'height'], 'createFrame');
  const { stylesheet = [], css = '', src } = options;
  if (typeof css !== 'string')
    throw new TypeError(
      `css must be text, not ${describeArgument(css)}. Import a file with ?inline to get it.`,
    );
  if ([stylesheet].flat().some((url) => typeof url !== 'string' || url === ''))
    throw new TypeError('stylesheet must be a URL, or an array of them. Import a file with ?url to get one.');
  if (src === undefined) return;
  if (typeof src !== 'string' || src === '')
    throw new TypeError(`src must be a URL, not ${describeArgument(src)}.`);
  if (new URL(src, document.baseURI).origin !== location.origin)
    throw new TypeError(`Cannot measure ${src}: a frame's page must come from ${location.origin}.`);
}

/** Loads a page into a frame that is not in the document yet, and waits for its stylesheets and fonts. */
export async function loadFrame(
  frame: HTMLIFrameElement,
  { src, stylesheet = [], css }: FrameOptions,
): Promise<Document> {
  if (src === undefined) frame.srcdoc = '<!doctype html>';
  else frame.src = src;
  await attach(frame, document.body, `Cannot load ${src}.`);
  const page = frame.contentDocument;
  if (!page) throw new Error(`Cannot load ${src}: it failed, or it led to another origin.`);
  const [navigation] = page.defaultView?.performance.getEntriesByType('navigation') ?? [];
  const { responseStatus = 0 } = (navigation ?? {}) as { responseStatus?: number };
  if (responseStatus >= 400) throw new Error(`Cannot load ${src}: the server answered ${responseStatus}.`);

  const loads = [stylesheet].flat().map((url) => {
    // Against the test's page, so that `src` does not change what the URL means.
    const { href } = new URL(url, document.baseURI);
    const link = Object.assign(page.createElement('link'), { rel: 'stylesheet', href });
    return attach(link, page.head, `Cannot load the stylesheet ${url}, or one that it imports.`);
  });
  if (css) {
    const style = Object.assign(page.createElement('style'), { textContent: css });
    loads.push(attach(style, page.head, 'Cannot load a stylesheet that the css option imports.'));
  }
  await Promise.all(loads);
  // A font starts to load only when layout needs it.
  page.documentElement.getBoundingClientRect();
  await page.fonts.ready;
  return page;
}

function attach(element: HTMLElement, parent: Element, failure: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    element.addEventListener('load', resolve, { once: true });
    element.addEventListener('error', () => reject(new Error(failure)), { once: true });
    parent.append(element);
  });
}
