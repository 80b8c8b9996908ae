import { type DomView, isDomTree } from './dom.js';
import type { TreeNode } from './element.js';

interface VueWrapper {
  readonly element: Node;
  /** For a component with several roots, `element` is their parent. */
  getRootNodes?(): Node[];
}

export function isVueWrapper(value: object): value is VueWrapper {
  return 'element' in value && 'findComponent' in value && 'html' in value;
}

/** A wrapper of Vue Test Utils stands for the DOM that it rendered. */
export function readVueWrapper(wrapper: VueWrapper, dom: DomView): TreeNode {
  const nodes = wrapper.getRootNodes?.() ?? [wrapper.element];
  const [only, other] = nodes;
  if (only && !other && isDomTree(only)) return dom.nodeOf(only);
  const content = nodes.map((node) => dom.contentFor(node)).filter((item) => item !== '');
  return { name: 'DocumentFragment', props: {}, content, element: undefined };
}
