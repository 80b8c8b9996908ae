import { oncePer } from '../engine/css/once-per.js';
import { isCustomProperty, isKnownProperty, toCssName } from '../engine/css/properties.js';
import { standardPseudoName } from '../engine/css/pseudos.js';
import { isMock } from '../engine/input/is-mock.js';
import type { Page } from './page.js';
import { PageStyles, type Target } from './page-styles.js';

const stylesOf = oncePer((page: Page) => new PageStyles(page));
const SHADOW_PSEUDO = /^::(?:part|slotted)\(/i;
/** The property that each member of a declaration stands for, or '' for none. Queries load no table for theirs. */
const properties = new Map([
  ['getPropertyValue', ''],
  ['display', 'display'],
  ['visibility', 'visibility'],
  ['opacity', 'opacity'],
  ['pointerEvents', 'pointer-events'],
]);

/** What `getComputedStyle` returns. Undefined for a call that the DOM library should answer or refuse itself. */
export function computedDeclaration(
  page: Page,
  node: Element,
  given?: string | null,
): CSSStyleDeclaration | undefined {
  const written = String(given ?? '');
  if (node.nodeType !== 1 || SHADOW_PSEUDO.test(written)) return undefined;
  const { Declaration } = page;
  if (page.isOriginalWrapped) {
    const mocked = page.original(node, given);
    if (!(mocked instanceof Declaration) || mocked === (node as HTMLElement).style) return mocked;
  }
  const pseudo = written.startsWith(':')
    ? standardPseudoName(written.replace(/^::?/, '').toLowerCase())
    : undefined;
  const handler = new DeclarationHandler(page, Declaration.prototype, { node, pseudo });
  return new Proxy(Object.create(Declaration.prototype) as CSSStyleDeclaration, handler);
}

function propertyOf(key: string | symbol): string {
  if (typeof key === 'symbol') return '';
  let name = properties.get(key);
  if (name === undefined) {
    const cssName = toCssName(key);
    name = !isCustomProperty(key) && isKnownProperty(cssName) ? cssName : '';
    properties.set(key, name);
  }
  return name;
}

/**
 * Works a value out only when it is read, and so is live, as in a browser. The proxy's target holds what a test has
 * written on the declaration, as mocks of `getComputedStyle` do.
 */
class DeclarationHandler implements ProxyHandler<CSSStyleDeclaration> {
  private written: Map<string, string> | undefined;

  constructor(
    private readonly page: Page,
    private readonly prototype: { readonly getPropertyValue: unknown },
    private readonly target: Target,
  ) {}

  get(own: CSSStyleDeclaration, key: string | symbol): unknown {
    if (Object.hasOwn(own, key) || key === 'constructor') return Reflect.get(own, key);
    if (this.isSpiedOn) return this.fromWhole(key);
    const name = propertyOf(key);
    if (name) return this.written?.get(name) ?? this.styles.valueOf(this.target, name, key as string);
    if (key === 'getPropertyValue') return (property: unknown) => this.propertyValue(String(property));
    if (key === 'setProperty') return (property: string, value: unknown) => this.write(property, value);
    if (key === 'removeProperty') return (property: string) => this.write(property, '');
    return this.fromWhole(key);
  }

  set(own: CSSStyleDeclaration, key: string | symbol, value: unknown): boolean {
    const name = propertyOf(key);
    if (name) this.write(name, value);
    return Boolean(name) || Reflect.defineProperty(own, key, { value, writable: true, configurable: true });
  }

  has(own: CSSStyleDeclaration, key: string | symbol): boolean {
    return key in own || this.styles.readWhole(this.target, (whole) => key in whole);
  }

  ownKeys(own: CSSStyleDeclaration): (string | symbol)[] {
    return [...new Set([...this.styles.readWhole(this.target, Object.keys), ...Reflect.ownKeys(own)])];
  }

  getOwnPropertyDescriptor(own: CSSStyleDeclaration, key: string | symbol): PropertyDescriptor | undefined {
    if (Object.hasOwn(own, key)) return Reflect.getOwnPropertyDescriptor(own, key);
    const found = this.styles.readWhole(this.target, (whole) => Reflect.getOwnPropertyDescriptor(whole, key));
    return found?.enumerable ? { ...found, configurable: true } : undefined;
  }

  private get isSpiedOn(): boolean {
    return isMock(this.prototype.getPropertyValue);
  }

  /** A spy on the prototype must get each call, and its answers must not be remembered. */
  private get styles(): PageStyles {
    return this.isSpiedOn ? new PageStyles(this.page) : stylesOf(this.page);
  }

  private propertyValue(property: string): unknown {
    return this.written?.get(property) ?? this.styles.valueOf(this.target, property);
  }

  private write(property: string, value: unknown): void {
    (this.written ??= new Map()).set(property, String(value));
  }

  private fromWhole(key: string | symbol): unknown {
    const { styles, target } = this;
    if (key === Symbol.iterator)
      return () =>
        styles
          .readWhole(target, (whole) => Array.from({ length: whole.length }, (_, at) => whole.item(at)))
          .values();
    const member = styles.readWhole(target, (whole): unknown => Reflect.get(whole, key));
    if (typeof member !== 'function') return member;
    return (...args: unknown[]) =>
      styles.readWhole(target, (whole): unknown => Reflect.apply(Reflect.get(whole, key), whole, args));
  }
}
