import type { Node, Root } from 'postcss';

// Each step in a chain of `@value` or `composes` can double the output, so its size is worked out before it is built.
export const MOST_ADDED_CHARACTERS = 20_000_000;
const MOST_COMPOSED_CLASSES = 1_000_000;
const WORD = /\$?[\w-]+/g;

/** `imported` gives the length of what each imported name stands for. */
export function checkValueGrowth(root: Root, imported: ReadonlyMap<string, number> = new Map()): void {
  const lengths = new Map(imported);
  let total = 0;
  const addedBy = (text: string, node: Node): number => {
    const added = (text.match(WORD) ?? []).reduce((sum, word) => sum + (lengths.get(word) ?? 0), 0);
    total += added;
    if (total <= MOST_ADDED_CHARACTERS) return added;
    throw node.error(
      `@value and composes add more than ${MOST_ADDED_CHARACTERS.toLocaleString('en-US')} characters to this module. Shorten the chain that leads here.`,
    );
  };
  root.walkAtRules(/value/i, (node) => {
    const [, name = '', value = ''] = /([\w-]+):?([^]*)/.exec(node.params) ?? [];
    lengths.set(name, value.length + addedBy(value, node));
  });
  if (lengths.size === 0) return;
  root.walk((node) => {
    if (node.type === 'decl') addedBy(node.value, node);
    else if (node.type === 'rule') addedBy(node.selector, node);
    else if (node.type === 'atrule' && !/value/i.test(node.name)) addedBy(node.params, node);
  });
}

export function checkComposesGrowth(root: Root): void {
  const counts = new Map<string, number>();
  let total = 0;
  root.walkDecls(/^(?:composes|compose-with)$/i, (node) => {
    const selector = node.parent?.type === 'rule' ? node.parent.selector : '';
    const owners = selector.match(/(?<=\.)(?:\\.|[^\s,.)])+/g) ?? [];
    for (const composed of node.value.split(/[\s,]+/)) {
      for (const owner of owners) {
        const count = counts.get(composed) ?? 1;
        counts.set(owner, (counts.get(owner) ?? 1) + count);
        total += count;
      }
      if (total > MOST_COMPOSED_CLASSES) {
        throw node.error(
          `composes adds more than ${MOST_COMPOSED_CLASSES.toLocaleString('en-US')} classes to this module. Shorten the chain that leads here.`,
        );
      }
    }
  });
}
