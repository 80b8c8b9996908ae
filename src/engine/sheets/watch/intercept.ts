// The functions here shadow a member on one object and pass every use on. They leave its prototype alone, as a runner
// may share that between test files.

export function descriptorOf(target: object | null, key: string): PropertyDescriptor | undefined {
  return target
    ? (Object.getOwnPropertyDescriptor(target, key) ?? descriptorOf(Object.getPrototypeOf(target), key))
    : undefined;
}

/** Calls `notify` after each call of a method, and again when its promise settles. */
export function afterCall(target: object, key: string, notify: () => void): void {
  if (typeof Reflect.get(target, key) !== 'function') return;
  const own: unknown = Object.getOwnPropertyDescriptor(target, key)?.value;
  const value = function (this: unknown, ...args: unknown[]): unknown {
    const method = (own ?? Reflect.get(Object.getPrototypeOf(target), key)) as (
      ...args: unknown[]
    ) => unknown;
    try {
      const result = method.apply(this, args) as Partial<Promise<unknown>> | undefined;
      void result?.then?.(notify, notify);
      return result;
    } finally {
      notify();
    }
  };
  Reflect.defineProperty(target, key, { value, configurable: true, writable: true });
}

/** Calls `onWrite` after a property is set, and `onRead` before it is read. */
export function onAccess(target: object, key: string, onWrite: () => void, onRead?: () => void): void {
  const descriptor = descriptorOf(target, key);
  if (!descriptor) return;
  let stored: unknown = descriptor.value;
  Reflect.defineProperty(target, key, {
    configurable: true,
    enumerable: descriptor.enumerable && Object.hasOwn(target, key),
    get(): unknown {
      onRead?.();
      return descriptor.get ? descriptor.get.call(target) : stored;
    },
    set(value: unknown): void {
      if (descriptor.set) descriptor.set.call(target, value);
      else stored = value;
      onWrite();
    },
  });
}
