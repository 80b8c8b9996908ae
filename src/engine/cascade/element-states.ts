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
import type { Scene } from './scene.js';

const isLink: StateTest = (element, scene) =>
  /^(?:a|area)$/.test(scene.tag(element)) && scene.has(element, 'href');

function hasRealFocus(name: string): StateTest {
  return (element, scene) => !scene.hasOwnFocus && element.liveState(name) === true;
}

const STATES: Readonly<Record<string, StateTest>> = {
  ...FORM_STATES,
  'any-link': isLink,
  link: isLink,
  visited: () => false,
  focus: hasRealFocus('focus'),
  'focus-within': hasRealFocus('focus-within'),
  // On anything but a text field, it depends on whether the keyboard or the pointer moved the focus.
  'focus-visible': (element, scene) =>
    hasRealFocus('focus')(element, scene) &&
    (takesText(element, scene) || element.liveState('focus-visible')),
  empty: (element, scene) => scene.children(element).length === 0 && element.ownText === '',
  open: (element, scene) => /^(?:details|dialog)$/.test(scene.tag(element)) && scene.has(element, 'open'),
  modal: (element, scene) =>
    scene.tag(element) === 'dialog' && scene.has(element, 'open') && element.liveState('modal'),
  defined: (element, scene) => !scene.tag(element).includes('-') || element.liveState('defined'),
};

/** The key under which a scene forces a pseudo-class. */
export const stateKeyOf: (pseudo: PseudoSelector) => string = oncePer((pseudo) =>
  printSimple({ ...pseudo, name: standardPseudoName(pseudo.name) }).replace(/^::?/, ''),
);

/** Whether an element is in a state as it is rendered. Undefined when that cannot be told. */
export function isInState(pseudo: PseudoSelector, element: TreeElement, scene: Scene): boolean | undefined {
  const { name, argument = '' } = pseudo;
  if (element.pseudo) return false;
  if (name === 'lang') return hasLanguage(argument, element, scene);
  if (name === 'dir') {
    const direction = directionByMarkup(element, scene);
    return direction === 'auto' ? undefined : direction === argument.toLowerCase();
  }
  const key = stateKeyOf(pseudo);
  if (name === 'state') return scene.tag(element).includes('-') && element.liveState(key);
  const test = ownEntry(STATES, key);
  // The rest, such as `:hover` and `:fullscreen`, are off until something switches them on.
  return test ? test(element, scene) : (element.liveState(key) ?? false);
}

function inheritedAttribute(name: string, element: TreeElement, scene: Scene): string | undefined {
  const holder = scene.closest(element, (candidate) => scene.has(candidate, name));
  const { host } = element.root;
  return holder
    ? scene.attribute(holder, name)?.toLowerCase()
    : host && inheritedAttribute(name, host, scene);
}

function directionByMarkup(element: TreeElement, scene: Scene): string {
  const parent = scene.parent(element) ?? element.root.host;
  return ownDirectionOf(element, scene) ?? (parent ? directionByMarkup(parent, scene) : 'ltr');
}

/** What an element's `dir` says. For `auto` its text decides, and it stays `auto` when that runs both ways. */
export function ownDirectionOf(element: TreeElement, scene: Scene): string | undefined {
  const direction =
    scene.attribute(element, 'dir')?.toLowerCase() ?? (scene.tag(element) === 'bdi' ? 'auto' : '');
  if (direction !== 'auto') return direction === 'ltr' || direction === 'rtl' ? direction : undefined;
  const inside = [...scene.descendants(element)];
  const text = takesText(element, scene)
    ? valueOf(element, scene)
    : [element, ...inside].map(({ ownText }) => ownText).join('');
  const letters = text.match(/\p{L}/gu) ?? [];
  const isRightToLeft = (letter?: string): boolean => /[\u0590-\u08ff\ufb1d-\ufefc]/.test(letter ?? '');
  if (!letters.some(isRightToLeft)) return 'ltr';
  // The order of text and child elements is not known here.
  const isInOrder =
    inside.length === 0 || (letters.every(isRightToLeft) && !inside.some((each) => scene.has(each, 'dir')));
  return isInOrder ? (isRightToLeft(letters[0]) ? 'rtl' : 'ltr') : 'auto';
}

function hasLanguage(range: string, element: TreeElement, scene: Scene): boolean {
  const language = `${inheritedAttribute('lang', element, scene) ?? ''}-`;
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
