import { type MatchOptions, matchRules } from '../../../engine/cascade/matched-rules.js';
import { PatchedTree } from '../../../engine/cascade/patched-tree.js';
import { supportOf } from '../../../engine/css/pseudos.js';
import type { SelectorList } from '../../../engine/css/selector-list.js';
import type { StyleRule } from '../../../engine/css/stylesheet.js';
import type { IndexedRule } from '../../../engine/rules/rule-index.js';
import { type StyleSet, stylesIn } from '../../../engine/rules/style-set.js';
import type { StyleRoot, TreeElement } from '../../../engine/tree/element.js';
import { REACHED } from '../result.js';
import type { RuleLevels } from './rule-levels.js';

const SIDEWAYS = /[+~](?!=)|:has\(/i;

/** Finds the rules that elements reach: those that match, or would in some native state or under some condition. */
export class ReachFinder {
  private readonly seenClasses = new Set<string>();
  private readonly matched = new WeakSet<StyleRule>();
  private sideways: { readonly styles: StyleSet; read: number; rules: IndexedRule[] } | undefined;

  constructor(private readonly levels: RuleLevels) {}

  /** Matches each of `tops` and all inside it, and returns how many elements that was. */
  matchTrees(tops: readonly TreeElement[]): number {
    const options: MatchOptions = {
      tree: new PatchedTree(),
      wants: (rule) => !this.matched.has(rule),
      isOn: () => true,
      allowsAnyState: true,
      isLenient: true,
    };
    // The set grows as it is walked.
    const elements = new Set(tops);
    for (const element of elements) {
      this.match(element, options);
      for (const child of element.children) elements.add(child);
    }
    return elements.size;
  }

  /**
   * Whether some unreached rule has a sibling combinator or `:has()`, so that a change to one element could make it
   * match another that is not inside it.
   */
  awaitsNeighbours(root: StyleRoot): boolean {
    const styles = stylesIn(root);
    if (this.sideways?.styles !== styles) this.sideways = { styles, read: 0, rules: [] };
    const { sideways } = this;
    const added = styles.index.all
      .slice(sideways.read)
      .filter(({ rule }) => looksSideways(rule.selectorList));
    sideways.read = styles.index.all.length;
    sideways.rules = [...sideways.rules, ...added].filter(({ rule, sheet }) =>
      this.levels.isPending(rule, sheet),
    );
    return sideways.rules.some(({ rule }) =>
      rule.selectorList.selectors.some((selector) =>
        selector.every(({ simples }) =>
          simples.every((simple) => simple.kind !== 'class' || this.seenClasses.has(simple.name)),
        ),
      ),
    );
  }

  private match(element: TreeElement, options: MatchOptions): void {
    for (const name of element.classes) this.seenClasses.add(name);
    for (const { rule, sheet } of matchRules(element, options)) {
      this.matched.add(rule);
      // No browser keeps a rule with a misspelt pseudo-class.
      if (rule.selectorList.unknownPseudos.every(({ kind, name }) => supportOf(kind, name) !== 'none'))
        this.levels.raise(rule, sheet, REACHED);
    }
  }
}

function looksSideways({ text, parent }: SelectorList): boolean {
  return SIDEWAYS.test(text) || (typeof parent === 'object' && looksSideways(parent));
}
