import { blankDocument } from './blank-document.js';
import { type QuickSpelling, quickSpellingFor } from './quick-spelling.js';
import type { Page } from './page.js';
import { StandIn } from './stand-in.js';

// Animations and random values make stand-ins without end, and the heap must stay flat.
const MOST_ANSWERS = 20_000;

/**
 * Spells a value as the DOM library would: one prints `red`, and another `rgb(255, 0, 0)`. It asks the library about a
 * `StandIn`, in a document with no sheets, so no version's spelling, inheritance or defaults are written down here.
 */
export class Speller {
  /** The parent of each stand-in for a root element. */
  top: StandIn = new StandIn();
  readonly quickly: QuickSpelling | undefined;
  private knownDocument: Document | undefined;
  /** The stand-ins that are in the document, from the root down. */
  private readonly mounted: { standIn: StandIn; element: Element }[] = [];
  private last: { standIn: StandIn; declaration: CSSStyleDeclaration } | undefined;
  private answers = 0;

  constructor(private readonly page: Page) {
    this.quickly = quickSpellingFor(page.window);
  }

  private get document(): Document {
    return (this.knownDocument ??= blankDocument(this.page.document));
  }

  /** False under a library whose blank documents compute nothing. */
  get works(): boolean {
    return this.quickly !== undefined || this.propertyValue(this.body, 'display') === 'block';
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
    return this.top.child(undefined, 'display: block;');
  }

  propertyValue(standIn: StandIn, name: string): string {
    return this.remember(standIn, `(${name})`, () => this.declarationOf(standIn).getPropertyValue(name));
  }

  /** `declaration[key]`, which some libraries spell otherwise than `getPropertyValue`. */
  member(standIn: StandIn, key: string): unknown {
    return this.remember(standIn, key, () => Reflect.get(this.declarationOf(standIn), key));
  }

  /**
   * The result is good only until the next stand-in is asked about, as some libraries compute a value when it is read.
   */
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
    (element as Partial<HTMLElement>).focus?.();
    const declaration = this.page.original(element);
    this.mounted[depth] = { standIn: this.top, element };
    return declaration;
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

  /** Puts a stand-in in the document. Ancestors may be reused, but a new element makes the library drop its cache. */
  private mount(standIn: StandIn, isAncestor: boolean = false): { element: Element; depth: number } {
    const above = standIn.parent?.parent && this.mount(standIn.parent, true);
    const depth = above ? above.depth + 1 : 0;
    const present = this.mounted[depth];
    if (isAncestor && present?.standIn === standIn) return { element: present.element, depth };
    // jsdom 29 keeps the sheet of a `<style>` that goes with its parent.
    for (const { element } of this.mounted.splice(depth).reverse()) {
      element.firstChild?.remove();
      element.remove();
    }
    const element = standIn.create(this.document, `s${depth}`);
    (above?.element ?? this.document).appendChild(element);
    this.mounted.push({ standIn, element });
    return { element, depth };
  }
}
