import { isAngularFixture } from './angular.js';
import { DomView, isDomTree, isShadowRoot } from './dom.js';
import type { TreeNode } from './element.js';
import { describeReactOrEnzymeJson, isEnzymeWrapper, readEnzymeWrapper } from './enzyme.js';
import { isMarkup, readMarkup } from './markup.js';
import { describeReactNode } from './react.js';
import { isTestInstance, isTestRenderer, readTestInstance } from './test-instance.js';
import { VirtualNode } from './virtual-node.js';
import { isVueWrapper, readVueWrapper } from './vue.js';

/** The tree that a value is, through the adapter for its kind. */
export function readTree(value: unknown, dom: DomView = new DomView()): TreeNode | undefined {
  if (!isObject(value)) return undefined;
  if (isDomTree(value)) return dom.nodeOf(value);
  if (isTestInstance(value)) return readTestInstance(value);
  if (isTestRenderer(value)) return readRendered(value.toJSON());
  if (isEnzymeWrapper(value)) return readEnzymeWrapper(value, dom);
  if (isVueWrapper(value)) return readVueWrapper(value, dom);
  if (isAngularFixture(value)) return dom.nodeOf(value.nativeElement);
  if (isMarkup(value)) return readMarkup(value);
  return VirtualNode.of(value, describeReactOrEnzymeJson);
}

/** Whether a value is a tree that runners do not print as markup, so that a snapshot must even with no styles. */
export function isWrappedTree(value: unknown): boolean {
  if (!isObject(value)) return false;
  if (isDomTree(value)) return isShadowRoot(value);
  return (
    isTestInstance(value) ||
    isEnzymeWrapper(value) ||
    isVueWrapper(value) ||
    isAngularFixture(value) ||
    isMarkup(value)
  );
}

function readRendered(json: unknown): TreeNode | undefined {
  if (!Array.isArray(json)) return readTree(json);
  return VirtualNode.of(json, (value) =>
    value === json
      ? { name: 'React.Fragment', props: {}, children: json, isElement: false }
      : describeReactNode(value),
  );
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
