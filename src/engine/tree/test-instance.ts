import type { TreeNode } from './element.js';
import { componentName } from './react.js';
import { type NodeDescription, VirtualNode } from './virtual-node.js';

/** What react-test-renderer's `root` and `find` return. Unlike its JSON, it knows its ancestors. */
interface TestInstance {
  readonly type: unknown;
  readonly props: Record<string, unknown> | null;
  readonly parent: TestInstance | null;
  readonly children: readonly (TestInstance | string)[];
}

export function isTestInstance(value: object): value is TestInstance {
  return '_fiber' in value && 'findAllByType' in value;
}

export function isTestRenderer(value: object): value is { toJSON(): unknown } {
  return 'toTree' in value && 'toJSON' in value && 'unmount' in value;
}

export function readTestInstance(instance: TestInstance): TreeNode | undefined {
  if (!instance.parent) return VirtualNode.of(instance, describeInstance);
  const parent = readTestInstance(instance.parent);
  return parent?.content.find(
    (item): item is VirtualNode => item instanceof VirtualNode && item.source === instance,
  );
}

function describeInstance(value: object): NodeDescription {
  const { type, props, children } = value as TestInstance;
  const { children: _children, ...others } = props ?? {};
  return { name: componentName(type), props: others, children, isElement: typeof type === 'string' };
}
