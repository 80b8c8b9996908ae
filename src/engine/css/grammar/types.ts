import { ownEntry } from '../../input/own-entry.js';
import { isColor } from '../color.js';
import { isIdentifier } from '../identifier.js';
import { solveMath } from '../math.js';
import { describeLonghand } from '../properties.js';
import { typeOfUnit } from '../units.js';
import { type Component, dimensionOf, isCssWideKeyword, isMathFunction, keywordOf } from '../value.js';
import { isImage } from './image.js';

type Test = (component: Component) => boolean;

const NUMERIC = /^(lp|length|percentage|number|integer|angle|time|flex|resolution)(\+?)$/;

/** The types of a number, a dimension or a calculation. A value is valid only where all of them are. */
export function numericTypesOf(component: Component): readonly string[] | undefined {
  if (component.type === 'function')
    return isMathFunction(component.value) ? solveMath(component)?.types : undefined;
  const dimension = dimensionOf(component);
  if (!dimension) return undefined;
  if (dimension.unit) return [typeOfUnit(dimension.unit) ?? 'unknown'];
  return [dimension.number === 0 ? 'zero' : /^[+-]?\d+$/.test(component.value) ? 'integer' : 'number'];
}

export function isName(component: Component): boolean {
  const text = keywordOf(component);
  return isIdentifier(text) && !isCssWideKeyword(text) && text !== 'default';
}

function numeric(type: string, isUnsigned: boolean): Test {
  const accepted = {
    lp: ['length', 'percentage', 'zero'],
    length: ['length', 'zero'],
    number: ['number', 'integer', 'zero'],
    integer: ['integer', 'zero'],
  }[type] ?? [type];
  return (component) =>
    !(isUnsigned && (dimensionOf(component)?.number ?? 0) < 0) &&
    (numericTypesOf(component)?.every((each) => accepted.includes(each)) ?? false);
}

const within =
  (type: string, test: (number: number) => boolean): Test =>
  (component) =>
    numeric(type, false)(component) && test(dimensionOf(component)?.number ?? 1);
const keywordIn =
  (longhand: string): Test =>
  (component) =>
    component.type === 'word' && Boolean(describeLonghand(longhand)?.keywords.has(keywordOf(component)));
const functionLike =
  (names: RegExp): Test =>
  (component) =>
    component.type === 'function' && names.test(component.value.toLowerCase());
const nameExcept =
  (reserved: RegExp): Test =>
  (component) =>
    isName(component) && !reserved.test(keywordOf(component));

const TESTS: Readonly<Record<string, Test>> = {
  color: isColor,
  image: isImage,
  url: functionLike(/^url$/),
  shape: functionLike(/^(?:circle|ellipse|inset|path|polygon|rect|shape|xywh)$/),
  string: ({ type }) => type === 'string',
  tag: ({ type, value }) => type === 'string' && value.length === 4,
  counter: functionLike(/^counters?$/),
  ident: nameExcept(/^none$/),
  'custom-ident': isName,
  'line-name': nameExcept(/^(?:auto|span)$/),
  'family-word': (component) => isIdentifier(keywordOf(component)),
  'generic-family': keywordIn('font-family'),
  'cursor-keyword': keywordIn('cursor'),
  'content-item': (component) =>
    component.type === 'string' ||
    keywordOf(component).endsWith('-quote') ||
    isImage(component) ||
    functionLike(/^counters?$/)(component),
  count: within('integer', (number) => number > 0),
  nonzero: within('integer', (number) => number !== 0),
  fraction: within('number', (number) => number >= 0 && number <= 1),
};

/** The test for a type that is one component, such as `<color>` or `<length+>`. */
export function testOfType(name: string): Test | undefined {
  const [, type, sign] = NUMERIC.exec(name.replace('length-percentage', 'lp')) ?? [];
  if (type) return numeric(type, sign === '+');
  return ownEntry(TESTS, name);
}
