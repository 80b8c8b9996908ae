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
import type { Scene } from './scene.js';
import type { Setter } from './setters.js';

interface CandidateSource {
  readonly scene: Scene;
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
  /** The element that took the initial value, unless it is a root that asked to inherit. */
  readonly resetAt?: TreeElement;
}

/** What an element ends up with, once inheritance, the CSS-wide keywords and `var()` are resolved. */
export class ComputedStyle {
  private readonly known = new Map<TreeElement, Map<string, Computed>>();
  /** The custom properties that are being resolved, to find cycles. */
  private readonly resolving: { element: TreeElement; name: string; isCyclic: boolean }[] = [];
  private readonly animating = new Set<TreeElement>();

  constructor(private readonly cascade: CandidateSource) {}

  valueOf(element: TreeElement, longhand: string): string | undefined {
    return this.compute(element, longhand).value;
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
        attribute: (name) => this.cascade.scene.attribute(originatingElement(element), name),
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
    const value = this.cascadedValue(element, longhand);
    const keyword = value === undefined ? 'unset' : isCssWideKeyword(value) ? value.toLowerCase() : undefined;
    const isOwnColor = longhand === 'color' && value?.toLowerCase() === 'currentcolor';
    if (!keyword && !isOwnColor) return { value, from: element };

    const registration = isCustomProperty(longhand) ? registrationOf(element, longhand) : undefined;
    const described = describeLonghand(longhand);
    const isInherited = isCustomProperty(longhand)
      ? (registration?.inherits ?? true)
      : described?.traits.has('inherited');
    const parent = this.cascade.scene.flatParent(element);
    if (parent && keyword !== 'initial' && (keyword === 'inherit' || isInherited))
      return this.compute(parent, longhand);
    return {
      value: described?.initial ?? registration?.initial,
      resetAt: value === undefined || keyword === 'initial' ? element : undefined,
    };
  }

  private cascadedValue(element: TreeElement, longhand: string): string | undefined {
    let candidates = this.cascade.candidates(element, longhand);
    const ended = this.animationEnd(element, longhand);
    if (ended && !winnerOf(candidates)?.declaration.isImportant) return this.valueSetBy(element, ended);
    for (let winner = winnerOf(candidates); winner; winner = winnerOf(candidates)) {
      const value = this.valueSetBy(element, winner);
      if (value?.toLowerCase() !== 'revert-layer') return value;
      const { match } = winner;
      candidates = candidates.filter((other) =>
        match
          ? other.match &&
            (other.match.context - match.context || other.match.layerRank - match.layerRank) < 0
          : other.match,
      );
    }
    return longhand === 'direction' ? this.directionAttribute(element) : undefined;
  }

  private animationEnd(element: TreeElement, longhand: string): Setter | undefined {
    const { cascade } = this;
    if (!cascade.environment.endsAnimations || !mayBeAnimated(element, longhand)) return undefined;
    // A variable in `animation` itself is not animated.
    if (this.animating.has(element)) return undefined;
    this.animating.add(element);
    const setter = endOfAnimations(element, longhand, {
      valueOf: (name) => this.valueOf(element, name),
      isOn: (condition) => cascade.truthOf(condition) === YES,
    });
    this.animating.delete(element);
    return setter;
  }

  private valueSetBy(element: TreeElement, setter: Setter): string | undefined {
    return isCustomProperty(setter.longhand)
      ? this.customValue(element, setter.declaration)
      : this.longhandValue(element, setter);
  }

  private customValue(element: TreeElement, { property: name, value }: Declaration): string | undefined {
    const entry = { element, name, isCyclic: false };
    if (this.resolving.push(entry) > LIMITS.variableChain) {
      const excess = `a chain of more than %d custom properties that each need the next, at ${name}`;
      throw new LimitError('variableChain', excess, 'Give some of them their values directly.');
    }
    const substituted = this.substitute(element, value);
    const syntax = registrationOf(element, name)?.syntax;
    const isTyped = syntax !== undefined && substituted !== undefined && !isCssWideKeyword(substituted);
    // A registered property is computed where it is declared, so its `em` is that element's.
    const result = isTyped
      ? matchesSyntax(syntax, substituted)
        ? this.cascade.absolute.resolve(
            element,
            name,
            substituted === '0' && syntax.includes('length') ? '0px' : substituted,
          )
        : undefined
      : substituted;
    this.resolving.pop();
    if (result !== undefined && !entry.isCyclic) return result;
    // A registered property falls back as any other; an unregistered one is left with no value.
    return syntax ? 'unset' : 'initial';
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

  /** The one rule of the browser's own stylesheet that is modelled, as logical properties depend on it. */
  private directionAttribute(element: TreeElement): string | undefined {
    const direction = ownDirectionOf(element, this.cascade.scene);
    if (direction === 'auto' && this.cascade.environment.isLenient) return undefined;
    if (direction === 'auto')
      throw new UnevaluableError('dir="auto"', `Say which you mean: { modifier: '[dir=ltr]' }.`);
    return direction;
  }
}
