import { innerNodeOf } from '../engine/tree/inner-node.js';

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
  skipOtherTags(inner);
  return key && (Reflect.get(inner, key) as Document);
}

interface SelectorEngine {
  match(selector: string, element: Element): boolean;
}

/**
 * jsdom 26 and older compile each of 250 default rules for each document, and try them all on each element. Most name
 * another tag, and to pass over those makes a first answer ten times as quick. Newer versions have no such member.
 */
function skipOtherTags(inner: Document): void {
  let engine: SelectorEngine | undefined;
  Object.defineProperty(inner, '_nwsapiDontThrow', {
    get: () => engine,
    set(created: SelectorEngine) {
      const match = created.match.bind(created);
      const subjects = new Map<string, string[]>();
      created.match = (selector, element) => {
        const tags = subjects.get(selector) ?? subjectTagsOf(selector);
        subjects.set(selector, tags);
        return (tags.includes('') || tags.includes(element.localName)) && match(selector, element);
      };
      engine = created;
    },
  });
}

/** The tag that each selector of a list ends in, or '' where it names none. */
function subjectTagsOf(list: string = ''): string[] {
  return list
    .replace(/\[[^\]]*\]|\([^)]*\)/g, ':')
    .split(',')
    .map((selector) => /(?:^|[\s>+~])([a-z\d]*)[^\s>+~]*$/.exec(selector.trim())?.[1] ?? '');
}
