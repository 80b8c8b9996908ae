// https://html.spec.whatwg.org/multipage/semantics-other.html#pseudo-classes
import type { TreeElement } from '../../tree/element.js';
import type { PatchedTree } from '../patched-tree.js';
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

/** Whether an element matches a pseudo-class. Undefined where the tree does not hold the answer. */
export type StateTest = (element: TreeElement, tree: PatchedTree) => boolean | undefined;

function is(read: typeof validityOf, wanted: boolean): StateTest {
  return (element, tree) => {
    const answer = read(element, tree);
    return answer === undefined ? undefined : answer === wanted;
  };
}

/** `:user-valid` and `:user-invalid` depend on what the user has typed, which only a browser records. */
function afterInteraction(name: string, wanted: boolean): StateTest {
  return (element, tree) => {
    const couldBe =
      /^(?:input|select|textarea)$/.test(tree.tag(element)) &&
      is(validityOf, wanted)(element, tree) !== false;
    const isUntouched = !isEdited(element, tree);
    return couldBe && (element.liveState(name) ?? (isUntouched ? false : undefined));
  };
}

export const FORM_STATES: Readonly<Record<string, StateTest>> = {
  disabled: isDisabled,
  enabled: (element, tree) => CAN_BE_DISABLED.test(tree.tag(element)) && !isDisabled(element, tree),
  checked: isChecked,
  required: isRequired,
  optional: (element, tree) =>
    /^(?:input|select|textarea|button)$/.test(tree.tag(element)) && !isRequired(element, tree),
  'read-write': isWritable,
  'read-only': (element, tree) => !isWritable(element, tree),
  valid: is(validityOf, true),
  invalid: is(validityOf, false),
  'user-valid': afterInteraction('user-valid', true),
  'user-invalid': afterInteraction('user-invalid', false),
  'in-range': is(rangeOf, true),
  'out-of-range': is(rangeOf, false),
  'placeholder-shown': (element, tree) =>
    takesText(element, tree) &&
    !DATE_TYPE.test(kindOf(element, tree)) &&
    tree.has(element, 'placeholder') &&
    valueOf(element, tree) === '',
  indeterminate(element, tree) {
    const kind = kindOf(element, tree);
    if (kind === 'radio') return !radioGroupOf(element, tree).some((radio) => isChecked(radio, tree));
    if (kind === '<progress>') return !tree.has(element, 'value');
    return kind === 'checkbox' && element.liveState('indeterminate') === true;
  },
  default(element, tree) {
    const kind = kindOf(element, tree);
    if (kind === 'checkbox' || kind === 'radio') return tree.has(element, 'checked');
    if (kind === '<option>') return tree.has(element, 'selected');
    const form = formOf(element, tree);
    return (
      form !== undefined &&
      [...tree.descendants(form)].find((other) => isSubmitButton(other, tree)) === element
    );
  },
};
