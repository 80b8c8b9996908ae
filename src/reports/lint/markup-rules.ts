import {
  isFragment,
  type Printed,
  type PrintedElement,
  type PrintedEntry,
  rootsOf,
} from '../snap-file/printed.js';
import type { LintConfig } from './config.js';
import type { Problem } from './finding.js';

interface Placed {
  readonly element: PrintedElement;
  /** 1 for a root. */
  readonly depth: number;
}

export function* checkMarkup(roots: readonly PrintedElement[], config: LintConfig): Generator<Problem> {
  const placed: Placed[] = [];
  for (const root of roots) collect(root, 1, placed);

  const deepest = placed.reduce((most, { depth }) => Math.max(most, depth), 0);
  const tooDeep = placed.find(({ depth }) => depth > config.maxDepth);
  if (tooDeep) {
    const message = `Elements nest ${deepest} deep; the limit is ${config.maxDepth}.`;
    yield { rule: 'maxDepth', line: tooDeep.element.line, message };
  }
  const bare = placed.filter(({ element }) => element.attributes.length === 0).length;
  if (bare > config.maxGenericElements) {
    const message = `${bare} elements have no attributes; the limit is ${config.maxGenericElements}.`;
    yield { rule: 'maxGenericElements', message };
  }
  for (const { element } of placed) {
    const { name, line, attributes } = element;
    if (attributes.length > config.maxAttributes) {
      const message = `<${name}> has ${attributes.length} attributes; the limit is ${config.maxAttributes}.`;
      yield { rule: 'maxAttributes', line, message };
    }
    for (const attribute of attributes) yield* checkAttribute(attribute, name, config);
  }
}

function collect(element: PrintedElement, depth: number, placed: Placed[]): void {
  const isCounted = !isFragment(element);
  if (isCounted) placed.push({ element, depth });
  for (const child of [...element.attributes.flatMap(({ value }) => rootsOf(value)), ...element.children]) {
    if (typeof child !== 'string') collect(child, depth + Number(isCounted), placed);
  }
}

function* checkAttribute(
  { name, value, line }: PrintedEntry,
  owner: string,
  config: LintConfig,
): Generator<Problem> {
  const subject = `${name} of <${owner}>`;
  if (config.genericAttributes.includes(name))
    yield { rule: 'genericAttributes', line, message: `${subject} is listed as noise.` };
  const generic = config.genericValues.find((each) => isValue(value, each));
  if (generic !== undefined)
    yield { rule: 'genericValues', line, message: `${subject} is ${generic}, which says nothing.` };
  if (value.kind === 'list' && value.entries.length > config.maxAttributeArrayLength) {
    const message = `${subject} has ${value.entries.length} items; the limit is ${config.maxAttributeArrayLength}.`;
    yield { rule: 'maxAttributeArrayLength', line, message };
  }
  const length = value.kind === 'string' ? Array.from(value.text).length : 0;
  if (length > config.maxAttributeStringLength) {
    const message = `${subject} has ${length} characters; the limit is ${config.maxAttributeStringLength}.`;
    yield { rule: 'maxAttributeStringLength', line, message };
  }
}

function isValue(value: Printed, listed: string): boolean {
  if (value.kind === 'element') return false;
  if ('entries' in value)
    return value.entries.length === 0 && listed === (value.kind === 'list' ? '[]' : '{}');
  if (value.kind === 'string') return value.text === listed;
  // jest-lint documents both `[Function]` and `Function`.
  const text = value.text.replace(/^\[Function .*\]$/, '[Function]');
  return [value.text, text].includes(listed) || text === `[${listed}]`;
}
