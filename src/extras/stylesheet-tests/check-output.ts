import { SelectorSyntaxError } from '../../engine/css/selector.js';
import type { AtRule, ChildNode, Declaration, Rule } from 'postcss';
import { parseCss } from '../../compile/parse-css.js';
import { normalizeCondition } from '../../engine/css/condition.js';
import { parseSelectors } from '../../engine/css/parse-selector.js';
import { isCustomProperty } from '../../engine/css/properties.js';
import { isSameValue } from '../../engine/css/same-value.js';
import { selectorKey } from './selector-key.js';

// Each check compares one compiled node with the text of an expectation, and returns what is wrong.

export function checkRule(rule: Rule, expected: string): string | undefined {
  const hasBlock = /[{}]/.test(expected.replace(/"[^"]*"|'[^']*'|\\./g, ''));
  const wanted = parseNode(hasBlock ? expected : `${expected} {}`);
  if (wanted?.type !== 'rule' || wanted.some(({ type }) => type !== 'decl'))
    return `is malformed. Write SELECTOR or SELECTOR { DECLARATIONS }, not: ${expected}`;
  if (listKey(wanted.selector) !== listKey(rule.selector))
    return differs('selector', wanted.selector, rule.selector);
  if (!hasBlock) return undefined;
  const [ours, theirs] = [declarationsOf(wanted), declarationsOf(rule)];
  const isSame =
    ours.length === theirs.length && ours.every((each, index) => isSameDeclaration(each, theirs[index]));
  const print = (list: Declaration[]): string => (list.length > 0 ? `{ ${list.join('; ')} }` : '{}');
  return isSame ? undefined : differs('declarations', print(ours), print(theirs));
}

export function checkAtRule({ name, params }: AtRule, expected: string): string | undefined {
  // Only a media query holds no names, whose case would count.
  const kind = name.toLowerCase() === 'media' ? 'media' : 'container';
  const keyOf = (text: string): string => normalizeCondition({ kind, params: text }).join();
  const isCondition = /^(?:media|container|supports)$/i.test(name);
  const isSame = isCondition ? keyOf(params) === keyOf(expected) : tight(params) === tight(expected);
  return isSame ? undefined : differs('parameters', expected, params);
}

export function checkDeclaration(declaration: Declaration, expected: string): string | undefined {
  const wanted = parseNode(expected);
  if (wanted?.type !== 'decl') return `is malformed. Write PROPERTY: VALUE, not: ${expected}`;
  return isSameDeclaration(wanted, declaration)
    ? undefined
    : differs('declaration', expected, declaration.toString());
}

/** Undefined unless the text is exactly one node. */
function parseNode(text: string): ChildNode | undefined {
  try {
    const { nodes } = parseCss(text);
    return nodes.length === 1 ? nodes[0] : undefined;
  } catch {
    return undefined;
  }
}

function declarationsOf({ nodes }: Rule): Declaration[] {
  return nodes.filter((node) => node.type === 'decl');
}

function isSameDeclaration(one: Declaration, other: Declaration | undefined): boolean {
  const nameOf = ({ prop }: Declaration): string => (isCustomProperty(prop) ? prop : prop.toLowerCase());
  return (
    other !== undefined &&
    nameOf(one) === nameOf(other) &&
    !one.important === !other.important &&
    isSameValue(nameOf(one), one.value.trim(), other.value.trim())
  );
}

function listKey(list: string): string {
  try {
    return parseSelectors(list).map(selectorKey).join();
  } catch (error) {
    // A step of keyframes, or a broken selector that the compiler passed on.
    if (error instanceof SelectorSyntaxError) return tight(list);
    throw error;
  }
}

function tight(text: string): string {
  return text
    .trim()
    .replace(
      /("[^"]*"|'[^']*')|\s*(,)\s*|\s+/g,
      (_, string?: string, comma?: string) => string ?? comma ?? ' ',
    );
}

function differs(what: string, expected: string, received: string): string {
  return `does not match the ${what}.\n  Expected: ${expected}\n  Received: ${received}`;
}
