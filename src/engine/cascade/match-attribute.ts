import type { AttributeSelector } from '../css/selector.js';
import { splitClasses } from '../tree/element.js';

/** https://html.spec.whatwg.org/multipage/semantics-other.html#case-sensitivity-of-selectors */
const CASELESS = new Set(
  `accept accept-charset align alink axis bgcolor charset checked clear codetype color compact declare defer dir
  direction disabled enctype face frame hreflang http-equiv lang language link media method multiple nohref noresize
  noshade nowrap readonly rel rev rules scope scrolling selected shape target text type valign valuetype
  vlink`.split(/\s+/),
);

export function matchesAttribute(selector: AttributeSelector, written: string | undefined): boolean {
  const { name, operator, flag, value = '' } = selector;
  if (written === undefined || !operator) return written !== undefined;
  const isCaseless = flag === 'i' || (!flag && CASELESS.has(name.toLowerCase()));
  const fold = (text: string): string =>
    isCaseless ? text.replace(/[A-Z]/g, (char) => char.toLowerCase()) : text;
  const [actual, wanted] = [fold(written), fold(value)];
  if (operator === '=') return actual === wanted;
  if (operator === '|=') return actual === wanted || actual.startsWith(`${wanted}-`);
  if (wanted === '') return false;
  if (operator === '~=') return splitClasses(actual).includes(wanted);
  if (operator === '^=') return actual.startsWith(wanted);
  return operator === '$=' ? actual.endsWith(wanted) : actual.includes(wanted);
}
