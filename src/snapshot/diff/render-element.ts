import { compose } from '../compose.js';
import type { SnapshotOptions } from '../options.js';
import { formatMarkup } from '../print.js';
import { componentName } from '../../engine/tree/react.js';
import { findDomRenderer, findTestRenderer, type Mounted, type Renderer } from './renderers.js';

interface ReactElement {
  readonly type: unknown;
  readonly props: Record<string, unknown>;
}

// The first flag makes `act` flush. The second silences React 19's notice about a call that the user did not write.
const RENDER_FLAGS = ['IS_REACT_ACT_ENVIRONMENT', 'IS_REACT_NATIVE_TEST_ENVIRONMENT'];
const LONGEST_ANNOTATION = 200;

function isReactElement(value: unknown): value is ReactElement {
  const { $$typeof } = Object(value) as { $$typeof?: symbol };
  return /^react\.(?:transitional\.)?element$/.test($$typeof?.description ?? '');
}

function holdsComponent(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(holdsComponent);
  return isReactElement(value) && (isComponent(value) || holdsComponent(value.props.children));
}

function isComponent({ type }: ReactElement): boolean {
  return !/string|symbol/.test(typeof type);
}

/** One renderer for both sides of a diff. Elements with no component say more as written than as DOM. */
export function rendererFor(values: readonly unknown[]): Renderer | undefined {
  const elements = values.filter(isReactElement);
  if (elements.length === 0) return undefined;
  return findTestRenderer() ?? (holdsComponent(elements) ? findDomRenderer() : undefined);
}

/** Calls `read` with a value or, for a React element, with what that renders while it is mounted. */
export function whileRendered<Result>(
  value: unknown,
  renderer: Renderer | undefined,
  read: (rendered: unknown) => Result,
): Result {
  if (!renderer || !isReactElement(value)) return read(value);
  const flags = globalThis as Record<string, unknown>;
  const before = RENDER_FLAGS.map((name) => [name, Object.getOwnPropertyDescriptor(flags, name)] as const);
  let mounted: Mounted | undefined;
  for (const name of RENDER_FLAGS) flags[name] = true;
  try {
    renderer.act(() => {
      mounted = renderer.mount(value);
    });
    return read(mounted?.output());
  } catch (error) {
    if (!/Invalid hook call|reading 'use[A-Z]/.test(String(error))) throw error;
    throw new Error(
      'A component could not use its hooks: the renderer that was loaded has another copy of React, as when the runner bundles tests. Render both sides yourself, and pass the containers or the renderers.',
      { cause: error },
    );
  } finally {
    renderer.act(() => mounted?.unmount());
    for (const [name, descriptor] of before) {
      if (descriptor) Object.defineProperty(flags, name, descriptor);
      else delete flags[name];
    }
  }
}

/** A component's element on one line, to name its side of a diff. */
export function annotationOf(value: unknown, options: SnapshotOptions): string | undefined {
  if (!isReactElement(value) || !isComponent(value)) return undefined;
  const { children: _children, ...props } = value.props;
  const print = (markup: unknown): string => formatMarkup(markup, { format: options.format }, { min: true });
  const layout = { indent: '', indentation: '', print };
  const text = compose({ ...value, props }, { ...options, addStyles: false, transforms: [] }, layout);
  return text.length > LONGEST_ANNOTATION
    ? `<${componentName(value.type)} … />`
    : text.replace(/\s*\n\s*/g, ' ');
}
