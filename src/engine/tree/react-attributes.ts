import { isCustomProperty, toCssName } from '../css/properties.js';
import { expand } from '../css/shorthands/expand.js';

const RENAMED = new Map([
  ['className', 'class'],
  ['htmlFor', 'for'],
  ['defaultChecked', 'checked'],
  ['defaultValue', 'value'],
]);
const KEEPS_BOOLEAN_TEXT = /^(?:aria-|data-|(?:contenteditable|draggable|spellcheck)$)/;

/** The attributes that React DOM would write for some props. */
export function attributesOfProps(props: Readonly<Record<string, unknown>>): Map<string, string> {
  const attributes = new Map<string, string>();
  for (const [prop, value] of Object.entries(props)) {
    const name = RENAMED.get(prop) ?? prop.toLowerCase();
    if (typeof value === 'string' || typeof value === 'number') attributes.set(name, String(value));
    else if (typeof value === 'boolean' && KEEPS_BOOLEAN_TEXT.test(name)) attributes.set(name, String(value));
    else if (value === true) attributes.set(name, '');
    else if (name === 'style' && typeof value === 'object' && value) attributes.set(name, styleText(value));
  }
  return attributes;
}

/** A number is in pixels unless the property takes a bare one, as in React. */
export function styleValueText(property: string, value: string | number): string {
  const needsUnit =
    typeof value === 'number' && !isCustomProperty(property) && expand(property, String(value)) === 'invalid';
  return needsUnit ? `${value}px` : String(value);
}

function styleText(style: object): string {
  const entries: [string, unknown][] = Object.entries(
    Object.assign({}, ...[style].flat(Number.POSITIVE_INFINITY as 1)),
  );
  return entries
    .flatMap(([key, value]) => {
      const property = toCssName(key);
      const isSet = typeof value === 'number' || (typeof value === 'string' && value !== '');
      return isSet ? `${property}: ${styleValueText(property, value)};` : [];
    })
    .join(' ');
}
