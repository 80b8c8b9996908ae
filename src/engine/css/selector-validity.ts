// Where Chromium lets each pseudo-class and pseudo-element stand. One misplaced selector drops its whole rule.
import { printSimple } from './print-selector.js';
import { supportOf } from './pseudos.js';
import {
  isPseudo,
  type PseudoSelector,
  type Selector,
  type SimpleSelector,
  SelectorSyntaxError,
} from './selector.js';

interface Place {
  /** The pseudo-classes and pseudo-elements whose brackets are around it. */
  readonly inside: readonly string[];
  /** Collects the pseudo-classes and pseudo-elements that Chromium does not know. */
  readonly unknown: PseudoSelector[];
}

const NEEDS_ARGUMENT =
  /^(?:not|is|where|has|nth-.*|lang|dir|state|host-context|-webkit-any|active-view-transition-type|part|slotted|highlight|picker|scroll-button|view-transition-.*)$/;
const TAKES_COMPOUNDS = /^(?:host|host-context|slotted|-webkit-any)$/;
const USER_ACTION = /^(?:hover|active|focus|focus-visible|focus-within)$/;
const SCROLLBAR_STATE =
  /^(?:hover|active|enabled|disabled|horizontal|vertical|decrement|increment|start|end|(?:double|single|no)-button|corner-present|window-inactive)$/;
const STRUCTURAL = /^(?:has|root|scope|empty|host.*|.*-child|.*-of-type)$/;

/** Throws for an invalid selector. `:is()` and `:where()` forgive one by dropping that argument. */
export function validated(selector: Selector, unknown: PseudoSelector[]): Selector {
  return checkSelector(selector, { inside: [], unknown });
}

export function checkArgument(pseudo: PseudoSelector): void {
  const { kind, name, argument, selectors } = pseudo;
  if (supportOf(kind, name) !== 'chromium' || name === 'cue') return;
  const isGiven = argument !== undefined || selectors !== undefined;
  if (NEEDS_ARGUMENT.test(name) ? !isGiven || argument === '' : isGiven && name !== 'host') {
    const bare = printSimple({ kind, name });
    throw new SelectorSyntaxError(
      NEEDS_ARGUMENT.test(name) ? `${bare} needs an argument.` : `${bare} takes no argument.`,
    );
  }
}

function checkSelector(selector: Selector, place: Place): Selector {
  const outer = place.inside.at(-1);
  if (outer && outer !== 'has' && selector[0]?.combinator)
    fail(`A selector in :${outer}() cannot start with a combinator.`);
  if (selector.length > 1 && place.inside.some((name) => TAKES_COMPOUNDS.test(name)))
    fail(`:${outer}() takes no combinator.`);
  return selector.map((compound, index) => {
    let element: string | undefined;
    const simples = compound.simples.map((simple) => {
      if (element && !mayFollow(element, simple)) fail(`${printSimple(simple)} cannot follow ::${element}.`);
      if (simple.kind === 'attribute' && simple.flag === 's') fail('Chromium does not have the s flag.');
      if (simple.kind === 'pseudo-element') {
        if (outer || index < selector.length - 1) fail(`${printSimple(simple)} must end the selector.`);
        element = simple.name;
      }
      return isPseudo(simple) ? checkPseudo(simple, place) : simple;
    });
    return { ...compound, simples };
  });
}

function checkPseudo(pseudo: PseudoSelector, { inside, unknown }: Place): PseudoSelector {
  const { kind, name, selectors } = pseudo;
  if (supportOf(kind, name) !== 'chromium') unknown.push(pseudo);
  checkArgument(pseudo);
  if (name === 'has' && inside.includes('has')) fail(':has() cannot stand inside :has().');
  if (!selectors) return pseudo;
  const place = { inside: [...inside, name], unknown };
  const forgives = name === 'is' || name === 'where';
  return {
    ...pseudo,
    selectors: selectors.flatMap((inner) =>
      forgives ? forgive(inner, place) : [checkSelector(inner, place)],
    ),
  };
}

function forgive(selector: Selector, { inside }: Place): Selector[] {
  const unknown: PseudoSelector[] = [];
  try {
    const checked = checkSelector(selector, { inside, unknown });
    return unknown.length > 0 ? [] : [checked];
  } catch (error) {
    if (error instanceof SelectorSyntaxError) return [];
    throw error;
  }
}

function mayFollow(element: string, simple: SimpleSelector): boolean {
  if (!isPseudo(simple)) return false;
  const { kind, name, selectors = [] } = simple;
  if (supportOf('pseudo-element', element) !== 'chromium') return true;
  const isRealElement = /^(?:part|details-content|picker|permission-icon)$/.test(element);
  if (kind === 'pseudo-element') {
    if (isRealElement) return name !== 'part' && name !== 'slotted';
    if (element === 'slotted')
      return /^(?:before|after|marker|placeholder|file-selector-button|details-content|backdrop)$/.test(name);
    return /^(?:(?:before|after) marker|column scroll-marker)$/.test(`${element} ${name}`);
  }
  if (name === 'is' || name === 'where') return element !== 'slotted';
  if (name === 'not')
    return selectors.flat().every(({ simples }) => simples.every((inner) => mayFollow(element, inner)));
  if (isRealElement) return !STRUCTURAL.test(name);
  if (/^-webkit-(?:scrollbar|resizer)/.test(element)) return SCROLLBAR_STATE.test(name);
  if (element === 'selection') return name === 'window-inactive';
  if (/^(?:scroll-|search-text|view-transition-)/.test(element)) return true;
  return /^(?:-webkit-|file-selector-button|cue)/.test(element) && USER_ACTION.test(name);
}

function fail(reason: string): never {
  throw new SelectorSyntaxError(reason);
}
