import { canonicalColor, isColorFunction } from './color.js';
import { unescapeCss } from './identifier.js';
import { solveMath } from './math.js';
import { normalArguments, normalFormOf } from './normal-forms.js';
import { describeLonghand, isCustomProperty, longhandsOf, standardName } from './properties.js';
import { expand } from './shorthands/expand.js';
import { type Dimension, printDimension, toBaseUnit, typeOfUnit } from './units.js';
import {
  argumentsOf,
  type Component,
  componentsOf,
  dimensionOf,
  isCssWideKeyword,
  isMathFunction,
  type FunctionComponent,
  hasSubstitution,
  printComponents,
  splitAt,
  word as toWord,
} from './value.js';

/** Properties whose values hold names that the author chose, which keep their case. */
const HOLDS_NAMES = /^(?:grid|counter-|animation|container|view-transition|anchor|list-style|content$|page$)/;

const INNER_KEYWORD = /^(?:span|auto-fill|auto-fit|auto-flow)$/;
const IS_FRACTION = /^(?:(?:\w+-)?opacity|scale|shape-image-threshold)$/;
const ZERO_IS_A_NUMBER = /^flex$/;

/** Whether two values of a property mean the same, however each is spelled. */
export function isSameValue(property: string, first: string, second: string): boolean {
  if (first === second) return true;
  const [one, other] = [expand(property, first), expand(property, second)];
  if ((one === 'invalid') !== (other === 'invalid')) return false;
  if (typeof one === 'string' || typeof other === 'string') {
    return canonicalValue(property, first) === canonicalValue(property, second);
  }
  return [...one].every(
    ([longhand, value]) =>
      canonicalValue(longhand, value) === canonicalValue(longhand, other.get(longhand) ?? ''),
  );
}

export function canonicalValue(property: string, value: string): string {
  const name = standardName(property);
  const components = componentsOf(value);
  const normalForm = hasSubstitution(components) ? undefined : normalFormOf(name);
  const canonicalItem = (item: readonly Component[]): string => {
    if (name === 'font-family') return canonicalFamily(item);
    const parts = item.map((component) => canonicalComponent(component, name));
    return (normalForm?.(parts) ?? parts).join(' ');
  };
  return splitAt(',', components).map(canonicalItem).join(',');
}

function canonicalFamily(components: readonly Component[]): string {
  if (components.some(({ type }) => type === 'function')) return canonicalList(components, 'font');
  const name = unescapeCss(components.map(({ value }) => value).join(' '));
  const lower = name.toLowerCase();
  // Quotes turn a generic family into the name of a font.
  const isKeyword = describeLonghand('font-family')?.keywords.has(lower) || isCssWideKeyword(lower);
  return isKeyword && components[0]?.type === 'word' ? lower : JSON.stringify(name);
}

function canonicalList(components: readonly Component[], property: string): string {
  return components.map((component) => canonicalComponent(component, property)).join(' ');
}

function canonicalComponent(component: Component, property: string): string {
  if (component.type === 'string') return JSON.stringify(unescapeCss(component.value));
  if (component.type === 'function') return canonicalFunction(component, property);
  if (component.type !== 'word') return component.value;
  const dimension = dimensionOf(component);
  if (dimension) return canonicalNumber(dimension, property);

  const word = unescapeCss(component.value);
  const lower = word.toLowerCase();
  if (word.startsWith('--')) return word;
  if (HOLDS_NAMES.test(property)) {
    const isKeyword = longhandsOf(property).some((longhand) =>
      describeLonghand(longhand)?.keywords.has(lower),
    );
    return isKeyword || INNER_KEYWORD.test(lower) || isCssWideKeyword(lower) ? lower : word;
  }
  return canonicalColor(component) ?? (isCustomProperty(property) ? word : lower);
}

function canonicalNumber(written: Dimension, property: string): string {
  const { number, unit } = toBaseUnit(written);
  if (unit === '%' && IS_FRACTION.test(property)) return printDimension({ number: number / 100, unit: '' });
  const isBareZero =
    number === 0 && !ZERO_IS_A_NUMBER.test(property) && /^(?:length|angle)$/.test(typeOfUnit(unit) ?? '');
  return isBareZero ? '0' : printDimension({ number, unit });
}

function canonicalFunction(component: FunctionComponent, property: string): string {
  const name = component.value.toLowerCase();
  if (name === 'url') return `url(${JSON.stringify(unescapeCss(component.nodes[0]?.value ?? ''))})`;
  const color = isColorFunction(name) ? canonicalColor(component) : undefined;
  if (color) return color;
  if (name === 'drop-shadow')
    return `${name}(${canonicalValue('text-shadow', printComponents(argumentsOf(component)))})`;
  if (!isMathFunction(name)) {
    const parts = argumentsOf(component).map((part) => canonicalComponent(part, property));
    return `${name}(${normalArguments(name, parts).join(' ')})`;
  }
  const text = solveMath(component)?.text ?? `${name}(${canonicalList(argumentsOf(component), 'flex')})`;
  return text.includes('(') ? text : canonicalComponent(toWord(text), property);
}
