/** What a test's events have said of the pointer and the keyboard. */
export interface Pointer {
  hovered: Element | undefined;
  /** Whether a press came after the last key. A browser then shows no focus ring on a button. */
  wasUsedLast: boolean;
}

export function followPointer(page: Document): Pointer {
  const pointer: Pointer = { hovered: undefined, wasUsedLast: false };
  let isMoving = false;
  const on = (types: string, listener: (target: Element, event: Event) => void): void => {
    const listen = (event: Event): void => {
      const outer = event.target as Element;
      const target = (outer.shadowRoot && (event.composedPath()[0] as Element | undefined)) || outer;
      if (target.nodeType === 1 && (event as PointerEvent).pointerType !== 'touch') listener(target, event);
    };
    for (const type of types.split(' ')) page.addEventListener(type, listen, true);
  };
  const leave = (target: Element): void => {
    const { hovered } = pointer;
    if (hovered && (target.contains(hovered) || target.shadowRoot?.contains(hovered)))
      pointer.hovered = target.parentElement ?? undefined;
  };

  on('pointerover pointermove mouseover mousemove', (target) => {
    pointer.hovered = target;
    isMoving = false;
  });
  on('pointerenter mouseenter', (target) => {
    if (!target.contains(pointer.hovered ?? null)) pointer.hovered = target;
  });
  on('pointerleave mouseleave', leave);
  // On its way from a row to the row's button, user-event sends both `out` events, then checks that the button takes
  // the pointer. Only a `mouseout` that comes alone says that the pointer has gone.
  on('pointerout', () => (isMoving = true));
  on('mouseout', (target) => isMoving || leave(target));
  on('pointerdown mousedown keydown', (_, { type }) => (pointer.wasUsedLast = type !== 'keydown'));
  return pointer;
}
