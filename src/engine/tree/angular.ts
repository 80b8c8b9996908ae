import { isDomTree } from './dom.js';

interface Fixture {
  readonly nativeElement: Element;
}

/** A fixture of Angular's TestBed stands for the DOM that it rendered. */
export function isAngularFixture(value: object): value is Fixture {
  const isFixture = 'componentRef' in value && 'detectChanges' in value;
  return isFixture && isDomTree(Object((value as Partial<Fixture>).nativeElement));
}
