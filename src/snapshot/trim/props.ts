import { nodesIn } from '../capture.js';
import { isContainer, itemsOf } from '../containers.js';
import type { MarkupNode, NodeTransform } from '../transform.js';
import { mapInlineStyle } from './inline-style.js';
import { type Names, predicateOf } from './name-patterns.js';

/** Leaves out props, by name or by a predicate. */
export function omitProps(
  ...choices: (Names | ((name: string, value: unknown, node: MarkupNode) => unknown))[]
): NodeTransform {
  const isChosen = predicateOf<[string, unknown, MarkupNode]>(choices, (name) => name, 'omitProps');
  return (node) => ({
    ...node,
    props: Object.fromEntries(
      Object.entries(node.props).filter(([name, value]) => !isChosen(name, value, node)),
    ),
  });
}

/** Leaves out functions, `null`, refs, the JSX debugging props, and an empty class or style. */
export function omitNoise(): NodeTransform {
  return omitProps((name, value) => {
    if (value == null || typeof value === 'function' || /^(?:ref|__self|__source)$/.test(name)) return true;
    const isEmpty = value === '' || (isContainer(value) && itemsOf(value).length === 0);
    return isEmpty && /^(?:class|className|style)$/.test(name);
  });
}

/** Replaces each prop that is longer than `maxLength`. Classes stay, and a style is judged one value at a time. */
export function replaceLongValues(
  maxLength: number = 80,
  replacement: string = '[long value]',
): NodeTransform {
  if (typeof maxLength !== 'number' || !(maxLength >= 0) || typeof replacement !== 'string') {
    throw new TypeError('replaceLongValues takes a length of 0 or more, then the text to print instead.');
  }
  const shorten = (value: unknown): unknown => (isLonger(value, maxLength) ? replacement : value);
  const shortenProp = (name: string, value: unknown): unknown => {
    if (name === 'style') return mapInlineStyle(value, (_property, each) => shorten(each));
    return name === 'class' || name === 'className' || nodesIn(value).length > 0 ? value : shorten(value);
  };
  return (node) => ({
    ...node,
    props: Object.fromEntries(
      Object.entries(node.props).map(([name, value]) => [name, shortenProp(name, value)]),
    ),
  });
}

/** An array or an object counts as its keys and values on one line. One that is circular is endless. */
function isLonger(value: unknown, maxLength: number): boolean {
  if (typeof value !== 'object' || value === null)
    return typeof value === 'string' && value.length > maxLength;
  let length = 0;
  const waiting: unknown[] = [value];
  while (waiting.length > 0 && length <= maxLength) {
    const next = waiting.pop();
    if (typeof next === 'function') length += '[Function]'.length;
    else if (typeof next !== 'object' || next === null) length += String(next).length;
    else {
      const keys = Array.isArray(next) ? [] : Object.keys(next);
      const items = isContainer(next) ? itemsOf(next) : Object.values(next);
      length += keys.join('').length + 2 * (keys.length + items.length);
      for (const item of items) waiting.push(item);
    }
  }
  return length > maxLength;
}
