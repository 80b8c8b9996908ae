import { foreignContent, type Token } from 'parse5';
import { toCssName } from '../../engine/css/properties.js';
import type { Printed, PrintedElement } from '../snap-file/printed.js';
import { attributesOfProps } from '../../engine/tree/react-attributes.js';
import { ADDRESS_ATTRIBUTES, DISARMED } from './data.js';

type Attribute = [name: string, value: string];

const VALID_NAME = /^[a-z_][\w.-]*$/i;
const LEFT_OUT = /^(?:on.*|autofocus|autoplay|is|target|attributionsrc|xmlns.*)$/;
const MISSING_PICTURE = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" width="48" height="48" viewBox="0 0 48 48" style="background:#e4e6ec"><path d="M11 34l9-12 6 8 4-5 7 9z" fill="#a3a8b8"/><circle cx="32" cy="17" r="3" fill="#a3a8b8"/></svg>',
)}`;

/** The JavaScript value that was printed, as far as an attribute can use it. */
export function plainValue(value: Printed): unknown {
  if (value.kind === 'element') return undefined;
  if ('entries' in value) {
    const entries = value.entries.map((entry) => [entry.name, plainValue(entry.value)] as const);
    return value.kind === 'list' ? entries.map(([, item]) => item) : Object.fromEntries(entries);
  }
  if (value.kind === 'string') return value.text;
  if (value.text === 'true' || value.text === 'false') return value.text === 'true';
  return /^-?\d/.test(value.text) && Number.isFinite(Number(value.text)) ? Number(value.text) : undefined;
}

/** Whether a preview may have an attribute of this name as it is. */
export function isHarmless(name: string): boolean {
  return VALID_NAME.test(name) && !LEFT_OUT.test(name) && !ADDRESS_ATTRIBUTES.includes(name);
}

/** The DOM attributes for printed attributes or React props, with each URL changed so that nothing is fetched. */
export function attributesOf(element: PrintedElement, isSvg: boolean): Attribute[] {
  return element.attributes.flatMap(({ name: printed, value }) => {
    const prop = printed.replace(/^xlink:?href$/i, 'href');
    return [...attributesOfProps({ [prop]: plainValue(value) })].flatMap(([name, text]): Attribute[] => {
      if (ADDRESS_ATTRIBUTES.includes(name)) return disarm(element.name.toLowerCase(), name, text);
      if (!isHarmless(name)) return [];
      return [[isSvg && name === prop.toLowerCase() ? svgName(prop) : name, text]];
    });
  });
}

/** `viewBox` keeps its capital, and React's `strokeWidth` is `stroke-width`. */
function svgName(prop: string): string {
  const attribute = { name: prop.toLowerCase(), value: '' };
  foreignContent.adjustTokenSVGAttrs({ attrs: [attribute] } as Token.TagToken);
  return /[A-Z]|^tabindex$/.test(attribute.name) ? attribute.name : toCssName(prop);
}

function disarm(tag: string, name: string, address: string): Attribute[] {
  const record: Attribute = [DISARMED + name, address];
  // A link keeps an `href`, so that it still looks like one.
  if (tag === 'a' && name === 'href') return [record, [name, 'about:srcdoc#']];
  if (/^data:image\//i.test(address) && name !== 'srcset') return [record, [name, address]];
  if (name === 'href' && address.startsWith('#') && tag !== 'area') return [record, [name, address]];
  return tag === 'img' && name === 'src' ? [record, [name, MISSING_PICTURE]] : [record];
}
