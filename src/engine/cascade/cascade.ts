import { DEFAULT_FLOW, type Flow, isLogical, toPhysical } from '../css/logical-properties.js';
import type { Device } from '../css/device.js';
import { parseDeclarations } from '../css/parse-stylesheet.js';
import { isCustomProperty } from '../css/properties.js';
import type { PseudoSelector } from '../css/selector.js';
import { type Condition, type Declaration, isCondition, type StyleRule } from '../css/stylesheet.js';
import { every, MAYBE, NO, type Truth, YES } from '../css/truth.js';
import { QUERIED_LONGHANDS } from '../css/queried-properties.js';
import type { TreeElement } from '../tree/element.js';
import { AbsoluteStyle } from './absolute-style.js';
import { type Candidate, expansionOf } from './candidate.js';
import { ComputedStyle } from './computed-style.js';
import { type ContainerSize, evaluateContainer } from './container-query.js';
import { droppingPseudos } from './element-states.js';
import { type MatchedRule, matchRules } from './matched-rules.js';
import { byPrecedence, type Contender } from './precedence.js';
import type { PatchedTree } from './patched-tree.js';
import { settersOf } from './setters.js';

/** All that a cascade depends on beside the tree and its sheets. */
export interface Environment {
  isOn(condition: Condition): Truth;
  /** Without the browser's styles, only the author's count. */
  readonly browserStyles?: BrowserStyles;
  /** Set to evaluate `@container` for each element. A size query is off while it names no size. */
  readonly container?: ContainerSize;
  /** Whether the imagined browser has a pseudo-class or pseudo-element that Chromium lacks. */
  knows(pseudo: PseudoSelector): boolean;
  /** What viewport units and `light-dark()` go by. */
  readonly device?: Device;
  /** Whether an animation that fills forwards has ended, and so gives its last values. */
  readonly endsAnimations?: boolean;
  /** Whether a rule that may or may not apply counts as off. Otherwise it throws where it could win. */
  readonly isLenient?: boolean;
}

/** A presentational hint: the declarations that an attribute stands for, as `width="20"` does on an `<img>`. */
export interface AttributeHint {
  readonly attribute: string;
  readonly declarations: readonly Declaration[];
}

export interface BrowserStyles {
  defaultRules(element: TreeElement, cascade: Cascade, longhand: string): MatchedRule[];
  attributeHints(element: TreeElement, tree: PatchedTree): AttributeHint[];
}

interface DeclarationBlock extends Pick<Contender, 'match' | 'isDefault' | 'attribute'> {
  readonly declarations: readonly Declaration[];
}

/** The browser's cascade, for the elements of one tree. */
export class Cascade {
  private knownComputed: ComputedStyle | undefined;
  private knownAbsolute: AbsoluteStyle | undefined;
  private knownUnanimated: Cascade | undefined;
  private inlineStyles: Map<string, readonly Declaration[]> | undefined;
  private conditions: Map<string, Truth> | undefined;
  private readonly knownCandidates = new Map<TreeElement, Map<string, readonly Candidate[]>>();
  private readonly hints = new Map<TreeElement, AttributeHint[]>();
  private flows: Map<TreeElement, Flow> | undefined;
  private readonly isSurelyOn = (condition: Condition): boolean => this.truthOf(condition) === YES;

  constructor(
    readonly tree: PatchedTree,
    readonly environment: Environment,
  ) {}

  get computed(): ComputedStyle {
    this.knownComputed ??= new ComputedStyle(this);
    return this.knownComputed;
  }

  /** This cascade as it is before any animation starts. */
  get unanimated(): Cascade {
    this.knownUnanimated ??= new Cascade(this.tree, { ...this.environment, endsAnimations: false });
    return this.knownUnanimated;
  }

  get absolute(): AbsoluteStyle {
    this.knownAbsolute ??= new AbsoluteStyle(this.computed, this.tree, this.environment);
    return this.knownAbsolute;
  }

  /** Every declaration that sets a longhand on an element, the strongest first, whether or not it applies. */
  candidates(element: TreeElement, longhand: string): readonly Candidate[] {
    const known = this.knownCandidates.get(element) ?? new Map<string, readonly Candidate[]>();
    let found = known.get(longhand);
    if (!found) {
      found = this.findCandidates(element, this.physicalName(element, longhand));
      this.knownCandidates.set(element, known.set(longhand, found));
    }
    return found;
  }

  /** The author's declarations that reach an element and that a browser keeps, the strongest first. */
  contenders(element: TreeElement, wants: (declaration: Declaration) => boolean): Contender[] {
    const found: Contender[] = [];
    for (const { declarations, match } of this.blocksOn(element, (rule) => rule.declarations.some(wants))) {
      if (match && (this.truthOfRule(match, element) !== YES || this.isDropped(match))) continue;
      for (const [position, declaration] of declarations.entries())
        if (wants(declaration) && expansionOf(declaration) !== 'invalid')
          found.push({ declaration, position, match });
    }
    return found.sort(byPrecedence);
  }

  private findCandidates(element: TreeElement, physical: string): Candidate[] {
    const found: Candidate[] = [];
    // Role queries ask for the visibility properties of every element, so those have an index of their own.
    const only = this.environment.isLenient && QUERIED_LONGHANDS.includes(physical) ? physical : undefined;
    const blocks = this.blocksOn(element, (rule) => settersOf(rule.declarations, physical).length > 0, only);
    blocks.push(...this.browserBlocksOn(element, physical));
    for (const { declarations, match, isDefault, attribute } of blocks) {
      const applies = match ? this.truthOfRule(match, element) : YES;
      const isDropped = match && this.isDropped(match);
      for (const { declaration, position, longhand } of settersOf(declarations, physical)) {
        if (longhand !== physical && this.physicalName(element, longhand) !== physical) continue;
        const flaw = isDropped
          ? 'selector'
          : !isDefault && expansionOf(declaration) === 'invalid'
            ? 'declaration'
            : undefined;
        found.push({
          declaration,
          position,
          longhand,
          match,
          isDefault,
          attribute,
          flaw,
          truth: flaw ? NO : applies,
        });
      }
    }
    return found.sort(byPrecedence);
  }

  /** The declarations of each rule whose selector may match, and of the inline style. */
  private blocksOn(
    element: TreeElement,
    wants: (rule: StyleRule) => boolean,
    only?: string,
  ): DeclarationBlock[] {
    const { tree, environment } = this;
    const matches = matchRules(element, {
      tree,
      wants,
      isOn: this.isSurelyOn,
      isLenient: environment.isLenient,
      only,
    });
    const blocks: DeclarationBlock[] = matches.map((match) => ({
      declarations: match.rule.declarations,
      match,
    }));
    const inlineStyle = tree.attribute(element, 'style');
    if (inlineStyle) blocks.push({ declarations: this.declarationsIn(inlineStyle) });
    return blocks;
  }

  private browserBlocksOn(element: TreeElement, longhand: string): DeclarationBlock[] {
    const { browserStyles } = this.environment;
    if (!browserStyles || isCustomProperty(longhand)) return [];
    const hints = this.hints.get(element) ?? browserStyles.attributeHints(element, this.tree);
    this.hints.set(element, hints);
    const rules = browserStyles.defaultRules(element, this, longhand);
    return [
      ...rules.map((match) => ({ declarations: match.rule.declarations, match, isDefault: true })),
      ...hints,
    ];
  }

  private isDropped({ rule }: MatchedRule): boolean {
    return droppingPseudos(rule.selectorList).some((pseudo) => !this.environment.knows(pseudo));
  }

  physicalName(element: TreeElement, longhand: string): string {
    return isLogical(longhand) ? toPhysical(longhand, this.flowOf(element)) : longhand;
  }

  private truthOfRule({ truth, rule: { blocks } }: MatchedRule, element: TreeElement): Truth {
    const whole = Math.min(
      truth,
      blocks.length === 0 ? YES : every(blocks.filter(isCondition), (block) => this.truthOf(block, element)),
    );
    return whole === MAYBE && this.environment.isLenient ? NO : whole;
  }

  truthOf(condition: Condition, element?: TreeElement): Truth {
    const { container } = this.environment;
    if (condition.kind === 'container' && container && element)
      return evaluateContainer(condition.params, element, { cascade: this, size: container });
    const key = `${condition.kind} ${condition.params}`;
    const truth = this.conditions?.get(key) ?? this.environment.isOn(condition);
    (this.conditions ??= new Map()).set(key, truth);
    return truth;
  }

  private declarationsIn(inlineStyle: string): readonly Declaration[] {
    const declarations = this.inlineStyles?.get(inlineStyle) ?? parseDeclarations(inlineStyle);
    (this.inlineStyles ??= new Map()).set(inlineStyle, declarations);
    return declarations;
  }

  private flowOf(element: TreeElement): Flow {
    const read = (property: string): string | undefined =>
      this.computed.valueOf(element, property)?.toLowerCase();
    const flow = this.flows?.get(element) ?? {
      direction: read('direction') ?? DEFAULT_FLOW.direction,
      writingMode: read('writing-mode') ?? DEFAULT_FLOW.writingMode,
    };
    (this.flows ??= new Map()).set(element, flow);
    return flow;
  }
}
