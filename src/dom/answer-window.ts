import { isMock } from '../engine/input/is-mock.js';
import { computedDeclaration } from './computed-declaration.js';
import { followPointer } from './pointer.js';
import type { GetComputedStyle, Page } from './page.js';

const PAGE: unique symbol = Symbol.for('stylesnap.page');
// happy-dom shares prototypes between windows, so a hook on one keeps no state and is added once.
const HOOKED: unique symbol = Symbol.for('stylesnap.hook');

type MarkedDocument = Document & { [PAGE]?: Page };

/** Whether our cascade has taken over a document's `getComputedStyle`. */
export function isAnswered(document: MarkedDocument): boolean {
  return document[PAGE] !== undefined;
}

/** Makes a simulated DOM's `getComputedStyle` answer from our cascade. False while a test's spy is in the way. */
export function answerWindow(window: Window): boolean {
  const document: MarkedDocument = window.document;
  if (isAnswered(document)) return true;
  const original: unknown = Reflect.get(window, 'getComputedStyle');
  if (typeof original !== 'function' || isMock(original)) return false;

  const page: Page = {
    window,
    document,
    Declaration: (window as unknown as typeof globalThis).CSSStyleDeclaration,
    shadowRoots: 0,
    original: (original as GetComputedStyle).bind(window),
    isOriginalWrapped: !/Element\.convert|PropertySymbol|\[native code\]/.test(String(original)),
    pointer: followPointer(document),
  };
  Object.defineProperty(document, PAGE, { value: page });
  const getComputedStyle: GetComputedStyle = (element, pseudo) => {
    const owner = (element as Partial<Element> | undefined)?.ownerDocument as MarkedDocument | undefined;
    if (owner !== document && owner?.defaultView?.frameElement) answerWindow(owner.defaultView);
    const declaration = owner?.[PAGE] && computedDeclaration(owner[PAGE], element, pseudo);
    return declaration ?? page.original(element, pseudo);
  };
  let current: unknown = getComputedStyle;
  Object.defineProperty(window, 'getComputedStyle', {
    configurable: true,
    enumerable: true,
    get: () => current,
    // A test that saved the DOM's function before the first import puts that one back after its mock.
    set(value: unknown): void {
      current = value === original ? getComputedStyle : value;
    },
  });
  answerFrames(window);
  countShadowRoots(window);
  return true;
}

function countShadowRoots(window: Window): void {
  const { prototype } = (window as unknown as typeof globalThis).Element;
  const original = Reflect.get(prototype, 'attachShadow') as Element['attachShadow'] | undefined;
  if (!original || HOOKED in original) return;
  const attachShadow = function (this: Element, ...args: [ShadowRootInit]): ShadowRoot {
    const page = (this.ownerDocument as MarkedDocument)[PAGE];
    if (page) page.shadowRoots++;
    return original.apply(this, args);
  };
  prototype.attachShadow = Object.assign(attachShadow, { [HOOKED]: true });
}

/** jest-dom and user-event ask the window that an element is in, and nothing tells of a new iframe in time. */
function answerFrames(window: Window): void {
  const prototype = (window as unknown as Partial<typeof globalThis>).HTMLIFrameElement?.prototype;
  const answer = (frame: HTMLIFrameElement, inner: Window | Document | null): void => {
    const view = inner && ('defaultView' in inner ? inner.defaultView : inner);
    if (view?.document && isAnswered(frame.ownerDocument)) answerWindow(view);
  };
  for (const key of ['contentWindow', 'contentDocument']) {
    const descriptor = prototype && Object.getOwnPropertyDescriptor(prototype, key);
    const original = descriptor && (Reflect.get(descriptor, 'get') as (() => Window | null) | undefined);
    if (!original || HOOKED in original) continue;
    const get = function (this: HTMLIFrameElement): unknown {
      const inner = original.call(this);
      answer(this, inner);
      return inner;
    };
    Object.defineProperty(prototype, key, { ...descriptor, get: Object.assign(get, { [HOOKED]: true }) });
  }
  for (const frame of window.document.getElementsByTagName('iframe')) answer(frame, frame.contentWindow);
}
