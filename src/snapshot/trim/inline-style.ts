import { parseDeclarations } from '../../engine/css/parse-stylesheet.js';
import { toCssName } from '../../engine/css/properties.js';
import { isContainer } from '../containers.js';

/** An array of styles as one object, in which the later ones win. Any other style stays as it is. */
export function flattenStyle(style: unknown): unknown {
  if (!Array.isArray(style)) return style;
  const parts: unknown[] = style.flat(Number.POSITIVE_INFINITY).filter(Boolean);
  // A registered style, such as a number, cannot be merged without losing it.
  return parts.every(isContainer) ? Object.assign({}, ...parts) : style;
}

/** A `style` attribute, object or array with each value replaced. `undefined` leaves a declaration out. */
export function mapInlineStyle(
  style: unknown,
  replace: (property: string, value: unknown, isImportant: boolean) => unknown,
): unknown {
  if (Array.isArray(style)) return style.map((part) => mapInlineStyle(part, replace));
  if (isContainer(style)) {
    const entries = Object.entries(style).map(([key, value]) => [key, replace(toCssName(key), value, false)]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }
  if (typeof style !== 'string') return style;
  let isChanged = false;
  const declarations = parseDeclarations(style).flatMap(({ property, value, isImportant }) => {
    const replaced = replace(property, value, isImportant);
    isChanged ||= replaced !== value;
    return typeof replaced === 'string' ? `${property}: ${replaced}${isImportant ? ' !important' : ''};` : [];
  });
  return isChanged ? declarations.join(' ') : style;
}
