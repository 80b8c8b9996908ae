import { oncePer } from '../css/once-per.js';
import type { Selector } from '../css/selector.js';
import type { Scope, StyleRule } from '../css/stylesheet.js';
import { NO, not, some, type Truth, truthOf, YES } from '../css/truth.js';
import type { IndexedRule } from '../rules/rule-index.js';
import type { StyleRoot, TreeElement } from '../tree/element.js';
import type { SelectorMatcher } from './selector-matcher.js';

export interface ScopedMatch {
  readonly truth: Truth;
  /** Generations up to the scope's root. Infinite outside `@scope`. */
  readonly proximity: number;
}

interface ScopeRoot {
  /** An index into the element's chain of ancestors. */
  readonly distance: number;
  readonly truth: Truth;
}

const scopesOf = oncePer(({ blocks }: StyleRule) => blocks.filter((block) => block.kind === 'scope'));

/** Matches one selector of a rule inside its `@scope` blocks. https://drafts.csswg.org/css-cascade-6/#scoped-styles */
export function matchInScope(
  matcher: SelectorMatcher,
  { rule, sheet }: IndexedRule,
  selector: Selector,
  element: TreeElement,
): ScopedMatch {
  matcher.namespaces = sheet.stylesheet.namespaces;
  const scopes = rule.blocks.length > 0 ? scopesOf(rule) : undefined;
  if (!scopes?.length)
    return { truth: matcher.matches(selector, element), proximity: Number.POSITIVE_INFINITY };

  const chain: TreeElement[] = [];
  for (let next = elementSeenFrom(element, matcher.root); next; next = matcher.parentOf(next))
    chain.push(next);
  const within = (
    root: TreeElement | undefined,
    selectors: readonly Selector[],
    subject: TreeElement,
  ): Truth => {
    matcher.scope = root;
    const truth = matcher.matchesAny(selectors, subject);
    matcher.scope = undefined;
    return truth;
  };
  const rootsOf = (outerRoots: ScopeRoot[], { start, end }: Scope): ScopeRoot[] =>
    chain
      .map((candidate, distance) => {
        const starts = some(outerRoots, (outer) => {
          if (outer.distance < distance) return NO;
          if (start) return Math.min(outer.truth, within(chain[outer.distance], start.selectors, candidate));
          const holder = sheet.owner?.parentElement;
          return Math.min(
            outer.truth,
            truthOf(holder ? candidate.source === holder : candidate === matcher.root.host),
          );
        });
        const path = starts === NO || !end ? [] : chain.slice(0, distance + 1);
        const isCut = some(path, (step) => within(candidate, end?.selectors ?? [], step));
        return { distance, truth: Math.min(starts, not(isCut)) };
      })
      .filter(({ truth }) => truth !== NO);

  let best: ScopedMatch = { truth: NO, proximity: Number.POSITIVE_INFINITY };
  for (const root of scopes.reduce(rootsOf, [{ distance: chain.length, truth: YES }])) {
    const truth = Math.min(root.truth, within(chain[root.distance], [selector], element));
    if (truth > best.truth) best = { truth, proximity: root.distance };
  }
  return best;
}

/** The element that a root's selectors name to reach this one: its slot, its host, or the owner of a pseudo-element. */
function elementSeenFrom(element: TreeElement | undefined, root: StyleRoot): TreeElement | undefined {
  if (element?.pseudo) return elementSeenFrom(element.parent, root);
  if (!element || element.root === root || element === root.host) return element;
  return elementSeenFrom(element.slot, root) ?? elementSeenFrom(element.root.host, root);
}
