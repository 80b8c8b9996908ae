import { isIdentifier, unescapeCss } from '../css/identifier.js';
import { oncePer } from '../css/once-per.js';
import { printSimple } from '../css/print-selector.js';
import { standardPseudoName } from '../css/pseudos.js';
import { isPseudo, type PseudoSelector, type Selector } from '../css/selector.js';
import type { SelectorList } from '../css/selector-list.js';
import { ownEntry } from '../input/own-entry.js';
import type { TreeElement } from '../tree/element.js';
import { takesText, valueOf } from './forms/controls.js';
import { FORM_STATES, type StateTest } from './forms/form-states.js';
import type { PatchedTree } from './patched-tree.js';

const isLink: StateTest = (element, tree) =>
  /^(?:a|area)$/.test(tree.tag(element)) && tree.has(element, 'href');

function hasRealFocus(name: string): StateTest {
  return (element, tree) => !tree.hasOwnFocus && element.liveState(name) === true;
}

const STATES: Readonly<Record<string, StateTest>> = {
  ...FORM_STATES,
  'any-link': isLink,
  link: isLink,
  visited: () => false,
  focus: hasRealFocus('focus'),
  'focus-within': hasRealFocus('focus-within'),
  // On anything but a text field, it depends on whether the keyboard or the pointer moved the focus.
  'focus-visible': (element, tree) =>
    hasRealFocus('focus')(element, tree) && (takesText(element, tree) || element.liveState('focus-visible')),
  empty: (element, tree) => tree.children(element).length === 0 && element.ownText === '',
  open: (element, tree) => /^(?:details|dialog)$/.test(tree.tag(element)) && tree.has(element, 'open'),
  modal: (element, tree) =>
    tree.tag(element) === 'dialog' && tree.has(element, 'open') && element.liveState('modal'),
  defined: (element, tree) => !tree.tag(element).includes('-') || element.liveState('defined'),
};

/** The key under which a tree forces a pseudo-class. */
export const stateKeyOf: (pseudo: PseudoSelector) => string = oncePer((pseudo) =>
  printSimple({ ...pseudo, name: standardPseudoName(pseudo.name) }).replace(/^::?/, ''),
);

/** Whether an element is in a state as it is rendered. Undefined when that cannot be told. */
export function isInState(
  pseudo: PseudoSelector,
  element: TreeElement,
  tree: PatchedTree,
): boolean | undefined {
  const { name, argument = '' } = pseudo;
  if (element.pseudo) return false;
  if (name === 'lang') return hasLanguage(argument, element, tree);
  if (name === 'dir') {
    const direction = directionByMarkup(element, tree);
    return direction === 'auto' ? undefined : direction === argument.toLowerCase();
  }
  const key = stateKeyOf(pseudo);
  if (name === 'state') return tree.tag(element).includes('-') && element.liveState(key);
  const test = ownEntry(STATES, key);
  // The rest, such as `:hover` and `:fullscreen`, are off until something switches them on.
  return test ? test(element, tree) : (element.liveState(key) ?? false);
}

function inheritedAttribute(name: string, element: TreeElement, tree: PatchedTree): string | undefined {
  const holder = tree.closest(element, (candidate) => tree.has(candidate, name));
  const { host } = element.root;
  return holder ? tree.attribute(holder, name)?.toLowerCase() : host && inheritedAttribute(name, host, tree);
}

function directionByMarkup(element: TreeElement, tree: PatchedTree): string {
  const parent = tree.parent(element) ?? element.root.host;
  return ownDirectionOf(element, tree) ?? (parent ? directionByMarkup(parent, tree) : 'ltr');
}

/** What an element's `dir` says. For `auto` its text decides, and it stays `auto` when that runs both ways. */
export function ownDirectionOf(element: TreeElement, tree: PatchedTree): string | undefined {
  const direction =
    tree.attribute(element, 'dir')?.toLowerCase() ?? (tree.tag(element) === 'bdi' ? 'auto' : '');
  if (direction !== 'auto') return direction === 'ltr' || direction === 'rtl' ? direction : undefined;
  const inside = [...tree.descendants(element)];
  const text = takesText(element, tree)
    ? valueOf(element, tree)
    : [element, ...inside].map(({ ownText }) => ownText).join('');
  const letters = text.match(/\p{L}/gu) ?? [];
  const isRightToLeft = (letter?: string): boolean => /[\u0590-\u08ff\ufb1d-\ufefc]/.test(letter ?? '');
  if (!letters.some(isRightToLeft)) return 'ltr';
  // The order of text and child elements is not known here.
  const isInOrder =
    inside.length === 0 || (letters.every(isRightToLeft) && !inside.some((each) => tree.has(each, 'dir')));
  return isInOrder ? (isRightToLeft(letters[0]) ? 'rtl' : 'ltr') : 'auto';
}

function hasLanguage(range: string, element: TreeElement, tree: PatchedTree): boolean {
  const language = `${inheritedAttribute('lang', element, tree) ?? ''}-`;
  return isIdentifier(range) && language.startsWith(`${unescapeCss(range).toLowerCase()}-`);
}

/** The pseudo-classes for which Chromium drops a rule: unknown ones, and `:lang()` with a string or a list. */
export const droppingPseudos: (list: SelectorList) => readonly PseudoSelector[] = oncePer((list) => {
  const badLanguages = (selector: Selector): PseudoSelector[] =>
    selector
      .flatMap(({ simples }) => simples.filter(isPseudo))
      .flatMap((pseudo) => {
        if (pseudo.name === 'lang') return isIdentifier(pseudo.argument ?? '') ? [] : [pseudo];
        return pseudo.name === 'is' || pseudo.name === 'where'
          ? []
          : (pseudo.selectors ?? []).flatMap(badLanguages);
      });
  const mayHaveOne = list.parent || /:lang\(/i.test(list.text);
  return mayHaveOne ? [...list.unknownPseudos, ...list.selectors.flatMap(badLanguages)] : list.unknownPseudos;
});
