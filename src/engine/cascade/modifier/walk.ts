import { printSimple } from '../../css/print-selector.js';
import { PSEUDO_ELEMENTS, supportOf } from '../../css/pseudos.js';
import {
  type Compound,
  isPseudo,
  type PseudoSelector,
  type Selector,
  type SimpleSelector,
} from '../../css/selector.js';
import { checkArgument } from '../../css/selector-validity.js';
import { didYouMean } from '../../input/near-names.js';
import type { TreeElement } from '../../tree/element.js';
import { ImaginedElement } from '../../tree/imagined-element.js';
import { stateKeyOf } from '../element-states.js';
import { hostOfPart } from '../shadow-parts.js';
import { type DeclaredPart, type DeclaredType, typeIn } from './component.js';
import type { ModifierApplier } from './modifier-applier.js';
import { ModifierError } from './modifier-error.js';
import { parseModifier } from './parse-modifier.js';

/**
 * The way from `&` rightwards to the element that a modifier is about. For `&:hover .icon::before` it hovers `&`, finds
 * or imagines an `.icon` inside, and ends with `target` at that element's `::before`.
 */
export class Walk {
  /** Remarks for a failure message, such as that an element had to be imagined. */
  readonly notes: string[] = [];
  private reachedAs: readonly DeclaredType[] = [];

  constructor(
    private readonly applier: ModifierApplier,
    public target: TreeElement,
  ) {}

  /**
   * Applies some simple selectors to the target, then moves along the steps. `isWritten` is true for the test's own
   * text, and false for the compiled selector that a part stands for.
   */
  follow(simples: readonly SimpleSelector[], steps: Selector, isWritten: boolean): void {
    for (const simple of simples) {
      if (simple.kind === 'pseudo-element') this.moveToPseudo(simple, isWritten);
      else if (simple.kind === 'nesting') continue;
      else if (isWritten) this.applier.switchOn(simple, this.target, { reachedAs: this.reachedAs });
      else this.applier.arrange([simple], this.target);
    }
    const [step, ...rest] = isWritten
      ? this.applier.localize(steps.slice(0, 1), this.target).concat(steps.slice(1))
      : steps;
    if (!step) return;
    if (this.target.pseudo) throw new ModifierError('Nothing can be inside a pseudo-element.');
    const names = namesOf(step);
    const rendered = this.findRendered(
      this.target,
      isWritten ? this.applier.localize(steps, this.target) : steps,
    )[0];
    this.target = rendered ?? this.applier.changes.imagineAfter(this.target, step.combinator ?? ' ');
    this.reachedAs = [];
    if (!rendered) {
      const shown = names.map((simple) => this.applier.labelOf(simple, this.target)).join('');
      this.notes.push(`No ${shown || 'such element'} is rendered there, so one was imagined.`);
      this.applier.arrange(names, this.target);
    }
    this.follow(
      step.simples.filter((simple) => !names.includes(simple)),
      rest,
      isWritten,
    );
  }

  /** The rendered elements along the steps, as far as any go. One that is in the named states is preferred. */
  private findRendered(anchor: TreeElement, [step, ...rest]: Selector): TreeElement[] {
    if (!step) return [];
    const named = [...this.applier.changes.tree.following(anchor, step.combinator ?? ' ')].filter(
      (candidate) => this.applier.matches(namesOf(step), candidate),
    );
    const states = step.simples.filter(
      (simple) => simple.kind === 'pseudo-class' && supportOf(simple.kind, simple.name) === 'chromium',
    );
    let best: TreeElement[] = [];
    for (const candidate of new Set([
      ...named.filter((each) => this.applier.matches(states, each)),
      ...named,
    ])) {
      const path = [candidate, ...this.findRendered(candidate, rest)];
      if (path.length > best.length) best = path;
      if (best.length > rest.length) break;
    }
    return best;
  }

  private moveToPseudo(pseudo: PseudoSelector, isWritten: boolean): void {
    const { target } = this;
    const component = this.applier.componentOf(target, this.reachedAs);
    const part = isWritten && !pseudo.isLegacy && !target.pseudo ? component.part(pseudo.name) : undefined;
    if (part && pseudo.argument !== undefined)
      throw new ModifierError(`The part ::${pseudo.name} takes no argument.`);
    if (part) return this.moveToPart(part);
    if (supportOf('pseudo-element', pseudo.name) === 'none') {
      const parts = component.partNames.map((name) => `::${name}`);
      const known = [
        ...parts,
        ...component.stateNames.map((name) => `:${name}`),
        ...[...PSEUDO_ELEMENTS].map((name) => `::${name}`),
      ];
      throw new ModifierError(
        `::${pseudo.name} is no pseudo-element, and no part of this element.${didYouMean(`::${pseudo.name}`, known)}` +
          (parts.length > 0 ? `\nDeclared parts: ${parts.join(', ')}` : ''),
      );
    }
    checkArgument(pseudo);
    if (pseudo.name === 'slotted') throw new ModifierError('Assert on the slotted element itself.');
    this.reachedAs = [];
    this.target =
      pseudo.name === 'part'
        ? this.findShadowPart(pseudo)
        : new ImaginedElement(target, target.root, { pseudo: stateKeyOf(pseudo) });
  }

  private moveToPart({ selectors, classes = [], type, record }: DeclaredPart): void {
    const ways = selectors.map(parseModifier);
    const way =
      ways.find(({ after }) => this.findRendered(this.target, after).length === after.length) ?? ways[0];
    if (!way) return;
    this.follow(way.own.simples, way.after, false);
    if (this.target instanceof ImaginedElement)
      this.applier.arrange(
        classes.map((name) => ({ kind: 'class', name })),
        this.target,
      );
    this.reachedAs = typeIn(record, type);
  }

  private findShadowPart(pseudo: PseudoSelector): TreeElement {
    const { target } = this;
    const search = (host: TreeElement): TreeElement[] =>
      (host.shadowRoot?.children?.() ?? [])
        .flatMap((top) => [top, ...this.applier.changes.tree.descendants(top)])
        .flatMap((inner) => [inner, ...search(inner)]);
    const found = search(target).find(
      (inner) => hostOfPart(pseudo.argument ?? '', inner, target.root) === target,
    );
    if (!found) throw new ModifierError(`The element's shadow tree exposes no ${printSimple(pseudo)}.`);
    return found;
  }
}

/** The simple selectors that say which element is meant, as opposed to the state that it is in. */
function namesOf({ simples }: Compound): SimpleSelector[] {
  const end = simples.findIndex(({ kind }) => kind === 'pseudo-element');
  return simples.slice(0, end < 0 ? undefined : end).filter((simple) => !isPseudo(simple));
}
