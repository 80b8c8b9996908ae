import { matchesSyntax } from '../css/grammar/registered-syntax.js';
import { describeLonghand, isCustomProperty } from '../css/properties.js';
import { type Expansion, expand } from '../css/shorthands/expand.js';
import type { Condition, Declaration } from '../css/stylesheet.js';
import { type Truth, YES } from '../css/truth.js';
import { UnevaluableError } from '../css/unevaluable-error.js';
import { isCssWideKeyword } from '../css/value.js';
import { substitute } from '../css/variables.js';
import { LIMITS, LimitError } from '../input/limits.js';
import type { TreeElement } from '../tree/element.js';
import type { AbsoluteStyle } from './absolute-style.js';
import { endOfAnimations, mayBeAnimated } from './animation-end.js';
import { type Candidate, expansionOf, winnerOf } from './candidate.js';
import { ownDirectionOf } from './element-states.js';
import { originatingElement } from './matched-rules.js';
import { registrationOf } from './registration.js';
import type { PatchedTree } from './patched-tree.js';
import type { Setter } from './setters.js';

interface CandidateSource {
  readonly tree: PatchedTree;
  readonly absolute: AbsoluteStyle;
  readonly environment: { readonly endsAnimations?: boolean; readonly isLenient?: boolean };
  candidates(element: TreeElement, longhand: string): readonly Candidate[];
  truthOf(condition: Condition): Truth;
  physicalName(element: TreeElement, longhand: string): string;
}

export interface Computed {
  /** Undefined for a custom property with no value, and for a property whose initial value is not known. */
  readonly value: string | undefined;
  /** The element whose declaration gave the value. Absent for an initial value. */
  readonly from?: TreeElement;
  /** Whether that declaration is the browser's, or stands for an attribute or an animation alone. */
  readonly isImplied?: boolean;
  /** The element that took the initial value, unless it is a root that asked to inherit. */
  readonly resetAt?: TreeElement;
}

/** What an element ends up with, once inheritance, the CSS-wide keywords and `var()` are resolved. */
export class ComputedStyle {
  private readonly known = new Map<TreeElement, Map<string, Computed>>();
  /** The custom properties that are being resolved, to find cycles. */
  private readonly resolving: { element: TreeElement; name: string; isCyclic: boolean }[] = [];
  private readonly animating = new Set<TreeElement>();
  readonly isOn = (condition: Condition): boolean => this.cascade.truthOf(condition) === YES;

  constructor(private readonly cascade: CandidateSource) {}

  valueOf(element: TreeElement, longhand: string): string | undefined {
    return this.compute(element, longhand).value;
  }

  physicalName(element: TreeElement, longhand: string): string {
    return this.cascade.physicalName(element, longhand);
  }

  compute(element: TreeElement, longhand: string): Computed {
    const known = this.known.get(element) ?? new Map<string, Computed>();
    this.known.set(element, known);
    const computed =
      known.get(longhand) ?? this.resolve(element, this.cascade.physicalName(element, longhand));
    known.set(longhand, computed);
    return computed;
  }

  /** A value with this element's custom properties and attributes in place. Undefined when one of them has none. */
  substitute(element: TreeElement, value: string): string | undefined {
    try {
      return substitute(value, {
        variable: (name) => this.variable(element, name),
        skipsFallbacks: () => this.resolving.at(-1)?.isCyclic ?? false,
        attribute: (name) => this.cascade.tree.attribute(originatingElement(element), name),
      });
    } catch (error) {
      if (error instanceof UnevaluableError && this.cascade.environment.isLenient) return undefined;
      throw error;
    }
  }

  private variable(element: TreeElement, name: string): string | undefined {
    const start = this.resolving.findIndex((entry) => entry.element === element && entry.name === name);
    if (start < 0) return this.valueOf(element, name);
    for (const entry of this.resolving.slice(start)) entry.isCyclic = true;
    return undefined;
  }

  private resolve(element: TreeElement, longhand: string): Computed {
    const { value, isImplied } = this.cascadedValue(element, longhand);
    const keyword = value === undefined ? 'unset' : isCssWideKeyword(value) ? value.toLowerCase() : undefined;
    const isOwnColor = longhand === 'color' && value?.toLowerCase() === 'currentcolor';
    if (!keyword && !isOwnColor) return { value, from: element, isImplied };

    const registration = isCustomProperty(longhand)
      ? registrationOf(element, longhand, this.isOn)
      : undefined;
    const described = describeLonghand(longhand);
    const isInherited = isCustomProperty(longhand)
      ? (registration?.inherits ?? true)
      : described?.traits.has('inherited');
    const parent = this.cascade.tree.flatParent(element);
    if (parent && keyword !== 'initial' && (keyword === 'inherit' || isInherited))
      return this.compute(parent, longhand);
    return {
      value: described?.initial ?? registration?.initial,
      resetAt: value === undefined || keyword === 'initial' ? element : undefined,
    };
  }

  private cascadedValue(element: TreeElement, longhand: string): Pick<Computed, 'value' | 'isImplied'> {
    let candidates = this.cascade.candidates(element, longhand);
    const isImplied = (winner?: Candidate): boolean =>
      !winner || winner.isDefault || winner.attribute !== undefined;
    const ended = this.animationEnd(element, longhand);
    if (ended && !winnerOf(candidates)?.declaration.isImportant) {
      const value = this.valueSetBy(element, ended);
      if (value?.toLowerCase() === 'revert') candidates = candidates.filter(({ isDefault }) => isDefault);
      else if (value?.toLowerCase() !== 'revert-layer')
        return { value, isImplied: isImplied(winnerOf(candidates)) };
    }
    for (let winner = winnerOf(candidates); winner; winner = winnerOf(candidates)) {
      const value = this.valueSetBy(element, winner);
      const keyword = value?.toLowerCase();
      if (keyword === 'revert')
        candidates = winner.isDefault ? [] : candidates.filter(({ isDefault }) => isDefault);
      else if (keyword === 'revert-layer') candidates = inWeakerLayers(candidates, winner);
      else return { value, isImplied: isImplied(winner) };
      if (candidates.length === 0) return { value: 'unset' };
    }
    return { value: longhand === 'direction' ? this.directionAttribute(element) : undefined };
  }

  private animationEnd(element: TreeElement, longhand: string): Setter | undefined {
    const { cascade } = this;
    if (!cascade.environment.endsAnimations || !mayBeAnimated(element, longhand)) return undefined;
    // A variable in `animation` itself is not animated.
    if (this.animating.has(element)) return undefined;
    this.animating.add(element);
    const setter = endOfAnimations(element, longhand, {
      valueOf: (name) => this.valueOf(element, name),
      isOn: this.isOn,
    });
    this.animating.delete(element);
    return setter;
  }

  private valueSetBy(element: TreeElement, setter: Setter): string | undefined {
    const { longhand, declaration } = setter;
    if (isCustomProperty(longhand)) return this.customValue(element, declaration);
    if (declaration.value === '-internal-center') {
      // A `<th>` is centred unless something around it sets the alignment.
      const parent = this.cascade.tree.flatParent(element);
      return parent && this.valueOf(parent, longhand) !== 'start' ? 'inherit' : 'center';
    }
    if (longhand !== 'font-size' && longhand !== 'line-height') return this.longhandValue(element, setter);
    // `font-size` and `line-height` may use a registered property whose own `em` or `lh` depends on them.
    const entry = { element, name: longhand, isCyclic: false };
    this.resolving.push(entry);
    const value = this.longhandValue(element, setter);
    this.resolving.pop();
    return entry.isCyclic ? 'unset' : value;
  }

  private customValue(element: TreeElement, { property: name, value }: Declaration): string | undefined {
    const entry = { element, name, isCyclic: false };
    if (this.resolving.push(entry) > LIMITS.variableChain) {
      const excess = `a chain of more than %d custom properties that each need the next, at ${name}`;
      throw new LimitError('variableChain', excess, 'Give some of them their values directly.');
    }
    const substituted = this.substitute(element, value);
    const syntax = registrationOf(element, name, this.isOn)?.syntax;
    const isTyped = syntax !== undefined && substituted !== undefined && !isCssWideKeyword(substituted);
    const result = isTyped ? this.typedValue(element, name, syntax, substituted) : substituted;
    this.resolving.pop();
    if (result !== undefined && !entry.isCyclic) return result;
    // A registered property falls back as any other; an unregistered one is left with no value.
    return syntax ? 'unset' : 'initial';
  }

  /** A registered property is computed where it is declared, so its `em` is that element's. */
  private typedValue(element: TreeElement, name: string, syntax: string, value: string): string | undefined {
    if (!matchesSyntax(syntax, value)) return undefined;
    const own = this.cascade.tree.flatParent(element) ? '' : 'r?';
    if (new RegExp(`\\d${own}(?:em|ex|ch|ic|cap|lh)\\b`, 'i').test(value))
      this.variable(element, 'font-size');
    if (new RegExp(`\\d${own}lh\\b`, 'i').test(value)) this.variable(element, 'line-height');
    if (this.resolving.at(-1)?.isCyclic) return undefined;
    const resolved = this.cascade.absolute.resolve(
      element,
      name,
      value === '0' && syntax.includes('length') ? '0px' : value,
    );
    const isWhole = syntax.includes('<integer>') && !syntax.includes('<number>');
    return isWhole
      ? resolved.replace(/-?\d*\.\d+(?![\w%])/g, (number) => String(Math.round(Number(number))))
      : resolved;
  }

  private longhandValue(element: TreeElement, { declaration, longhand }: Setter): string {
    const { property, value } = declaration;
    const substituted = this.substitute(element, value);
    if (substituted === undefined) return 'unset';
    if (property === 'all') return expand(longhand, substituted) === 'invalid' ? 'unset' : substituted;
    const expansion: Expansion =
      substituted === value ? expansionOf(declaration) : expand(property, substituted);
    if (expansion === 'invalid') return 'unset';
    if (typeof expansion !== 'string') return expansion.get(longhand) ?? 'unset';
    if (this.cascade.environment.isLenient) return 'unset';
    throw new UnevaluableError(
      `what \`${property}: ${substituted}\` gives to ${longhand}`,
      `Assert on ${property} itself, with toHaveStyleRule.`,
    );
  }

  /** `dir` counts even where the browser's other styles are left out, as logical properties depend on it. */
  private directionAttribute(element: TreeElement): string | undefined {
    const direction = ownDirectionOf(element, this.cascade.tree);
    if (direction === 'auto' && this.cascade.environment.isLenient) return undefined;
    if (direction === 'auto')
      throw new UnevaluableError('dir="auto"', `Say which you mean: { modifier: '[dir=ltr]' }.`);
    return direction;
  }
}

/** What `revert-layer` falls back on. */
function inWeakerLayers(candidates: readonly Candidate[], { match }: Candidate): Candidate[] {
  return candidates.filter((other) => {
    if (other.isDefault || other.attribute) return true;
    if (!match || !other.match) return other.match !== undefined;
    return (other.match.context - match.context || other.match.layerRank - match.layerRank) < 0;
  });
}
