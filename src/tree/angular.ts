import { isDomTree } from './dom.js';

interface Fixture {
  readonly nativeElement: Element;
}

/** A fixture of Angular's TestBed, or one of its debug elements. It stands for the DOM that it rendered. */
export function isAngularFixture(value: object): value is Fixture {
  const isFixture = 'componentRef' in value && 'detectChanges' in value;
  if (!isFixture && !('nativeNode' in value && 'triggerEventHandler' in value)) return false;
  return isDomTree(Object((value as Partial<Fixture>).nativeElement));
}
