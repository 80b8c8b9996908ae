// What HTML says of a form control, read from its markup and its live state.
import type { TreeElement } from '../../tree/element.js';
import type { Scene } from '../scene.js';

export const CAN_BE_DISABLED: RegExp = /^(?:button|input|select|textarea|optgroup|option|fieldset)$/;
export const DATE_TYPE: RegExp = /^(?:date|month|week|time|datetime-local)$/;
const OTHER_TYPE = /^(?:hidden|checkbox|radio|file|submit|image|reset|button|range|color)$/;
const FORMATS = new Map(
  Object.entries({
    number: /^-?(?:\d*\.)?\d+(?:e[+-]?\d+)?$/i,
    date: /^\d{4,}-\d\d-\d\d$/,
    month: /^\d{4,}-\d\d$/,
    week: /^\d{4,}-W\d\d$/,
    time: /^\d\d:\d\d(?::[\d.]+)?$/,
    'datetime-local': /^\d{4,}-\d\d-\d\d[T ]\d\d:\d\d(?::[\d.]+)?$/,
  }),
);

/** The type of an input, or the tag of any other element in brackets. */
export function kindOf(element: TreeElement, scene: Scene): string {
  const tag = scene.tag(element);
  return tag === 'input' ? (scene.attribute(element, 'type')?.toLowerCase() ?? 'text') : `<${tag}>`;
}

export function takesText(element: TreeElement, scene: Scene): boolean {
  const kind = kindOf(element, scene);
  return kind === '<textarea>' || (!kind.startsWith('<') && !OTHER_TYPE.test(kind));
}

export function valueOf(element: TreeElement, scene: Scene): string {
  const live = scene.isPatched(element, 'value') ? undefined : element.value;
  return sanitized(kindOf(element, scene), live ?? scene.attribute(element, 'value') ?? element.ownText);
}

/** An input drops a value that does not have the form of its type. */
export function sanitized(kind: string, value: string): string {
  return FORMATS.get(kind)?.test(value) === false ? '' : value;
}

/** Whether the value differs from the one in the markup. */
export function isEdited(element: TreeElement, scene: Scene): boolean {
  const initial = scene.attribute(element, 'value') ?? element.ownText;
  return takesText(element, scene) && valueOf(element, scene) !== sanitized(kindOf(element, scene), initial);
}

export function isDisabled(element: TreeElement, scene: Scene): boolean {
  const tag = scene.tag(element);
  if (!CAN_BE_DISABLED.test(tag)) return false;
  if (scene.has(element, 'disabled')) return true;
  let child = element;
  for (const ancestor of scene.ancestors(element)) {
    if (scene.has(ancestor, 'disabled')) {
      const holder = scene.tag(ancestor);
      if (tag.startsWith('opt') && (holder === 'optgroup' || holder === 'select')) return true;
      const legend = scene.children(ancestor).find((candidate) => scene.tag(candidate) === 'legend');
      if (holder === 'fieldset' && child !== legend) return true;
    }
    child = ancestor;
  }
  return false;
}

export function isChecked(element: TreeElement, scene: Scene): boolean {
  const kind = kindOf(element, scene);
  if (kind === '<option>') return element.liveState('checked') ?? isSelectedByMarkup(element, scene);
  if (kind !== 'checkbox' && kind !== 'radio') return false;
  return (
    (scene.isPatched(element, 'checked') ? undefined : element.liveState('checked')) ??
    scene.has(element, 'checked')
  );
}

function isSelectedByMarkup(option: TreeElement, scene: Scene): boolean {
  const select = scene.closest(option, (candidate) => scene.tag(candidate) === 'select');
  if (!select || scene.has(select, 'multiple')) return scene.has(option, 'selected');
  const options = [...scene.descendants(select)].filter((candidate) => scene.tag(candidate) === 'option');
  const chosen =
    options.find((candidate) => valueOf(candidate, scene) === scene.attribute(select, 'value')) ??
    options.findLast((candidate) => scene.has(candidate, 'selected')) ??
    options.find((candidate) =>
      [candidate, scene.parent(candidate) ?? select].every(
        (each) => each === select || !scene.has(each, 'disabled'),
      ),
    );
  return chosen === option;
}

export function formOf(element: TreeElement, scene: Scene): TreeElement | undefined {
  return scene.closest(element, (candidate) => scene.tag(candidate) === 'form');
}

export function radioGroupOf(radio: TreeElement, scene: Scene): TreeElement[] {
  const name = scene.attribute(radio, 'name');
  const form = formOf(radio, scene);
  const around = form ? [form] : scene.preceding(radio, ' ');
  const group = name ? [radio, ...around.flatMap((holder) => [...scene.descendants(holder)])] : [radio];
  return group.filter(
    (other) =>
      kindOf(other, scene) === 'radio' &&
      scene.attribute(other, 'name') === name &&
      formOf(other, scene) === form,
  );
}

export function isRequired(element: TreeElement, scene: Scene): boolean {
  const canBe =
    takesText(element, scene) || /^(?:<select>|checkbox|radio|file)$/.test(kindOf(element, scene));
  return canBe && scene.has(element, 'required');
}

export function isWritable(element: TreeElement, scene: Scene): boolean {
  if (/^(?:input|textarea)$/.test(scene.tag(element))) {
    return takesText(element, scene) && !scene.has(element, 'readonly') && !isDisabled(element, scene);
  }
  const editable = scene.closest(element, (candidate) => scene.has(candidate, 'contenteditable'));
  return editable !== undefined && scene.attribute(editable, 'contenteditable') !== 'false';
}

export function isSubmitButton(element: TreeElement, scene: Scene): boolean {
  const kind = kindOf(element, scene);
  if (kind === '<button>') return !/^(?:button|reset)$/i.test(scene.attribute(element, 'type') ?? '');
  return kind === 'submit' || kind === 'image';
}
