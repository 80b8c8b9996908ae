import type { MarkupNode, NodeTransform, Replacement } from '../transform.js';
import { type Names, predicateOf } from './name-patterns.js';

/** Nodes by their type, or by a predicate. */
export type NodeChoice = Names | ((node: MarkupNode) => unknown);

// A selector would match no node, so it is refused. But a type may hold dots and brackets (`Menu.Item`, `Memo(Row)`),
// and a few start with `#`.
const SELECTOR = /^[.:]|^#(?!(?:comment|value|shadow-root)$)|[[>]/;

/** Prints something else in place of the chosen nodes: text, a node, or what a function makes of each. */
export function replaceNodes(choice: NodeChoice, replacement: Replacement | NodeTransform): NodeTransform {
  if (replacement === undefined) {
    throw new TypeError('replaceNodes needs a replacement: a string, a node, or a function of the node.');
  }
  return replacing(
    [choice],
    typeof replacement === 'function' ? replacement : () => replacement,
    'replaceNodes',
  );
}

/** Prints the children of the chosen nodes in their place. */
export function unwrapNodes(...choices: NodeChoice[]): NodeTransform {
  return replacing(choices, (node) => node.children, 'unwrapNodes');
}

/** Leaves out the chosen nodes, with all that is in them. */
export function dropNodes(...choices: NodeChoice[]): NodeTransform {
  return replacing(choices, () => null, 'dropNodes');
}

function replacing(choices: NodeChoice[], replace: NodeTransform, owner: string): NodeTransform {
  const selector = choices
    .flat()
    .find((each): each is string => typeof each === 'string' && SELECTOR.test(each));
  if (selector) {
    throw new TypeError(
      `${owner} takes a node's type, and "${selector}" is a selector. Use a predicate, such as (node) => node.props.id === 'ad'.`,
    );
  }
  const isChosen = predicateOf(choices, (node) => node.type, owner);
  return (node) => (isChosen(node) ? replace(node) : undefined);
}
