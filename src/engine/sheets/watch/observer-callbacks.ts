/** The callbacks of a node's observers under happy-dom, which holds them weakly. Other DOMs give none. */
export function observerCallbacksOf(node: Node): unknown[] {
  const key = Object.getOwnPropertySymbols(node).find(
    ({ description }) => description === 'mutationListeners',
  );
  const listeners = (key ? Reflect.get(node, key) : []) as { callback?: Partial<WeakRef<object>> }[];
  return listeners.map(({ callback }) => callback?.deref?.());
}
