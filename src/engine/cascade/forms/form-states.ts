// https://html.spec.whatwg.org/multipage/semantics-other.html#pseudo-classes
import type { TreeElement } from '../../tree/element.js';
import type { Scene } from '../scene.js';
import {
  CAN_BE_DISABLED,
  DATE_TYPE,
  formOf,
  isChecked,
  isDisabled,
  isEdited,
  radioGroupOf,
  isRequired,
  isSubmitButton,
  isWritable,
  kindOf,
  takesText,
  valueOf,
} from './controls.js';
import { rangeOf, validityOf } from './validity.js';

/** Undefined where the tree does not hold the answer. */
export type StateTest = (element: TreeElement, scene: Scene) => boolean | undefined;

function is(read: typeof validityOf, wanted: boolean): StateTest {
  return (element, scene) => {
    const answer = read(element, scene);
    return answer === undefined ? undefined : answer === wanted;
  };
}

/** These follow what the user has typed, which only a browser records. */
function afterInteraction(name: string, wanted: boolean): StateTest {
  return (element, scene) => {
    const couldBe =
      /^(?:input|select|textarea)$/.test(scene.tag(element)) &&
      is(validityOf, wanted)(element, scene) !== false;
    const isUntouched = !isEdited(element, scene);
    return couldBe && (element.liveState(name) ?? (isUntouched ? false : undefined));
  };
}

export const FORM_STATES: Readonly<Record<string, StateTest>> = {
  disabled: isDisabled,
  enabled: (element, scene) => CAN_BE_DISABLED.test(scene.tag(element)) && !isDisabled(element, scene),
  checked: isChecked,
  required: isRequired,
  optional: (element, scene) =>
    /^(?:input|select|textarea|button)$/.test(scene.tag(element)) && !isRequired(element, scene),
  'read-write': isWritable,
  'read-only': (element, scene) => !isWritable(element, scene),
  valid: is(validityOf, true),
  invalid: is(validityOf, false),
  'user-valid': afterInteraction('user-valid', true),
  'user-invalid': afterInteraction('user-invalid', false),
  'in-range': is(rangeOf, true),
  'out-of-range': is(rangeOf, false),
  'placeholder-shown': (element, scene) =>
    takesText(element, scene) &&
    !DATE_TYPE.test(kindOf(element, scene)) &&
    scene.has(element, 'placeholder') &&
    valueOf(element, scene) === '',
  indeterminate(element, scene) {
    const kind = kindOf(element, scene);
    if (kind === 'radio') return !radioGroupOf(element, scene).some((radio) => isChecked(radio, scene));
    if (kind === '<progress>') return !scene.has(element, 'value');
    return kind === 'checkbox' && element.liveState('indeterminate') === true;
  },
  default(element, scene) {
    const kind = kindOf(element, scene);
    if (kind === 'checkbox' || kind === 'radio') return scene.has(element, 'checked');
    if (kind === '<option>') return scene.has(element, 'selected');
    const form = formOf(element, scene);
    return (
      form !== undefined &&
      [...scene.descendants(form)].find((other) => isSubmitButton(other, scene)) === element
    );
  },
};
