// Constraint validation. Simulated DOMs get parts of it wrong, and other trees have none.
// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#constraints
import type { TreeElement } from '../../tree/element.js';
import type { PatchedTree } from '../patched-tree.js';
import {
  DATE_TYPE,
  isChecked,
  isDisabled,
  isEdited,
  isRequired,
  isSubmitButton,
  kindOf,
  radioGroupOf,
  sanitized,
  takesText,
  valueOf,
} from './controls.js';

/** `none` for an element that the question does not apply to, and undefined where the tree cannot tell. */
export type Verdict = boolean | 'none' | undefined;

const EMAIL = /^[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d](?:[a-z\d-]*[a-z\d])?(?:\.[a-z\d](?:[a-z\d-]*[a-z\d])?)*$/i;

export function validityOf(element: TreeElement, tree: PatchedTree): Verdict {
  if (/^(?:form|fieldset)$/.test(tree.tag(element))) {
    const controls = [...tree.descendants(element)].filter((control) => isValidated(control, tree));
    const answers = controls.map((control) => tree.forced(control, 'valid') ?? validityOf(control, tree));
    return answers.includes(false) ? false : answers.includes(undefined) ? undefined : true;
  }
  if (!isValidated(element, tree)) return 'none';
  const isBadInput = element.liveState('badInput') && isEdited(element, tree);
  if (element.liveState('customError') || isBadInput || isMissing(element, tree)) return false;
  if (!takesText(element, tree) || valueOf(element, tree) === '') return true;
  const kind = kindOf(element, tree);
  if (kind !== 'number' && !DATE_TYPE.test(kind)) return isWellFormed(element, tree);
  return rangeOf(element, tree) !== false && isOnStep(element, tree);
}

export function rangeOf(element: TreeElement, tree: PatchedTree): Verdict {
  const kind = kindOf(element, tree);
  if (!isValidated(element, tree)) return 'none';
  if (kind === 'range') return true;
  if (kind !== 'number' && !DATE_TYPE.test(kind)) return 'none';
  const value = valueOf(element, tree);
  const [min, max] = ['min', 'max'].map((name) => sanitized(kind, tree.attribute(element, name) ?? ''));
  if (value === '') return true;
  if (!min && !max) return 'none';
  const isBefore = (a?: string, b?: string): boolean =>
    Boolean(a && b && (kind === 'number' ? Number(a) < Number(b) : a < b));
  const [isUnder, isOver] = [isBefore(value, min), isBefore(max, value)];
  // A range of times may wrap around midnight.
  return kind === 'time' && isBefore(max, min) ? !(isUnder && isOver) : !isUnder && !isOver;
}

function isValidated(element: TreeElement, tree: PatchedTree): boolean {
  if (!/^(?:input|select|textarea|button)$/.test(tree.tag(element)) || isDisabled(element, tree))
    return false;
  if (tree.tag(element) === 'button') return isSubmitButton(element, tree);
  const isReadOnly = tree.tag(element) !== 'select' && tree.has(element, 'readonly');
  return !isReadOnly && !/^(?:hidden|reset|button|image)$/.test(kindOf(element, tree));
}

function isMissing(element: TreeElement, tree: PatchedTree): boolean {
  const kind = kindOf(element, tree);
  if (kind === 'radio') {
    const group = tree.has(element, 'name') ? radioGroupOf(element, tree) : [];
    return group.some((radio) => isRequired(radio, tree)) && !group.some((radio) => isChecked(radio, tree));
  }
  if (!isRequired(element, tree)) return false;
  if (kind === 'checkbox') return !isChecked(element, tree);
  if (kind === 'file') return !element.liveState('hasFiles');
  if (kind !== '<select>') return valueOf(element, tree) === '';
  const options = [...tree.descendants(element)].filter((option) => tree.tag(option) === 'option');
  const isPlaceholder = (option: TreeElement): boolean =>
    option === options[0] &&
    tree.parent(option) === element &&
    !tree.has(element, 'multiple') &&
    valueOf(option, tree) === '';
  return !options.some((option) => isChecked(option, tree) && !isPlaceholder(option));
}

function isWellFormed(element: TreeElement, tree: PatchedTree): boolean {
  const [kind, value] = [kindOf(element, tree), valueOf(element, tree)];
  const limit = (name: string): number =>
    isEdited(element, tree) ? Number(tree.attribute(element, name)) : Number.NaN;
  if (value.length < limit('minlength') || value.length > limit('maxlength')) return false;
  const items =
    kind === 'email' && tree.has(element, 'multiple') ? value.split(',').map((item) => item.trim()) : [value];
  const pattern = kind === '<textarea>' ? undefined : patternOf(tree.attribute(element, 'pattern'));
  return items.every(
    (item) =>
      (kind !== 'email' || EMAIL.test(item)) &&
      (kind !== 'url' || URL.canParse(item)) &&
      (pattern?.test(item) ?? true),
  );
}

/** A browser ignores a pattern that does not compile. */
function patternOf(source: string | undefined): RegExp | undefined {
  try {
    return source === undefined ? undefined : new RegExp(`^(?:${source})$`, 'v');
  } catch {
    return undefined;
  }
}

function isOnStep(element: TreeElement, tree: PatchedTree): boolean | undefined {
  const [kind, value] = [kindOf(element, tree), valueOf(element, tree)];
  const step = tree.attribute(element, 'step');
  const base = ['min', 'value']
    .map((name) => sanitized(kind, tree.attribute(element, name) ?? ''))
    .find(Boolean);
  if (step?.toLowerCase() === 'any' || base === value) return true;
  if (kind !== 'number') return step === undefined && !/:\d\d:/.test(`${value} ${base}`) ? true : undefined;
  const steps = (Number(value) - Number(base ?? 0)) / (Number(step) > 0 ? Number(step) : 1);
  return Math.abs(steps - Math.round(steps)) < 1e-7;
}
