import { winnerOf } from '../engine/cascade/candidate.js';
import { isCustomProperty } from '../engine/css/properties.js';
import { VISIBILITY_PROPERTIES } from '../engine/css/visibility-properties.js';
import type { TreeElement } from '../engine/tree/element.js';
import { ImaginedElement } from '../engine/tree/imagined-element.js';
import { AuthorValues } from './author-values.js';
import type { Page } from './page.js';
import { PageCascade } from './page-cascade.js';
import { Speller } from './speller.js';
import type { StandIn } from './stand-in.js';
import { visibilityValue } from './visibility-value.js';
import { winningStyle } from './winning-style.js';

export interface Target {
  readonly node: Element;
  /** Such as `before`. */
  readonly pseudo?: string;
}

/** What is known of a page until it next changes. */
interface Known {
  readonly cascade: PageCascade;
  readonly author: AuthorValues;
  readonly standIns: Map<TreeElement, StandIn>;
  readonly visibility: Map<TreeElement, Record<string, string>>;
}

/** The computed values of a page's elements: our cascade picks the winners, and the DOM library spells them. */
export class PageStyles {
  private readonly speller: Speller;
  private known: Known | undefined;

  constructor(private readonly page: Page) {
    this.speller = new Speller(page);
  }

  /** A property by its CSS name. With a `key`, as that member of the declaration has it. */
  valueOf(target: Target, name: string, key?: string): unknown {
    const read = (declaration: CSSStyleDeclaration): unknown =>
      key === undefined ? declaration.getPropertyValue(name) : Reflect.get(declaration, key);
    return this.answer(target, read, (known, element) => {
      const { speller } = this;
      if (!speller.works) return this.withoutSpeller(known, element, name, read);
      if (VISIBILITY_PROPERTIES.has(name)) {
        const values = known.visibility.get(element) ?? {};
        known.visibility.set(element, values);
        return (values[name] ??= visibilityValue(known.author, speller, element, name));
      }
      if (isCustomProperty(name)) return this.customValue(known, element, name);
      const standIn = this.standInFor(known, element);
      if (name.startsWith('outline') && element.liveState('focus'))
        return read(speller.declarationWithFocus(standIn));
      return key === undefined ? speller.propertyValue(standIn, name) : speller.member(standIn, key);
    });
  }

  /** For all that is not one property's value, such as the list of properties. */
  readWhole<Result>(target: Target, read: (declaration: CSSStyleDeclaration) => Result): Result {
    return this.answer(target, read, (known, element) =>
      read(this.speller.declarationOf(this.createStandIn(known, element, true))),
    );
  }

  private answer<Result>(
    { node, pseudo }: Target,
    readOriginal: (declaration: CSSStyleDeclaration) => Result,
    ask: (known: Known, element: TreeElement) => Result,
  ): Result {
    const { isConnected } = node;
    try {
      if (isConnected || this.speller.stylesDetached) {
        const known = isConnected ? this.knownFor(node) : this.startAnew();
        const element = known.cascade.view.elementOf(node);
        return ask(known, pseudo ? new ImaginedElement(element, element.root, { pseudo }) : element);
      }
    } catch {
      // CSS or a tree that is past a limit must not fail a query. The cascade may have stopped halfway.
      this.known = undefined;
    }
    return readOriginal(this.page.original(node));
  }

  private knownFor(node: Element): Known {
    if (this.known?.cascade.isCurrentFor(node)) return this.known;
    const known = this.startAnew();
    if (this.known && this.known.cascade.device !== known.cascade.device) this.speller.forget();
    this.known = known;
    known.cascade.isCurrentAround(node);
    return known;
  }

  private startAnew(): Known {
    const cascade = new PageCascade(this.page);
    return { cascade, author: new AuthorValues(cascade.settled), standIns: new Map(), visibility: new Map() };
  }

  private standInFor(known: Known, element: TreeElement): StandIn {
    const standIn = known.standIns.get(element) ?? this.createStandIn(known, element, false);
    known.standIns.set(element, standIn);
    return standIn;
  }

  private createStandIn(known: Known, element: TreeElement, withCustomProperties: boolean): StandIn {
    const { plain } = known.cascade;
    const { top, resolvesVariables } = this.speller;
    const parent = plain.tree.flatParent(element);
    const style = winningStyle(plain, element, { withCustomProperties, resolvesVariables });
    return (parent ? this.standInFor(known, parent) : top).child(element, ...style);
  }

  /** The winner as a `style` object spells it, or else the library's own answer. */
  private withoutSpeller(
    { cascade }: Known,
    element: TreeElement,
    name: string,
    read: (declaration: CSSStyleDeclaration) => unknown,
  ): unknown {
    const { style } = this.page.document.createElement('i');
    if (VISIBILITY_PROPERTIES.has(name) || isCustomProperty(name)) {
      const { value = '', from } = cascade.settled.computed.compute(element, name);
      if (from) return value;
    }
    const options = { withCustomProperties: false, resolvesVariables: true };
    style.cssText = winningStyle(cascade.plain, element, options).join(' ');
    return read(style) || (element.pseudo ? '' : read(this.page.original(element.source as Element)));
  }

  private customValue({ cascade: { plain } }: Known, element: TreeElement, name: string): string {
    const { value, from } = plain.computed.compute(element, name);
    if (this.speller.resolvesVariables) return value ?? '';
    // The library gives it as written, even where a variable in it has no value.
    const written = winnerOf(plain.candidates(from ?? element, name))?.declaration.value;
    return written !== undefined && /var\(/i.test(written) ? written : (value ?? '');
  }
}
