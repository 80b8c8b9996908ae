import { type Candidate, winnerOf } from '../engine/cascade/candidate.js';
import { Cascade } from '../engine/cascade/cascade.js';
import { excludesMouse, remainingWithMouse } from '../engine/cascade/hover-media.js';
import { ModifiedElement } from '../engine/cascade/modifier/modified-element.js';
import { NamedCondition } from '../engine/cascade/named-conditions.js';
import { decidingCriterion } from '../engine/cascade/precedence.js';
import { matchInScope } from '../engine/cascade/scoping.js';
import { SelectorMatcher } from '../engine/cascade/selector-matcher.js';
import { printLayerPath } from '../engine/css/layer-order.js';
import { longhandsOf } from '../engine/css/properties.js';
import { type Condition, isCondition } from '../engine/css/stylesheet.js';
import { NO, truthOf, YES } from '../engine/css/truth.js';
import { checkKeys } from '../engine/input/check-keys.js';
import { stylesIn } from '../engine/rules/style-set.js';
import type { SourceNames } from '../engine/names/source-names.js';
import type { TreeElement } from '../engine/tree/element.js';
import type { StyleRuleOptions } from './matcher-types.js';
import { modifierText } from './modifier-text.js';
import { printArgument } from './print-argument.js';
import { resolveProperty } from './property-name.js';

const CONDITION_KINDS = ['media', 'supports', 'container'] as const;
const OPTIONS = ['modifier', ...CONDITION_KINDS, 'layer'];
const NO_OPTIONS: StyleRuleOptions = {};

/** The declarations that compete for one longhand, and the one that wins. */
export interface Contest {
  readonly longhand: string;
  /** Inline style is among them, but never wins, as it is no rule. */
  readonly candidates: readonly Candidate[];
  readonly winner: Candidate | undefined;
}

/** What one call of `toHaveStyleRule` asks: which rule wins for a property, under the given modifier and conditions. */
export class RuleQuestion {
  readonly modified: ModifiedElement;
  readonly cascade: Cascade;
  readonly sourceNames: SourceNames;
  readonly conditions: readonly NamedCondition[] = [];
  readonly property: string;
  /** One for each longhand of the property. */
  readonly contests: readonly Contest[];

  constructor(
    readonly element: TreeElement,
    property: unknown,
    readonly options: StyleRuleOptions = NO_OPTIONS,
  ) {
    if (options !== NO_OPTIONS) checkKeys(options, OPTIONS, 'toHaveStyleRule');
    const sourceNames = (this.sourceNames = stylesIn(element.root).sourceNames);
    const modified = (this.modified = new ModifiedElement(element, modifierText(options.modifier)));
    if (options !== NO_OPTIONS) this.conditions = conditionsIn(options, sourceNames);
    this.cascade = new Cascade(modified.changes.tree, {
      isOn: (block) => truthOf(this.isOn(block)),
      knows: (pseudo) => modified.knows(pseudo),
    });
    this.property = resolveProperty(property, modified.target, (name) => Boolean(this.contest(name).winner));
    this.contests = longhandsOf(this.property).map((longhand) => this.contest(longhand));
  }

  /** What the options ask for that the winning rule does not have, in words. */
  findUnmetDemand(): string | undefined {
    const { changes, target } = this.modified;
    if (changes.switches.length + this.conditions.length === 0 && this.options.layer === undefined)
      return undefined;
    const matches = this.contests.flatMap(({ candidates, winner }) =>
      // Any of the winning rule's selectors may be the one that needs a switch, if it is as strong as the best.
      candidates.flatMap((other) =>
        other.match &&
        other.declaration === winner?.declaration &&
        other.truth === YES &&
        decidingCriterion(other, winner) === 'order'
          ? [other.match]
          : [],
      ),
    );
    if (matches.length === 0) return undefined;
    for (const change of changes.switches) {
      const tree = changes.without(change);
      const isNeeded = matches.some(
        (match) =>
          matchInScope(new SelectorMatcher(tree, match.root), match, match.selector, target).truth === NO,
      );
      if (!isNeeded) return `does not need ${change.label}`;
    }
    const blocks = matches
      .flatMap(({ rule }) => rule.blocks.filter(isCondition))
      .flatMap((block) => [block, ...this.impliedForms(block)]);
    const unneeded = this.conditions.find((named) => !blocks.some((block) => named.switchesOn(block)));
    if (unneeded) return `does not need @${unneeded.condition.kind} ${unneeded.condition.params}`;

    const [layer] = textsOf('layer', this.options.layer);
    const isInLayer = matches.every(({ rule }) => {
      const inSource = rule.layer.map((name) =>
        typeof name === 'string' ? this.sourceNames.sourceNameOf(name) : name,
      );
      return [rule.layer, inSource].some((path) => `${printLayerPath(path)}.`.startsWith(`${layer}.`));
    });
    return layer === undefined || isInLayer ? undefined : `is not in @layer ${layer}`;
  }

  private isOn(block: Condition): boolean {
    const isNamed = (form: Condition): boolean => this.conditions.some((named) => named.switchesOn(form));
    return isNamed(block) || this.impliedForms(block).some((form) => form.params === '' || isNamed(form));
  }

  /** To hover implies a device that can, so a block is also reached without its tests of the pointer. */
  private impliedForms(block: Condition): Condition[] {
    if (!this.modified.changes.tree.forcesAny('hover')) return [];
    if (this.conditions.some(({ condition }) => excludesMouse(condition))) return [];
    return remainingWithMouse(block).map((params) => ({ kind: 'media', params }));
  }

  private contest(longhand: string): Contest {
    const candidates = this.cascade.candidates(this.modified.target, longhand);
    return { longhand, candidates, winner: winnerOf(candidates.filter(({ match }) => match)) };
  }
}

function conditionsIn(options: StyleRuleOptions, sourceNames: SourceNames): NamedCondition[] {
  const conditions = CONDITION_KINDS.flatMap((kind) =>
    textsOf(kind, options[kind]).map((params) => new NamedCondition({ kind, params }, sourceNames)),
  );
  if (textsOf('layer', options.layer).length > 1) throw new TypeError('The layer option must be one name.');
  return conditions;
}

function textsOf(option: string, given: unknown): string[] {
  return [given ?? []].flat().map((text: unknown) => {
    if (typeof text === 'string' && text.trim() !== '') return text.replace(`@${option} `, '').trim();
    throw new TypeError(
      `The ${option} option must be what follows @${option} in the CSS, not ${printArgument(text)}.`,
    );
  });
}
