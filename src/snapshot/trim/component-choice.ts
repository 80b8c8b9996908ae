import { componentName } from '../../engine/tree/react.js';
import { isNamePattern, matchesName } from './name-patterns.js';

/** The fields of a function, a class, `memo`, `forwardRef` or a context, in React 17 to 19. */
interface ComponentLike {
  readonly $$typeof?: symbol;
  readonly displayName?: string;
  readonly name?: string;
  readonly type?: ComponentLike;
  readonly render?: ComponentLike;
  readonly Provider?: unknown;
  readonly _context?: ComponentLike;
}

export function isComponent(value: unknown): boolean {
  const { $$typeof } = Object(value) as ComponentLike;
  return (
    typeof value === 'function' ||
    /^react\.(?:memo|forward_ref|lazy|context|provider|consumer)$/.test($$typeof?.description ?? '')
  );
}

/** Whether an element's type is one of the chosen components, or wraps one. */
export function isChosenType(type: unknown, choices: readonly unknown[]): boolean {
  if (!isComponent(type)) return false;
  const layers = layersOf(type as ComponentLike);
  const names = [collapsedName(type), componentName(type)];
  return choices.some((choice) =>
    isNamePattern(choice)
      ? names.some((name) => matchesName(choice, name))
      : layers.includes(choice as ComponentLike) || (choice as ComponentLike).Provider === type,
  );
}

/** The name that a person gave a component, without `Memo(…)` or `ForwardRef(…)` around it. */
export function collapsedName(type: unknown): string {
  const component = type as ComponentLike;
  const printed = componentName(type);
  if (
    typeof type === 'object' &&
    /^react\.(?:context|provider|consumer)$/.test(component.$$typeof?.description ?? '')
  )
    return printed.replace('Context', () => (component._context ?? component).displayName ?? 'Context');
  const names = layersOf(component).map(({ displayName, name }) => displayName || name);
  return names.find((name) => name && typeof name === 'string') ?? printed;
}

function layersOf(component: ComponentLike): ComponentLike[] {
  const inner = typeof component === 'object' ? (component.type ?? component.render) : undefined;
  return inner && typeof inner !== 'string' ? [component, ...layersOf(inner)] : [component];
}
