import { splitClasses, type TreeElement } from '../engine/tree/element.js';

const HTML = 'http://www.w3.org/1999/xhtml';
/** The attributes that a DOM library's default styles go by. Others could load a file or run a script. */
const STYLING_ATTRIBUTES = new Set(
  splitClasses(`align bgcolor border cellpadding cellspacing color cols controls dir disabled face frame height hidden
    inert lang list multiple noshade nowrap open popover readonly rows rules size text type valign width wrap`),
);

/**
 * A copy of an element with no classes, children or behaviour, that has only the winning declarations.
 * Equal ones are one object, so what the DOM library said of it serves every test in the file.
 */
export class StandIn {
  /** What the DOM library said of it, by question. */
  readonly answers: Map<string, unknown> = new Map();
  private readonly children = new Map<string, StandIn>();

  constructor(
    readonly parent?: StandIn,
    private readonly markup: Markup = { namespace: HTML, tag: 'html', attributes: [] },
    private readonly rule: string = '',
  ) {}

  /** With no element, it is a `<span>`, which has no default styles. Libraries treat inline style apart. */
  child(element: TreeElement | undefined, rule: string, inline: string = ''): StandIn {
    const markup = markupOf(element);
    if (inline) markup.attributes.push(['style', inline]);
    const key = `${markup.namespace === HTML ? '' : markup.namespace}${markup.tag} ${rule}\0${markup.attributes.join('\0')}`;
    let child = this.children.get(key);
    if (!child) {
      child = new StandIn(this, markup, rule);
      this.children.set(key, child);
    }
    return child;
  }

  create(document: Document, id: string): Element {
    const { namespace, tag, attributes } = this.markup;
    const element = document.createElementNS(namespace, tag);
    for (const [name, value] of attributes) element.setAttribute(name, value);
    element.setAttribute('id', id);
    if (this.rule)
      element.appendChild(document.createElement('style')).textContent = `#${id} { ${this.rule} }`;
    return element;
  }
}

interface Markup {
  readonly namespace: string;
  readonly tag: string;
  readonly attributes: [name: string, value: string][];
}

function markupOf(element: TreeElement | undefined): Markup {
  // A custom element would run its constructor, and a frame would open a window.
  const tag = !element || element.pseudo || /[^a-zA-Z\d]|^i?frame$/.test(element.tag) ? 'span' : element.tag;
  const namespace = (element?.source as Element | undefined)?.namespaceURI ?? HTML;
  const attributes: Markup['attributes'] = [];
  for (const name of element?.attributeNames ?? []) {
    const isPaint =
      namespace !== HTML && /^(?:fill|stroke|stop-|font-|opacity|display|visibility)[\w-]*$/.test(name);
    if (STYLING_ATTRIBUTES.has(name) || isPaint) attributes.push([name, element?.attribute(name) ?? '']);
    else if ((name === 'href' && /^a(?:rea)?$/.test(tag)) || (name === 'title' && tag === 'abbr'))
      attributes.push([name, '#']);
  }
  return { namespace, tag, attributes };
}
