import { printSimple } from '../css/print-selector.js';
import type { Compound, PseudoSelector, Selector, SimpleSelector } from '../css/selector.js';
import { every, MAYBE, NO, not, some, type Truth, truthOf, YES } from '../css/truth.js';
import type { StyleRoot, TreeElement } from '../tree/element.js';
import { isInState, stateKeyOf } from './element-states.js';
import { matchesAttribute } from './match-attribute.js';
import { MatchMemo } from './match-memo.js';
import { namespaceOf } from './namespace.js';
import { isAtPlace, type PositionTest, positionTestsOf } from './positions.js';
import type { PatchedTree } from './patched-tree.js';
import { hostOfPart } from './shadow-parts.js';

/** No match here, nor with any ancestor. It stops the backtracking that would take exponential time. */
const NOWHERE_ABOVE = -1;

/**
 * Matches the selectors of one document or shadow root against a tree. With `allowsAnyState`, as for a snapshot, a
 * native state such as `:hover` is a MAYBE, and pseudo-elements are looked past.
 */
export class SelectorMatcher {
  /** What `:scope` stands for. */
  scope: TreeElement | undefined;
  /** The last pseudo-class that could not be evaluated. */
  undecidedPseudo: string | undefined;
  /** The `@namespace` prefixes of the sheet whose rule is being matched. */
  namespaces: ReadonlyMap<string, string> | undefined;
  /** How many pseudo-classes are around the selector that is being matched. */
  private depth = 0;
  private isInHas = false;

  constructor(
    readonly tree: PatchedTree,
    readonly root: StyleRoot,
    private readonly allowsAnyState: boolean = false,
  ) {}

  matches(selector: Selector, element: TreeElement): Truth {
    return Math.max(NO, this.matchFrom(selector, selector.length - 1, element));
  }

  matchesAny(selectors: readonly Selector[], element: TreeElement): Truth {
    const test = (): Truth => {
      this.depth++;
      const truth = some(selectors, (selector) => this.matches(selector, element));
      this.depth--;
      return truth;
    };
    return selectors.some(({ length }) => length > 1) ? this.memoOf(selectors).answer(element, test) : test();
  }

  /** The parent as this root's selectors see it: a shadow tree hangs from its host and ends there. */
  parentOf(element: TreeElement): TreeElement | undefined {
    return element === this.root.host ? undefined : (this.tree.parent(element) ?? this.root.host);
  }

  private matchFrom(selector: Selector, index: number, subject: TreeElement): number {
    const { combinator, simples } = selector[index] as Compound;
    let element: TreeElement | undefined = subject;
    let own: Truth = YES;
    for (let at = simples.length - 1; at >= 0 && element && own !== NO; at--) {
      const simple = simples[at] as SimpleSelector;
      if (simple.kind !== 'pseudo-element') {
        // A name never describes a pseudo-element, so `.a` does not match its `::before`.
        own =
          element.pseudo && simple.kind !== 'pseudo-class'
            ? NO
            : Math.min(own, this.matchSimple(simple, element));
        continue;
      }
      if (simple.selectors) own = Math.min(own, this.matchInOwnTree(simple.selectors, element));
      element = this.originOf(simple, element);
    }
    if (own === NO || !element || element.pseudo) return NO;
    if (element.root !== this.root && element !== this.root.host) return NO;
    // A bare pseudo-element implies `*`, which a host does not match from inside.
    if (element === this.root.host && simples[0]?.kind === 'pseudo-element') return NO;
    if (this.namespaces && !this.isInNamespace(simples, element, index === selector.length - 1)) return NO;
    if (index === 0 || !combinator) return own;
    return Math.min(own, this.matchBefore(selector, index - 1, element, combinator));
  }

  /** https://drafts.csswg.org/selectors/#type-nmsp. A snapshot prints a rule whatever its namespace. */
  private isInNamespace([first]: readonly SimpleSelector[], element: TreeElement, isLast: boolean): boolean {
    const tag = first?.kind === 'tag' ? first : undefined;
    const isExempt = this.allowsAnyState || element === this.root.host || (!tag && isLast && this.depth > 0);
    if (isExempt || tag?.namespace === '*') return true;
    if (tag?.namespace === undefined)
      return [undefined, namespaceOf(element)].includes(this.namespaces?.get(''));
    return namespaceOf(element) === (tag.namespace && this.namespaces?.get(tag.namespace));
  }

  private matchBefore(selector: Selector, index: number, element: TreeElement, combinator: string): number {
    if (combinator === '+' || combinator === '~') {
      if (element === this.root.host) return NO;
      return this.matchSiblings(selector, index, element, combinator);
    }
    let best: Truth = NO;
    for (let above = this.parentOf(element); above; above = this.parentOf(above)) {
      const result = this.matchFrom(selector, index, above);
      if (combinator === '>' || result === YES) return result;
      if (result === NOWHERE_ABOVE) break;
      best = Math.max(best, result);
      if (this.allowsAnyState && best === MAYBE) break;
    }
    return best === NO ? NOWHERE_ABOVE : best;
  }

  private matchSiblings(selector: Selector, index: number, element: TreeElement, combinator: string): Truth {
    const test = (sibling: TreeElement): Truth => Math.max(NO, this.matchFrom(selector, index, sibling));
    if (combinator === '~') return this.memoOf(selector, index).anySibling(element, -1, test);
    const previous = this.tree.neighbour(element, -1);
    return previous ? test(previous) : NO;
  }

  private memoOf(test: object, index?: number): MatchMemo {
    return MatchMemo.of(this.tree, this.allowsAnyState, this.root, this.scope, this.isInHas, test, index);
  }

  /** The element that the rest of the compound describes, given the one that a pseudo-element styles. */
  private originOf(pseudo: PseudoSelector, element: TreeElement): TreeElement | undefined {
    if (pseudo.name === 'part') return hostOfPart(pseudo.argument ?? '', element, this.root);
    if (pseudo.name === 'slotted') {
      // A slot passes on what is assigned to it, and is not slotted itself.
      if (element.tag === 'slot' && element.root.host) return undefined;
      let { slot } = element;
      while (slot && slot.root !== this.root) slot = slot.slot;
      return slot;
    }
    if (this.allowsAnyState) return element;
    return element.pseudo === stateKeyOf(pseudo) ? element.parent : undefined;
  }

  /** The argument of `:host()` or `::slotted()` sees an element as its own tree does. */
  private matchInOwnTree(selectors: readonly Selector[], element: TreeElement): Truth {
    const matcher = new SelectorMatcher(this.tree, element.root, this.allowsAnyState);
    matcher.namespaces = this.namespaces;
    return matcher.matchesAny(selectors, element);
  }

  matchSimple(simple: SimpleSelector, element: TreeElement): Truth {
    const { tree } = this;
    if (simple.kind === 'pseudo-class') return this.matchPseudoClass(simple, element);
    // From inside, a host has no names or states. https://drafts.csswg.org/css-scoping/#host-element-in-tree
    if (element === this.root.host) return NO;
    switch (simple.kind) {
      case 'class':
        return truthOf(tree.classes(element).includes(simple.name));
      case 'id':
        return truthOf(tree.attribute(element, 'id') === simple.name);
      case 'tag':
        return truthOf(simple.name === '*' || simple.name.toLowerCase() === tree.tag(element).toLowerCase());
      case 'attribute':
        return truthOf(matchesAttribute(simple, tree.attribute(element, simple.name)));
      default:
        return NO;
    }
  }

  private matchPseudoClass(pseudo: PseudoSelector, element: TreeElement): Truth {
    const { name, selectors = [] } = pseudo;
    const isHost = element === this.root.host;
    if (name === 'is' || name === 'where' || name === '-webkit-any')
      return this.matchesAny(selectors, element);
    if (name === 'scope' && this.scope) return truthOf(element === this.scope);
    if (name === 'host' || name === 'host-context') return isHost ? this.matchHost(pseudo, element) : NO;
    if (isHost && name !== 'has') return NO;
    if (name === 'not') return not(this.matchesAny(selectors, element));
    if (name === 'root' || name === 'scope') return truthOf(!this.root.host && !this.tree.parent(element));

    const forced = this.tree.forced(element, stateKeyOf(pseudo));
    if (forced !== undefined) return truthOf(forced);
    if (name === 'has') return this.matchHas(selectors, element);
    if (this.allowsAnyState)
      return selectors.length > 0 ? Math.min(MAYBE, this.matchesAny(selectors, element)) : MAYBE;
    const tests = positionTestsOf(pseudo);
    if (tests.length > 0) return every(tests, (test) => this.matchPosition(test, pseudo.selectors, element));
    const answer = isInState(pseudo, element, this.tree);
    if (answer === undefined) this.undecidedPseudo = printSimple(pseudo);
    return truthOf(answer);
  }

  /** Nesting can put a `:has()` inside another, where it matches nothing. */
  private matchHas(selectors: readonly Selector[], element: TreeElement): Truth {
    if (this.isInHas) return NO;
    this.isInHas = !this.allowsAnyState;
    const truth = some(selectors, (selector) => this.matchAfter(selector, 0, element));
    this.isInHas = false;
    return truth;
  }

  private matchHost(pseudo: PseudoSelector, host: TreeElement): Truth {
    const { name, selectors } = pseudo;
    if (!selectors) return YES;
    const own = this.matchInOwnTree(selectors, host);
    const parent = name === 'host-context' ? this.tree.flatParent(host) : undefined;
    return parent ? Math.max(own, this.matchHost(pseudo, parent)) : own;
  }

  /** Matches a relative selector from left to right, as `:has()` needs. */
  private matchAfter(selector: Selector, index: number, anchor: TreeElement): Truth {
    const compound = selector[index];
    if (!compound) return YES;
    const test = (element: TreeElement): Truth => {
      const own = every(compound.simples, (simple) => this.matchSimple(simple, element));
      return own === NO ? NO : Math.min(own, this.matchAfter(selector, index + 1, element));
    };
    const { combinator = ' ' } = compound;
    const memo = this.memoOf(selector, index);
    if (combinator === '~' && anchor !== this.root.host) return memo.anySibling(anchor, 1, test);
    return memo.answer(anchor, () => some(this.following(anchor, combinator), test));
  }

  /** From inside, a host holds its shadow tree and has no siblings. */
  private following(anchor: TreeElement, combinator: string): Iterable<TreeElement> {
    const { tree, root } = this;
    if (anchor !== root.host) return tree.following(anchor, combinator);
    const tops = root.children?.() ?? [];
    if (combinator === ' ') return tops.flatMap((top) => [top, ...tree.descendants(top)]);
    return combinator === '>' ? tops : [];
  }

  private matchPosition(
    { counter, formula }: PositionTest,
    filter: readonly Selector[] | undefined,
    element: TreeElement,
  ): Truth {
    const { tree } = this;
    const imagined = filter ? undefined : tree.position(element, counter);
    if (imagined !== undefined) return truthOf(isAtPlace(formula, imagined));
    const counts = (other: TreeElement): Truth =>
      filter
        ? this.matchesAny(filter, other)
        : truthOf(counter.endsWith('child') || tree.tag(other) === tree.tag(element));
    const own = counts(element);
    const others = [
      ...(counter.includes('last') ? tree.following(element, '~') : tree.preceding(element, '~')),
    ].map(counts);
    if (own !== NO && others.includes(MAYBE)) return MAYBE;
    return Math.min(own, truthOf(isAtPlace(formula, 1 + others.filter((truth) => truth === YES).length)));
  }
}
