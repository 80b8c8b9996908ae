import { DEFAULT_FLOW, type Flow, isLogical, toPhysical } from '../css/logical-properties.js';
import { completeDevice, type Device } from '../css/media.js';
import { parseDeclarations } from '../css/parse-stylesheet.js';
import type { PseudoSelector } from '../css/selector.js';
import { type Condition, type Declaration, isCondition } from '../css/stylesheet.js';
import { every, NO, type Truth, YES } from '../css/truth.js';
import type { TreeElement } from '../tree/element.js';
import { AbsoluteStyle } from './absolute-style.js';
import { type Candidate, expansionOf } from './candidate.js';
import { ComputedStyle } from './computed-style.js';
import { type MatchedRule, matchRules } from './matched-rules.js';
import { byPrecedence } from './precedence.js';
import type { Scene } from './scene.js';
import { settersOf } from './setters.js';

export interface Environment {
  isOn(condition: Condition): Truth;
  /** Whether the imagined browser has a pseudo-class or pseudo-element that Chromium lacks. */
  knows(pseudo: PseudoSelector): boolean;
  /** What viewport units and `light-dark()` go by. */
  readonly device?: Device;
}

/** The browser's cascade over author styles, for the elements of one scene. */
export class Cascade {
  private knownComputed: ComputedStyle | undefined;
  private knownAbsolute: AbsoluteStyle | undefined;
  private inlineStyles: Map<string, readonly Declaration[]> | undefined;
  private conditions: Map<string, Truth> | undefined;
  private flows: Map<TreeElement, Flow> | undefined;
  private readonly isSurelyOn = (condition: Condition): boolean => this.truthOf(condition) === YES;

  constructor(
    readonly scene: Scene,
    readonly environment: Environment,
  ) {}

  get computed(): ComputedStyle {
    this.knownComputed ??= new ComputedStyle(this);
    return this.knownComputed;
  }

  get absolute(): AbsoluteStyle {
    this.knownAbsolute ??= new AbsoluteStyle(
      this.computed,
      this.scene,
      this.environment.device ?? completeDevice(),
    );
    return this.knownAbsolute;
  }

  /** Every declaration that sets a longhand on an element, the strongest first, whether or not it applies. */
  candidates(element: TreeElement, longhand: string): Candidate[] {
    const { scene, environment } = this;
    const physical = this.physicalName(element, longhand);
    const found: Candidate[] = [];
    const matches = matchRules(element, {
      scene,
      wants: (rule) => settersOf(rule.declarations, physical).length > 0,
      isOn: this.isSurelyOn,
    });
    const collect = (declarations: readonly Declaration[], match?: MatchedRule): void => {
      const applies = match ? this.truthOfRule(match) : YES;
      const isDropped = match?.rule.selectorList.unknownPseudos.some((pseudo) => !environment.knows(pseudo));
      for (const { declaration, position, longhand: set } of settersOf(declarations, physical)) {
        if (set !== physical && this.physicalName(element, set) !== physical) continue;
        const flaw = isDropped
          ? 'selector'
          : expansionOf(declaration) === 'invalid'
            ? 'declaration'
            : undefined;
        found.push({ declaration, position, longhand: set, match, flaw, truth: flaw ? NO : applies });
      }
    };
    for (const match of matches) collect(match.rule.declarations, match);
    const inlineStyle = scene.attribute(element, 'style');
    if (inlineStyle) collect(this.declarationsIn(inlineStyle));
    return found.sort(byPrecedence);
  }

  physicalName(element: TreeElement, longhand: string): string {
    return isLogical(longhand) ? toPhysical(longhand, this.flowOf(element)) : longhand;
  }

  private truthOfRule({ truth, rule: { blocks } }: MatchedRule): Truth {
    if (blocks.length === 0) return truth;
    return Math.min(
      truth,
      every(blocks.filter(isCondition), (block) => this.truthOf(block)),
    );
  }

  private truthOf(condition: Condition): Truth {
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
