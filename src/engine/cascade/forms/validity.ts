// Constraint validation. Simulated DOMs get parts of it wrong, and other trees have none.
// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#constraints
import type { TreeElement } from '../../tree/element.js';
import type { Scene } from '../scene.js';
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

export function validityOf(element: TreeElement, scene: Scene): Verdict {
  if (/^(?:form|fieldset)$/.test(scene.tag(element))) {
    const controls = [...scene.descendants(element)].filter((control) => isValidated(control, scene));
    const answers = controls.map((control) => scene.forced(control, 'valid') ?? validityOf(control, scene));
    return answers.includes(false) ? false : answers.includes(undefined) ? undefined : true;
  }
  if (!isValidated(element, scene)) return 'none';
  const isBadInput = element.liveState('badInput') && isEdited(element, scene);
  if (element.liveState('customError') || isBadInput || isMissing(element, scene)) return false;
  if (!takesText(element, scene) || valueOf(element, scene) === '') return true;
  const kind = kindOf(element, scene);
  if (kind !== 'number' && !DATE_TYPE.test(kind)) return isWellFormed(element, scene);
  return rangeOf(element, scene) !== false && isOnStep(element, scene);
}

export function rangeOf(element: TreeElement, scene: Scene): Verdict {
  const kind = kindOf(element, scene);
  if (!isValidated(element, scene)) return 'none';
  if (kind === 'range') return true;
  if (kind !== 'number' && !DATE_TYPE.test(kind)) return 'none';
  const value = valueOf(element, scene);
  const [min, max] = ['min', 'max'].map((name) => sanitized(kind, scene.attribute(element, name) ?? ''));
  if (value === '') return true;
  if (!min && !max) return 'none';
  const isBefore = (a?: string, b?: string): boolean =>
    Boolean(a && b && (kind === 'number' ? Number(a) < Number(b) : a < b));
  const [isUnder, isOver] = [isBefore(value, min), isBefore(max, value)];
  // A range of times may wrap around midnight.
  return kind === 'time' && isBefore(max, min) ? !(isUnder && isOver) : !isUnder && !isOver;
}

function isValidated(element: TreeElement, scene: Scene): boolean {
  if (!/^(?:input|select|textarea|button)$/.test(scene.tag(element)) || isDisabled(element, scene))
    return false;
  if (scene.tag(element) === 'button') return isSubmitButton(element, scene);
  const isReadOnly = scene.tag(element) !== 'select' && scene.has(element, 'readonly');
  return !isReadOnly && !/^(?:hidden|reset|button|image)$/.test(kindOf(element, scene));
}

function isMissing(element: TreeElement, scene: Scene): boolean {
  const kind = kindOf(element, scene);
  if (kind === 'radio') {
    const group = scene.has(element, 'name') ? radioGroupOf(element, scene) : [];
    return group.some((radio) => isRequired(radio, scene)) && !group.some((radio) => isChecked(radio, scene));
  }
  if (!isRequired(element, scene)) return false;
  if (kind === 'checkbox') return !isChecked(element, scene);
  if (kind === 'file') return !element.liveState('hasFiles');
  if (kind !== '<select>') return valueOf(element, scene) === '';
  const options = [...scene.descendants(element)].filter((option) => scene.tag(option) === 'option');
  const isPlaceholder = (option: TreeElement): boolean =>
    option === options[0] &&
    scene.parent(option) === element &&
    !scene.has(element, 'multiple') &&
    valueOf(option, scene) === '';
  return !options.some((option) => isChecked(option, scene) && !isPlaceholder(option));
}

function isWellFormed(element: TreeElement, scene: Scene): boolean {
  const [kind, value] = [kindOf(element, scene), valueOf(element, scene)];
  const limit = (name: string): number =>
    isEdited(element, scene) ? Number(scene.attribute(element, name)) : Number.NaN;
  if (value.length < limit('minlength') || value.length > limit('maxlength')) return false;
  const items =
    kind === 'email' && scene.has(element, 'multiple')
      ? value.split(',').map((item) => item.trim())
      : [value];
  const pattern = kind === '<textarea>' ? undefined : patternOf(scene.attribute(element, 'pattern'));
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

function isOnStep(element: TreeElement, scene: Scene): boolean | undefined {
  const [kind, value] = [kindOf(element, scene), valueOf(element, scene)];
  const step = scene.attribute(element, 'step');
  const base = ['min', 'value']
    .map((name) => sanitized(kind, scene.attribute(element, name) ?? ''))
    .find(Boolean);
  if (step?.toLowerCase() === 'any' || base === value) return true;
  if (kind !== 'number') return step === undefined && !/:\d\d:/.test(`${value} ${base}`) ? true : undefined;
  const steps = (Number(value) - Number(base ?? 0)) / (Number(step) > 0 ? Number(step) : 1);
  return Math.abs(steps - Math.round(steps)) < 1e-7;
}
