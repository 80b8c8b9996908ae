import { innerNodeOf } from '../tree/inner-node.js';

/** A second document of the page's DOM library, with no sheets and no elements. */
export function blankDocument(page: Document): Document {
  const blank = withWindow(page) ?? page.implementation.createHTMLDocument('');
  blank.documentElement.remove();
  return blank;
}

/** jsdom reads no `<style>` in a document that has no window, and only its inner objects can be given one. */
function withWindow(page: Document): Document | undefined {
  // Vitest shadows `defaultView` on the document itself.
  const window = Reflect.get(Object.getPrototypeOf(page), 'defaultView', page) as {
    _document?: Document;
  } | null;
  if (!window?._document) return undefined;
  const inner = (innerNodeOf(window._document) as Document).implementation.createHTMLDocument('');
  const key = Object.getOwnPropertySymbols(inner).find(({ description }) => description === 'wrapper');
  Reflect.set(inner, '_defaultView', window);
  return key && (Reflect.get(inner, key) as Document);
}
