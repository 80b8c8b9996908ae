import { type MatchedRule, type MatchOptions, matchRules } from '../engine/cascade/matched-rules.js';
import { PatchedTree } from '../engine/cascade/patched-tree.js';
import { oncePer } from '../engine/css/once-per.js';
import { isCustomProperty } from '../engine/css/properties.js';
import { supportOf } from '../engine/css/pseudos.js';
import type { Selector } from '../engine/css/selector.js';
import type { StyleRule } from '../engine/css/stylesheet.js';
import { GeneratedNames } from './generated-names.js';
import type { IndexedRule } from '../engine/rules/rule-index.js';
import { type StyleSet, stylesIn } from '../engine/rules/style-set.js';
import type { NameOrigin } from '../engine/names/source-names.js';
import { SHADOW_ROOT, type StyleRoot, type TreeElement } from '../engine/tree/element.js';
import { LookAlikes, seesOnlyNames } from './look-alikes.js';
import { formatOf } from './format-of.js';
import type { SnapshotOptions } from './options.js';
import { type Section, sectionFinder } from './sections.js';
import { namesIn, rankNames } from './tree-names.js';

export interface SelectedRule {
  readonly rule: StyleRule;
  readonly styles: StyleSet;
  /** By default, that of the tree itself. */
  readonly section?: Section;
  /** The rule as its sheet has it, before any trimming. A hoisted inline style has none. */
  readonly indexed?: IndexedRule;
  /** Its place in the source. */
  readonly order: number;
  /** The selectors of its list that reach the tree. */
  readonly selectors: Set<Selector>;
  /** The place of its first class in the tree. Global rules come before all. */
  rank: number;
  /**
   * The place of the class that a library wrote the rule for. It breaks ties, as such a library's source order depends
   * on earlier tests.
   */
  readonly ownerRank?: number;
  /** Set on a rule that declares a library's design tokens. Only those that the tree needs are printed. */
  readonly isTheme?: boolean;
  /** Set on a rule that is selected only for custom properties that the tree may need. */
  isForVariables?: boolean;
}

export interface Selection {
  readonly rules: readonly SelectedRule[];
  readonly elements: ReadonlySet<TreeElement>;
  /** The selected rules that reach each element, and each ancestor that was looked at. Some share one map. */
  readonly rulesByElement: ReadonlyMap<TreeElement, ReadonlyMap<MatchedRule, SelectedRule>>;
}

const GLOBAL_RANK = -1;
const ALWAYS = (): boolean => true;
const declaresVariables = oncePer(({ declarations }: StyleRule) =>
  declarations.some(({ property }) => isCustomProperty(property)),
);

/** The rules that name something in a tree and match one of its elements, now or in some native state. */
export function selectRules(elements: readonly TreeElement[], options: SnapshotOptions): Selection {
  return new RuleSelector(elements, options).select();
}

/** The element that one inherits from, across slots and shadow roots. */
export function outerElementOf(element: TreeElement): TreeElement | undefined {
  return element.slot ?? element.parent ?? element.root.host;
}

class RuleSelector {
  private readonly root: StyleRoot | undefined;
  private readonly generated: GeneratedNames;
  private readonly inTree: ReadonlySet<TreeElement>;
  private readonly ranks: ReadonlyMap<string, number>;
  private readonly sectionOf = sectionFinder();
  /** Several shadow roots may adopt one sheet, so a rule is selected once for each. */
  private readonly selected = new Map<Section, Map<StyleRule, SelectedRule>>();
  private readonly rulesByElement = new Map<TreeElement, Map<MatchedRule, SelectedRule>>();
  /** What the page gives to `html` and `body` reaches the tree by inheritance. */
  private readonly ancestors = new Set<TreeElement>();

  constructor(
    elements: readonly TreeElement[],
    private readonly options: SnapshotOptions,
  ) {
    this.root = elements[0]?.root;
    this.generated = new GeneratedNames(formatOf(options), options);
    this.inTree = new Set(elements);
    this.ranks = rankNames(elements, this.generated);
    if (this.root) this.sectionOf(this.root);
    for (const { root } of elements) if (root !== this.root) this.sectionOf(root);
    if (!options.globalStyles) return;
    for (const element of elements) {
      if (this.inTree.has(element.parent ?? element)) continue;
      for (let next = element.parent; next; next = next.parent) this.ancestors.add(next);
    }
  }

  select(): Selection {
    const { inTree, ancestors, rulesByElement } = this;
    const lookAlikes = new LookAlikes();
    /** The rules of the elements whose look-alikes must have the same. */
    const shared = new Map<TreeElement, Map<MatchedRule, SelectedRule>>();
    let isShared = true;
    const wants = (rule: StyleRule): boolean => {
      isShared &&= seesOnlyNames(rule);
      return isKeptBySomeBrowser(rule);
    };
    const matching = { tree: new PatchedTree(), wants, isOn: ALWAYS, allowsAnyState: true };
    const visit = (element: TreeElement): void => {
      if (rulesByElement.has(element)) return;
      const known = inTree.has(element) && shared.get(lookAlikes.firstLike(element));
      if (known) return void rulesByElement.set(element, known);
      const rules = new Map<MatchedRule, SelectedRule>();
      isShared = true;
      for (const match of matchesOf(element, matching)) {
        const rule = this.judge(match, element);
        if (rule) rules.set(match, rule);
      }
      rulesByElement.set(element, rules);
      if (isShared) shared.set(element, rules);
    };
    ancestors.forEach(visit);
    inTree.forEach(visit);
    if (this.options.variables === 'used') {
      // The map grows as it is walked.
      for (const element of rulesByElement.keys()) visit(outerElementOf(element) ?? element);
    }
    return {
      rules: [...this.selected.values()].flatMap((rules) => [...rules.values()]),
      elements: inTree,
      rulesByElement,
    };
  }

  private judge(match: MatchedRule, element: TreeElement): SelectedRule | undefined {
    const { ranks, options } = this;
    const { rule, root, selector } = match;
    const isInTree = this.inTree.has(element);
    const known = root === this.root ? this.selected.get(this.sectionOf(root))?.get(rule) : undefined;
    // Lists repeat one element many times, and all that follows would come out the same.
    if (known?.selectors.has(selector) && this.ancestors.size === 0 && !options.variables) return known;

    const names = namesIn(match);
    const named = isInTree ? names.filter((name) => ranks.has(name)) : [];
    // A shadow root is a scope of its own, so its rules need no class.
    if (named.length > 0 || (root.host && isInTree)) return this.add(match, named, false);
    const isGlobal = !names.some((name) => name.startsWith('.') || ranks.has(name));
    if (isGlobal && options.globalStyles && (isInTree || this.ancestors.has(element)))
      return this.add(match, named, false);
    return options.variables === 'used' && declaresVariables(rule) ? this.add(match, named, true) : undefined;
  }

  private add(match: MatchedRule, named: readonly string[], isForVariables: boolean): SelectedRule {
    const { rule, sheet, order, root, selector } = match;
    const styles = stylesIn(root);
    const library = this.generated.librariesIn(styles).libraryOf(sheet);
    const originOf = (name: string): NameOrigin | undefined =>
      this.generated.originOf('class', name.slice(1), styles);
    const rankOf = (name: string | undefined): number => this.ranks.get(name ?? '') ?? GLOBAL_RANK;
    const first = named.length > 1 ? named.find((name) => !originOf(name)?.isScope) : undefined;
    const rank = rankOf(first ?? named[0]);
    const section = this.sectionOf(root);
    const rules = this.selected.get(section) ?? new Map<StyleRule, SelectedRule>();
    let selected = rules.get(rule);
    if (!selected) {
      const owner = library?.injectsOnUse ? named.find((name) => mayOwnRule(originOf(name))) : undefined;
      // A rule that names nothing but a shared scope belongs to the first element that it reaches.
      const ownerRank =
        owner && !first && originOf(owner)?.isScope ? this.rulesByElement.size : rankOf(owner);
      const isTheme = library?.isTheme?.(rule, sheet.attributes ?? {});
      const isRepeated = library?.repeatsMedia && sheet.attributes?.media && rule.blocks[1]?.kind === 'media';
      selected = {
        rule: isRepeated ? Object.create(rule, { blocks: { value: rule.blocks.slice(1) } }) : rule,
        styles,
        section,
        indexed: match,
        order,
        selectors: new Set(),
        rank,
        ownerRank,
        isTheme,
        isForVariables,
      };
      this.selected.set(section, rules.set(rule, selected));
    }
    selected.selectors.add(selector);
    selected.rank = Math.min(selected.rank, rank);
    selected.isForVariables &&= isForVariables;
    return selected;
  }
}

function mayOwnRule(origin: NameOrigin | undefined): boolean {
  return origin !== undefined && !origin.isMarker;
}

/** A shadow root's stand-in brings its `:host` rules, also when the host is not in the snapshot. */
function matchesOf(element: TreeElement, options: MatchOptions): MatchedRule[] {
  const { root } = element;
  if (element.tag !== SHADOW_ROOT || !root.host) return matchRules(element, options);
  return matchRules(root.host, options).filter((match) => match.root === root);
}

const isKeptBySomeBrowser = oncePer(({ selectorList }: StyleRule) =>
  selectorList.unknownPseudos.every(({ kind, name }) => supportOf(kind, name) !== 'none'),
);
