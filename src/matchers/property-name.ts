import {
  isCustomProperty,
  isKnownProperty,
  standardPropertyNames,
  toCssName,
} from '../engine/css/properties.js';
import { didYouMean } from '../engine/input/near-names.js';
import { stylesIn } from '../engine/rules/style-set.js';
import type { TreeElement } from '../engine/tree/element.js';
import { printArgument } from './print-argument.js';

/** The CSS name of a property that a test wrote in camelCase, or by its source name. */
export function resolveProperty(
  written: unknown,
  element: TreeElement,
  isSet: (name: string) => boolean,
): string {
  if (typeof written !== 'string' || !/^[^\s:;]+$/.test(written)) {
    throw new TypeError(`The property must be a name such as 'color', not ${printArgument(written)}.`);
  }
  const name = toCssName(written);
  if (!isCustomProperty(name)) return name;
  const { sourceNames } = stylesIn(element.root);
  const compiled = sourceNames.generatedFor(name, element.classes);
  return compiled.length > 0 ? ([...compiled, name].find(isSet) ?? name) : name;
}

export function describeUnknownProperty(property: string): string | undefined {
  if (isKnownProperty(property)) return undefined;
  return `${property} is not a CSS property.${didYouMean(property, standardPropertyNames())}`;
}
