// Every `{}` shares one table of V8's hidden classes, which a few thousand styled components fill up. Filling such an
// object is then several times slower. A prototype of its own gives it another table.
const PROPS: object = Object.defineProperty({}, '__proto__', { writable: true });

/** An empty object for a node's props, in which `__proto__` is a name like any other. */
export function newProps<Value>(): Record<string, Value> {
  return Object.create(PROPS) as Record<string, Value>;
}
