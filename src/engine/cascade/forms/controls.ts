// What HTML says of a form control, read from its markup and its live state.
import type { TreeElement } from '../../tree/element.js';
import type { PatchedTree } from '../patched-tree.js';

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

/** The type of an input (`checkbox`), or the tag of any other element (`<select>`). */
export function kindOf(element: TreeElement, tree: PatchedTree): string {
  const tag = tree.tag(element);
  return tag === 'input' ? (tree.attribute(element, 'type')?.toLowerCase() ?? 'text') : `<${tag}>`;
}

export function takesText(element: TreeElement, tree: PatchedTree): boolean {
  const kind = kindOf(element, tree);
  return kind === '<textarea>' || (!kind.startsWith('<') && !OTHER_TYPE.test(kind));
}

export function valueOf(element: TreeElement, tree: PatchedTree): string {
  const live = tree.isPatched(element, 'value') ? undefined : element.value;
  return sanitized(kindOf(element, tree), live ?? tree.attribute(element, 'value') ?? element.ownText);
}

/** An input drops a value that does not have the form of its type. */
export function sanitized(kind: string, value: string): string {
  return FORMATS.get(kind)?.test(value) === false ? '' : value;
}

/** Whether the value differs from the one in the markup. */
export function isEdited(element: TreeElement, tree: PatchedTree): boolean {
  const initial = tree.attribute(element, 'value') ?? element.ownText;
  return takesText(element, tree) && valueOf(element, tree) !== sanitized(kindOf(element, tree), initial);
}

export function isDisabled(element: TreeElement, tree: PatchedTree): boolean {
  const tag = tree.tag(element);
  if (!CAN_BE_DISABLED.test(tag)) return false;
  if (tree.has(element, 'disabled')) return true;
  let child = element;
  for (const ancestor of tree.ancestors(element)) {
    if (tree.has(ancestor, 'disabled')) {
      const holder = tree.tag(ancestor);
      if (tag.startsWith('opt') && (holder === 'optgroup' || holder === 'select')) return true;
      const legend = tree.children(ancestor).find((candidate) => tree.tag(candidate) === 'legend');
      if (holder === 'fieldset' && child !== legend) return true;
    }
    child = ancestor;
  }
  return false;
}

export function isChecked(element: TreeElement, tree: PatchedTree): boolean {
  const kind = kindOf(element, tree);
  if (kind === '<option>') return element.liveState('checked') ?? isSelectedByMarkup(element, tree);
  if (kind !== 'checkbox' && kind !== 'radio') return false;
  return (
    (tree.isPatched(element, 'checked') ? undefined : element.liveState('checked')) ??
    tree.has(element, 'checked')
  );
}

function isSelectedByMarkup(option: TreeElement, tree: PatchedTree): boolean {
  const select = tree.closest(option, (candidate) => tree.tag(candidate) === 'select');
  if (!select || tree.has(select, 'multiple')) return tree.has(option, 'selected');
  const options = [...tree.descendants(select)].filter((candidate) => tree.tag(candidate) === 'option');
  const chosen =
    options.find((candidate) => valueOf(candidate, tree) === tree.attribute(select, 'value')) ??
    options.findLast((candidate) => tree.has(candidate, 'selected')) ??
    options.find((candidate) =>
      [candidate, tree.parent(candidate) ?? select].every(
        (each) => each === select || !tree.has(each, 'disabled'),
      ),
    );
  return chosen === option;
}

export function formOf(element: TreeElement, tree: PatchedTree): TreeElement | undefined {
  return tree.closest(element, (candidate) => tree.tag(candidate) === 'form');
}

export function radioGroupOf(radio: TreeElement, tree: PatchedTree): TreeElement[] {
  const name = tree.attribute(radio, 'name');
  const form = formOf(radio, tree);
  const around = form ? [form] : tree.preceding(radio, ' ');
  const group = name ? [radio, ...around.flatMap((holder) => [...tree.descendants(holder)])] : [radio];
  return group.filter(
    (other) =>
      kindOf(other, tree) === 'radio' &&
      tree.attribute(other, 'name') === name &&
      formOf(other, tree) === form,
  );
}

export function isRequired(element: TreeElement, tree: PatchedTree): boolean {
  const canBe = takesText(element, tree) || /^(?:<select>|checkbox|radio|file)$/.test(kindOf(element, tree));
  return canBe && tree.has(element, 'required');
}

export function isWritable(element: TreeElement, tree: PatchedTree): boolean {
  if (/^(?:input|textarea)$/.test(tree.tag(element))) {
    return takesText(element, tree) && !tree.has(element, 'readonly') && !isDisabled(element, tree);
  }
  const editable = tree.closest(element, (candidate) => tree.has(candidate, 'contenteditable'));
  return editable !== undefined && tree.attribute(editable, 'contenteditable') !== 'false';
}

export function isSubmitButton(element: TreeElement, tree: PatchedTree): boolean {
  const kind = kindOf(element, tree);
  if (kind === '<button>') return !/^(?:button|reset)$/i.test(tree.attribute(element, 'type') ?? '');
  return kind === 'submit' || kind === 'image';
}
