import { standardPseudoName } from '../../css/pseudos.js';
import type { AttributeSelector, PseudoSelector, SimpleSelector } from '../../css/selector.js';
import type { TreeElement } from '../../tree/element.js';
import { stateKeyOf } from '../element-states.js';
import { matchesAttribute } from '../match-attribute.js';
import { firstPlaceOf, isAtPlace, positionTestsOf } from '../positions.js';
import type { PatchedTree } from '../patched-tree.js';

/** Makes one simple selector match an element, or stop matching: that of `.open` adds or removes the class. */
export type Toggle = (tree: PatchedTree, element: TreeElement, isOn: boolean) => void;

const OPPOSITES = new Map(
  [
    ['disabled', 'enabled'],
    ['required', 'optional'],
    ['valid', 'invalid'],
    ['user-valid', 'user-invalid'],
    ['read-only', 'read-write'],
    ['in-range', 'out-of-range'],
    ['link', 'visited'],
  ].flatMap(([one = '', other = '']): [string, string][] => [
    [one, other],
    [other, one],
  ]),
);
/** The attribute behind each state, and whether the state is on when the attribute is present or when it is absent. */
const CAUSES = new Map<string, [attribute: string, isPresent: boolean]>([
  ['disabled', ['disabled', true]],
  ['enabled', ['disabled', false]],
  ['required', ['required', true]],
  ['optional', ['required', false]],
  ['open', ['open', true]],
]);
const IMPLIED = new Map([
  ['user-valid', 'valid'],
  ['user-invalid', 'invalid'],
  ['out-of-range', 'invalid'],
  ['link', 'any-link'],
  ['visited', 'any-link'],
]);

export function toggleOf(simple: SimpleSelector): Toggle {
  switch (simple.kind) {
    case 'class':
      return (tree, element, isOn) => {
        const others = tree.classes(element).filter((name) => name !== simple.name);
        tree.patch(element).classes = isOn ? [...others, simple.name] : others;
      };
    case 'tag':
      return (tree, element, isOn) => {
        const isNamed = tree.tag(element).toLowerCase() === simple.name.toLowerCase();
        if (simple.name !== '*' && isNamed !== isOn) tree.patch(element).tag = isOn ? simple.name : '';
      };
    case 'id':
      return attributeToggle({ kind: 'attribute', name: 'id', operator: '=', value: simple.name });
    case 'attribute':
      return attributeToggle(simple);
    case 'pseudo-class':
      return stateToggle(simple);
    default:
      return () => {};
  }
}

function attributeToggle(selector: AttributeSelector): Toggle {
  const { name, operator, value = '' } = selector;
  return (tree, element, isOn) => {
    const present = tree.attribute(element, name);
    if (matchesAttribute(selector, present) === isOn) return;
    const added = operator === '~=' && present ? `${present} ${value}` : value;
    tree.setAttribute(element, name, isOn ? added : undefined);
  };
}

function stateToggle(pseudo: PseudoSelector): Toggle {
  const name = standardPseudoName(pseudo.name);
  return (tree, element, isOn) => {
    if (name.startsWith('focus')) moveFocus(name, tree, element, isOn);
    else if (isOn && (name === 'hover' || name === 'active')) forceUpwards(name, tree, element);
    else if (isOn && (name === 'dir' || name === 'lang')) tree.setAttribute(element, name, pseudo.argument);
    else if (isOn && !pseudo.selectors) imaginePosition(pseudo, tree, element);
    force(stateKeyOf(pseudo), tree, element, isOn);
  };
}

function force(key: string, tree: PatchedTree, element: TreeElement, isOn: boolean): void {
  const { forced } = tree.patch(element);
  const [opposite, cause, implied] = [OPPOSITES.get(key), CAUSES.get(key), IMPLIED.get(key)];
  forced.set(key, isOn);
  if (opposite && (isOn || cause)) forced.set(opposite, !isOn);
  if (cause)
    tree.setAttribute(element, cause[0], cause[1] === isOn ? (element.attribute(cause[0]) ?? '') : undefined);
  if (implied && isOn) force(implied, tree, element, true);
}

function forceUpwards(key: string, tree: PatchedTree, element: TreeElement): void {
  for (let next: TreeElement | undefined = element; next; next = tree.flatParent(next)) {
    tree.patch(next).forced.set(key, true);
  }
}

function moveFocus(name: string, tree: PatchedTree, element: TreeElement, isOn: boolean): void {
  const { forced } = tree.patch(element);
  if (isOn) {
    tree.hasOwnFocus ||= element.liveState(name === 'focus-within' ? name : 'focus') !== true;
    if (name === 'focus-visible') forced.set('focus', true);
    // A bare `:focus` asks for focus without the ring that a keyboard brings.
    if (name === 'focus' && !forced.has('focus-visible')) forced.set('focus-visible', false);
    forceUpwards('focus-within', tree, element);
  } else if (name !== 'focus-visible') {
    tree.hasOwnFocus ||= element.liveState(name) === true;
    forced.set('focus', false).set('focus-visible', false);
  }
}

function imaginePosition(pseudo: PseudoSelector, tree: PatchedTree, element: TreeElement): void {
  for (const { counter, formula } of positionTestsOf(pseudo)) {
    const others = [
      ...(counter.includes('last') ? tree.following(element, '~') : tree.preceding(element, '~')),
    ];
    const counted = others.filter(
      (other) => counter.endsWith('child') || tree.tag(other) === tree.tag(element),
    );
    if (!isAtPlace(formula, counted.length + 1))
      tree.patch(element).positions.set(counter, firstPlaceOf(formula));
  }
}
