/** A node of jsdom checks each read, then hands it to an inner node with the same members. Other DOMs have none. */
export function innerNodeOf(node: Node): Node {
  const key = Object.getOwnPropertySymbols(node).find(({ description }) => description === 'impl');
  const inner = key && (Reflect.get(node, key) as Node | undefined);
  return inner?.nodeName === node.nodeName && inner.firstChild !== undefined ? inner : node;
}
