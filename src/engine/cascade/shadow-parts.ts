import { type StyleRoot, splitClasses, type TreeElement } from '../tree/element.js';

/** The host in `root` that exposes an element under all the names of a `::part()`. */
export function hostOfPart(argument: string, element: TreeElement, root: StyleRoot): TreeElement | undefined {
  let names = splitClasses(element.attribute('part'));
  let { host } = element.root;
  while (host && host.root !== root && host !== root.host) {
    const exported = (host.attribute('exportparts') ?? '')
      .split(',')
      .map((pair) => pair.split(':').map((name) => name.trim()));
    names = exported.flatMap(([inner = '', outer = inner]) => (names.includes(inner) ? [outer] : []));
    host = host.root.host;
  }
  return splitClasses(argument).every((name) => names.includes(name)) ? host : undefined;
}
