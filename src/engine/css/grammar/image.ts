import { isColor } from '../color.js';
import { argumentsOf, type Component, dimensionOf, isMathFunction, keywordOf, splitAt } from '../value.js';

const GRADIENT = /^(?:-webkit-)?(?:repeating-)?(?:linear|radial|conic)-gradient$/;
const OTHER_IMAGE = /^(?:url|paint|image|(?:-webkit-)?image-set|-webkit-(?:cross-fade|gradient))$/;

/** A gradient is checked only in part: its colour stops, and that an unprefixed one gives its direction with `to`. */
export function isImage(component: Component): boolean {
  if (component.type !== 'function') return false;
  const name = component.value.toLowerCase();
  const groups = splitAt(',', argumentsOf(component));
  if (name === 'light-dark') {
    return groups.length === 2 && groups.flat().every((part) => isImage(part) || keywordOf(part) === 'none');
  }
  if (!GRADIENT.test(name)) return OTHER_IMAGE.test(name);
  const isPrefixed = name.startsWith('-');
  const firstStop = groups.findIndex((group) => group.some(isColor));
  if (firstStop < 0 || firstStop > (isPrefixed ? 2 : 1)) return false;
  const [opening] = groups[0] ?? [];
  if (!isPrefixed && /^(?:left|right|top|bottom|center)$/.test(keywordOf(opening))) return false;
  return groups.slice(firstStop).every((stop) => stop.length > 0 && stop.every(isPartOfStop));
}

function isPartOfStop(component: Component): boolean {
  const dimension = dimensionOf(component);
  if (dimension) return dimension.unit !== '' || dimension.number <= 1;
  return isColor(component) || (component.type === 'function' && isMathFunction(component.value));
}
