import type { NodeDescription } from './virtual-node.js';

export const TEST_JSON: symbol = Symbol.for('react.test.json');
const ELEMENT_TYPES = new Set<unknown>([
  Symbol.for('react.element'),
  Symbol.for('react.transitional.element'),
]);

interface ReactNodeLike {
  readonly $$typeof?: unknown;
  readonly type?: unknown;
  readonly props?: Record<string, unknown> | null;
  readonly children?: unknown[] | null;
}

interface ComponentLike {
  readonly $$typeof?: symbol;
  readonly displayName?: string;
  readonly name?: string;
  readonly render?: ComponentLike;
  readonly type?: ComponentLike;
}

/** Reads react-test-renderer's JSON and React elements. A component that is not rendered stands for its root. */
export function describeReactNode({
  $$typeof,
  type,
  props,
  children,
}: ReactNodeLike): NodeDescription | undefined {
  if ($$typeof === TEST_JSON)
    return { name: String(type), props: props ?? {}, children: children ?? [], isElement: true };
  if (!ELEMENT_TYPES.has($$typeof)) return undefined;
  const { children: nested, ...others } = props ?? {};
  const name = componentName(type);
  return {
    name,
    props: others,
    children: [nested]
      .flat(Number.POSITIVE_INFINITY)
      .filter((child) => child != null && child !== false && child !== ''),
    isElement: typeof type !== 'symbol' && !name.startsWith('Context.'),
  };
}

/** The name that Jest and Vitest print for an element's type. */
export function componentName(type: unknown): string {
  if (typeof type === 'string') return type;
  if (type === Symbol.for('react.fragment')) return 'React.Fragment';
  if (type === Symbol.for('react.suspense')) return 'React.Suspense';
  const component = (type ?? {}) as ComponentLike;
  if (typeof type === 'function') return component.displayName || component.name || 'Unknown';
  const wrapped = (wrapper: string, inner?: ComponentLike): string => {
    const name = inner?.displayName || inner?.name;
    return name ? `${wrapper}(${name})` : wrapper;
  };
  switch (component.$$typeof?.description) {
    case 'react.provider':
      return 'Context.Provider';
    // React 19 renders the context itself as its provider; before it, the context was the consumer.
    case 'react.context':
      return '_context' in component ? 'Context.Consumer' : 'Context.Provider';
    case 'react.consumer':
      return 'Context.Consumer';
    case 'react.forward_ref':
      return component.displayName || wrapped('ForwardRef', component.render);
    case 'react.memo':
      return wrapped('Memo', component.displayName ? component : component.type);
    default:
      return 'UNDEFINED';
  }
}
