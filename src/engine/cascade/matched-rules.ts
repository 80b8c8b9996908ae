import type { LayerOrder } from '../css/layer-order.js';
import type { Selector } from '../css/selector.js';
import { specificityOf } from '../css/specificity.js';
import type { Condition, StyleRule } from '../css/stylesheet.js';
import { NO, type Truth } from '../css/truth.js';
import type { IndexedRule } from '../rules/rule-index.js';
import { type StyleSet, stylesIn } from '../rules/style-set.js';
import type { StyleRoot, TreeElement } from '../tree/element.js';
import { isLeftOver } from './leftover-rules.js';
import type { PatchedTree } from './patched-tree.js';
import { matchInScope } from './scoping.js';
import { SelectorMatcher } from './selector-matcher.js';
import { subjectOf } from './subject.js';

/** One selector of a rule that matches an element, with all that the cascade sorts by. */
export interface MatchedRule extends IndexedRule {
  readonly selector: Selector;
  readonly root: StyleRoot;
  /** The cascade's encapsulation context: higher for a tree further out, and 0 for the element's own. */
  readonly context: number;
  readonly layerRank: number;
  readonly specificity: number;
  readonly proximity: number;
  /** Whether the selector matches. Conditional at-rules are left to the caller. */
  readonly truth: Truth;
  /** Where `truth` is MAYBE, the pseudo-class that could not be evaluated. */
  readonly undecidedPseudo: string | undefined;
}

export interface MatchOptions {
  readonly tree: PatchedTree;
  /** Saves matching the rules that the caller has no use for. */
  readonly wants: (rule: StyleRule) => boolean;
  /** Decides which mentions of a layer count. */
  readonly isOn: (condition: Condition) => boolean;
  /** See `SelectorMatcher`. */
  readonly allowsAnyState?: boolean;
  /** Whether CSS that is past a limit is passed over, and not an error. */
  readonly isLenient?: boolean;
  /** Pays off where the same longhand is asked of many elements. See `RuleIndex.narrowedTo`. */
  readonly only?: string;
}

export function matchRules(
  element: TreeElement,
  { tree, wants, isOn, allowsAnyState, isLenient, only }: MatchOptions,
): MatchedRule[] {
  const named = originatingElement(element);
  const matched: MatchedRule[] = [];
  for (const { root, context } of rootsReaching(named)) {
    const styles = stylesIn(root);
    const index = only ? styles.index.narrowedTo(only) : styles.index;
    if (!index) continue;
    const layers = styles.fixedLayerOrder ?? layerOrderIn(styles, isOn);
    const matcher = new SelectorMatcher(tree, root, allowsAnyState);
    for (const indexed of index.candidates(subjectOf(named, tree), isLenient)) {
      const { rule, sheet, order } = indexed;
      if (!wants(rule)) continue;
      for (const selector of rule.selectorList.selectors) {
        const { truth, proximity } = matchInScope(matcher, indexed, selector, element);
        if (truth === NO || isLeftOver(sheet, styles, element, tree)) continue;
        matched.push({
          rule,
          sheet,
          order,
          selector,
          root,
          context,
          layerRank: layers.rankOf(rule.layer),
          specificity: specificityOf(selector),
          proximity,
          truth,
          undecidedPseudo: matcher.undecidedPseudo,
        });
      }
    }
  }
  return matched;
}

const layerOrders = new WeakMap<MatchOptions['isOn'], Map<StyleSet, LayerOrder>>();

/** Once for each question, as a sheet may mention thousands of layers under conditions. */
function layerOrderIn(styles: StyleSet, isOn: MatchOptions['isOn']): LayerOrder {
  const known = layerOrders.get(isOn) ?? new Map<StyleSet, LayerOrder>();
  const order = known.get(styles) ?? styles.layerOrder(isOn);
  layerOrders.set(isOn, known.set(styles, order));
  return order;
}

export function originatingElement(element: TreeElement): TreeElement {
  return element.pseudo && element.parent ? originatingElement(element.parent) : element;
}

/**
 * The roots whose rules can style an element: its own, outer ones through `::part()`, and inner ones through
 * `::slotted()` and `:host`.
 */
function rootsReaching(element: TreeElement): Pick<MatchedRule, 'root' | 'context'>[] {
  const { root, shadowRoot } = element;
  const roots = [{ root, context: 0 }];
  if (root.host && element.attribute('part')) {
    for (let { host } = root as StyleRoot; host; host = host.root.host)
      roots.push({ root: host.root, context: roots.length });
  }
  for (let { slot } = element; slot; slot = slot.slot)
    roots.push({ root: slot.root, context: -roots.length });
  if (shadowRoot) roots.push({ root: shadowRoot, context: -roots.length });
  return roots;
}
