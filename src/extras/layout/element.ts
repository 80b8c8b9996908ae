import { Area, Rendered } from './area.js';
import { borderBox } from './box.js';
import { requireLayoutEngine } from './engine.js';
import { describeArgument } from './quantity.js';
import { renderedBox } from './rendered-box.js';

const LONGEST_TEXT = 24;

/** The layout of an element that is already in the page, such as one that Testing Library rendered. */
export function layoutOf(element: Element, nickname?: string): LayoutElement {
  if (element?.nodeType !== 1) {
    throw new TypeError(
      `layoutOf needs a DOM element, not ${describeArgument(element)}.` +
        (element && 'element' in Object(element) ? ' Pass locator.element().' : ''),
    );
  }
  requireLayoutEngine(element.ownerDocument, 'layoutOf');
  return new LayoutElement(element, nickname);
}

/** An element's border box. */
export class LayoutElement extends Area {
  constructor(
    private readonly element: Element,
    nickname?: string,
  ) {
    super({
      page: () => element.ownerDocument,
      box: () => borderBox(element),
      name: () => `'${nickname ?? nameOf(element)}'`,
    });
  }

  get rendered(): Rendered {
    return new Rendered({ ...this.source, box: () => renderedBox(this.element) });
  }

  /** Quixote's name for `rendered`. */
  get render(): Rendered {
    return this.rendered;
  }

  /** The browser's computed value, or an empty string for a property that it does not know. */
  getRawStyle(property: string): string {
    if (typeof property !== 'string')
      throw new TypeError(`getRawStyle needs a property's name, not ${describeArgument(property)}.`);
    const name = property.includes('-') ? property : property.replace(/[A-Z]/g, '-$&');
    return getComputedStyle(this.element).getPropertyValue(name);
  }

  /** Appends the one element that the HTML describes. */
  add(html: string, nickname?: string): LayoutElement {
    if (typeof html !== 'string') throw new TypeError(`add needs HTML text, not ${describeArgument(html)}.`);
    const { element } = this;
    // A template takes any HTML element, table rows included. SVG needs its own parent to be parsed as SVG.
    const isSvg = 'ownerSVGElement' in element;
    const holder = isSvg ? (element.cloneNode() as Element) : element.ownerDocument.createElement('template');
    holder.innerHTML = html;
    const nodes = [...(isSvg ? holder : (holder as HTMLTemplateElement).content).childNodes].filter(
      (node) =>
        node.nodeType === Node.ELEMENT_NODE || (node.nodeType === Node.TEXT_NODE && node.textContent?.trim()),
    );
    const [child] = nodes;
    if (nodes.length !== 1 || child?.nodeType !== Node.ELEMENT_NODE)
      throw new TypeError(`add needs exactly one element, with nothing beside it, but got: ${html}`);
    return new LayoutElement(element.appendChild(child as Element), nickname);
  }

  /** Null for the body, and for an element that was removed. */
  parent(nickname?: string): LayoutElement | null {
    const { parentElement, ownerDocument } = this.element;
    return parentElement && this.element !== ownerDocument.body
      ? new LayoutElement(parentElement, nickname)
      : null;
  }

  remove(): void {
    this.element.remove();
  }

  toDomElement(): HTMLElement {
    return this.element as HTMLElement;
  }
}

function nameOf({ id, classList, localName, textContent }: Element): string {
  if (id) return `#${id}`;
  if (classList.length > 0) return `.${[...classList].join('.')}`;
  const text = localName === 'body' ? '' : (textContent ?? '').trim().replace(/\s+/g, ' ');
  return `<${localName}>${text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text}`;
}

/** The elements that matched a selector. */
export class ElementList {
  constructor(
    private readonly elements: readonly Element[],
    private readonly name: string,
  ) {}

  length(): number {
    return this.elements.length;
  }

  /** A negative index counts from the end. */
  at(index: number, nickname?: string): LayoutElement {
    const element = Number.isInteger(index) ? this.elements.at(index) : undefined;
    if (!element)
      throw new RangeError(`'${this.name}' has no element at ${index}: it matched ${this.elements.length}.`);
    return new LayoutElement(element, nickname ?? `${this.name}[${index}]`);
  }

  [Symbol.iterator](): Iterator<LayoutElement> {
    return this.elements.map((_, index) => this.at(index)).values();
  }
}
