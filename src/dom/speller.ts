import { innerNodeOf } from '../tree/inner-node.js';
import type { Page } from './page.js';
import { StandIn } from './stand-in.js';

// Animations and random values make stand-ins without end, and the heap must stay flat.
const MOST_ANSWERS = 20_000;

/**
 * Asks the DOM library about stand-ins, in a document of their own that has no sheets. So each version of each library
 * spells values, inherits them and supplies defaults in its own way, and none of that is written down here.
 */
export class Speller {
  /** The parent of each stand-in for a root element. */
  top: StandIn = new StandIn();
  private readonly document: Document;
  /** The stand-ins that are in the document, from the root down. */
  private readonly mounted: { standIn: StandIn; element: Element }[] = [];
  private last: { standIn: StandIn; declaration: CSSStyleDeclaration } | undefined;
  private answers = 0;

  constructor(private readonly page: Page) {
    const { document } = page.window;
    this.document = document.implementation.createHTMLDocument('');
    this.document.documentElement.remove();
    const [inner, real] = [innerNodeOf(this.document), innerNodeOf(document)];
    // jsdom 30 and later, which have `MediaQueryList`, compute nothing in a document with no window.
    if (inner !== this.document && Reflect.get(real, '_registerMediaQueryList'))
      Reflect.set(inner, '_defaultView', Reflect.get(real, '_defaultView'));
  }

  /** Whether the library gives a float or a flex item `display: block`. */
  get blockifies(): boolean {
    return this.probe('display: inline; float: left', 'display') === 'block';
  }

  get resolvesVariables(): boolean {
    return this.probe('--a: 1; order: var(--a)', 'order') === '1';
  }

  /** Like a browser, some libraries have no styles for an element that is not in a document. */
  get stylesDetached(): boolean {
    return (
      this.remember(
        this.top,
        'detached',
        () => this.page.original(this.document.createElement('p')).display,
      ) !== ''
    );
  }

  /** A stand-in for the body of a page with no styles. */
  get body(): StandIn {
    return this.top.child(undefined, '');
  }

  propertyValue(standIn: StandIn, name: string): string {
    return this.remember(standIn, `(${name})`, () => this.declarationOf(standIn).getPropertyValue(name));
  }

  /** `declaration[key]`, which some libraries spell otherwise than `getPropertyValue`. */
  member(standIn: StandIn, key: string): unknown {
    return this.remember(standIn, key, () => Reflect.get(this.declarationOf(standIn), key));
  }

  /** It holds until the next stand-in is asked about, as some libraries compute a value only when it is read. */
  declarationOf(standIn: StandIn): CSSStyleDeclaration {
    if (this.last?.standIn !== standIn) {
      const { element } = this.mount(standIn);
      this.last = { standIn, declaration: this.page.original(element) };
    }
    return this.last.declaration;
  }

  /** Default styles for `:focus` apply. Nothing is remembered. */
  declarationWithFocus(standIn: StandIn): CSSStyleDeclaration {
    this.last = undefined;
    const { element, depth } = this.mount(standIn);
    element.setAttribute('tabindex', '0');
    (innerNodeOf(element) as Partial<HTMLElement>).focus?.();
    this.mounted[depth] = { standIn: this.top, element };
    return this.page.original(element);
  }

  forget(): void {
    this.top = new StandIn();
    this.answers = 0;
  }

  private probe(style: string, name: string): string {
    return this.propertyValue(this.body.child(undefined, style), name);
  }

  private remember<Answer>(standIn: StandIn, question: string, ask: () => Answer): Answer {
    if (!standIn.answers.has(question)) {
      standIn.answers.set(question, ask());
      if (++this.answers > MOST_ANSWERS) this.forget();
    }
    return standIn.answers.get(question) as Answer;
  }

  private mount(standIn: StandIn): { element: Element; depth: number } {
    const above = standIn.parent?.parent && this.mount(standIn.parent);
    const depth = above ? above.depth + 1 : 0;
    const present = this.mounted[depth];
    if (present?.standIn === standIn) return { element: present.element, depth };
    present?.element.remove();
    const element = standIn.create(this.document);
    (above?.element ?? this.document).appendChild(element);
    this.mounted.splice(depth, this.mounted.length, { standIn, element });
    return { element, depth };
  }
}
