import { isInBrowser } from './real-browser.js';

/** Reads a state from an element's properties. Only a real browser's `matches` is trusted. */
export function liveStateOf(element: Element, name: string): boolean | undefined {
  const { ownerDocument } = element;
  const control = element as Partial<HTMLInputElement & Pick<HTMLOptionElement, 'selected'>>;
  // No pseudo-class shows `customError`, `badInput` or `hasFiles`, but validity depends on them.
  if (name === 'customError' || name === 'badInput') return control.validity?.[name];
  if (name === 'hasFiles') return Boolean(control.files?.length);
  if (isInBrowser(ownerDocument)) return element.matches(`:${name}`);
  switch (name) {
    case 'checked':
      return control.checked ?? control.selected;
    case 'indeterminate':
      return control.indeterminate;
    case 'focus':
      return focusedIn(element) === element;
    case 'focus-within':
      return element.contains(focusedIn(element) ?? null);
    case 'valid':
      return control.validity?.valid;
    case 'target':
      return element.id !== '' && ownerDocument.location?.hash === `#${element.id}`;
    case 'defined':
      return ownerDocument.defaultView?.customElements.get(element.localName) !== undefined;
    default:
      return undefined;
  }
}

function focusedIn(element: Element): Element | undefined {
  const { activeElement } = element.getRootNode() as Partial<Document>;
  // The body is the active element when nothing has focus.
  return activeElement && activeElement !== element.ownerDocument.body ? activeElement : undefined;
}
