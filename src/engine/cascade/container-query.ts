// https://drafts.csswg.org/css-conditional-5/#container-rule
import { evaluateCondition } from '../css/condition.js';
import type { Device } from '../css/device.js';
import { evaluateMedia } from '../css/media.js';
import { isSameValue } from '../css/same-value.js';
import type { Condition } from '../css/stylesheet.js';
import { MAYBE, NO, some, type Truth, truthOf, YES } from '../css/truth.js';
import {
  type Component,
  componentsOf,
  keywordOf,
  printComponents,
  splitAt,
  textInside,
} from '../css/value.js';
import type { TreeElement } from '../tree/element.js';
import { registrationOf } from './registration.js';
import type { PatchedTree } from './patched-tree.js';

/** In pixels. With no layout, only a test can tell. */
export interface ContainerSize {
  readonly width?: number;
  readonly height?: number;
}

interface Styles {
  readonly tree: PatchedTree;
  readonly computed: {
    readonly isOn: (condition: Condition) => boolean;
    valueOf(element: TreeElement, longhand: string): string | undefined;
    substitute(element: TreeElement, value: string): string | undefined;
  };
  readonly absolute: { resolve(element: TreeElement, longhand: string, value: string): string };
}

interface Context {
  readonly cascade: Styles;
  readonly size: ContainerSize;
}

const NEEDS_HEIGHT = /height|block-size|aspect-ratio|orientation/i;

export function evaluateContainer(params: string, element: TreeElement, context: Context): Truth {
  return some(splitAt(',', componentsOf(params)), (query) => {
    const [first] = query;
    const name = first?.type === 'word' && keywordOf(first) !== 'not' ? first.value : undefined;
    const condition = query.slice(name ? 1 : 0);
    const features = printComponents(condition).replace(/style\((?:[^()]|\([^]*?\))*\)/gi, '');
    const asksSize = /width|size|height|ratio|orientation/i.test(features);
    const { width, height } = context.size;
    if (
      /scroll-state\(|anchored\(/i.test(features) ||
      (asksSize && width === undefined && height === undefined)
    )
      return NO;
    const types = asksSize ? (NEEDS_HEIGHT.test(features) ? ['size'] : ['size', 'inline-size']) : undefined;
    const container = findContainer(element, name, types, context.cascade);
    if (!container) return NO;
    const test = (term: Component): Truth => {
      if (term.type !== 'function') return NO;
      if (term.value.toLowerCase() === 'style')
        return styleQuery(textInside(term), container, context.cascade);
      return term.value === '' ? sizeQuery(textInside(term), container, context) : NO;
    };
    return condition.length === 0 ? YES : (evaluateCondition(condition, test) ?? NO);
  });
}

/** A component is often tested without the container that it lives in. Where there is none at all, the parent is one. */
function findContainer(
  element: TreeElement,
  name: string | undefined,
  types: readonly string[] | undefined,
  { tree, computed }: Styles,
): TreeElement | undefined {
  const wordsOf = (holder: TreeElement, longhand: string): string[] =>
    computed.valueOf(holder, longhand)?.split(/\s+/) ?? [];
  const parent = tree.flatParent(element);
  let hasAny = false;
  for (let next = parent; next; next = tree.flatParent(next)) {
    const own = types ? wordsOf(next, 'container-type') : [];
    const isNamed = name === undefined || wordsOf(next, 'container-name').includes(name);
    if (isNamed && (!types || types.some((type) => own.includes(type)))) return next;
    hasAny ||= own.some((type) => type.endsWith('size'));
  }
  return types && !hasAny ? parent : undefined;
}

function sizeQuery(text: string, container: TreeElement, { cascade, size }: Context): Truth {
  const feature = text
    .replace(/inline-size/gi, 'width')
    .replace(/block-size/gi, 'height')
    // Unlike a media query's, this `em` is the container's.
    .replace(/[\d.]+r?em\b/gi, (length) => cascade.absolute.resolve(container, 'width', length));
  const { width, height } = size;
  const device: Device = {
    ...size,
    ...(width !== undefined &&
      height !== undefined && {
        'aspect-ratio': width / height,
        orientation: width > height ? 'landscape' : 'portrait',
      }),
  };
  const substituted = cascade.computed.substitute(container, feature);
  return substituted === undefined ? NO : evaluateMedia(`(${substituted})`, device);
}

function styleQuery(text: string, container: TreeElement, cascade: Styles): Truth {
  const [, name, written] = /^\s*(--[^\s:()<>=]+)\s*(?::([^]*))?$/.exec(text) ?? [];
  if (!name) {
    const test = (term: Component): Truth =>
      term.type === 'function' ? styleQuery(textInside(term), container, cascade) : NO;
    // Chromium answers for custom properties alone. A comparison of their values is not modelled.
    return evaluateCondition(componentsOf(text), test) ?? (/--.*[<>=]|[<>=].*--/.test(text) ? MAYBE : NO);
  }
  const value = cascade.computed.valueOf(container, name);
  if (written === undefined) return truthOf(value !== undefined);
  const wanted = cascade.computed.substitute(container, written.replace(/!\s*important\s*$/i, '').trim());
  if (value === undefined || wanted === undefined)
    return truthOf(value === undefined && wanted === 'initial');
  const isRegistered = registrationOf(container, name, cascade.computed.isOn)?.syntax !== undefined;
  return truthOf(
    isRegistered
      ? isSameValue(name, value, cascade.absolute.resolve(container, name, wanted))
      : value === wanted,
  );
}
