import { unescapeCss } from '../css/identifier.js';
import { parseSyntax } from '../css/parse-syntax.js';
import { isDeclaration, type SyntaxNode } from '../css/syntax-node.js';
import { componentsOf } from '../css/value.js';

type DeclaredNames = Record<'properties' | 'keyframes' | 'layers' | 'containers', Set<string>> & {
  readonly selectors: string[];
};

/** What CSS text declares, by its compiled names. */
export function declaredNames(css: string): DeclaredNames {
  const found: DeclaredNames = {
    properties: new Set(),
    keyframes: new Set(),
    layers: new Set(),
    containers: new Set(),
    selectors: [],
  };
  const add = (names: Set<string>, list: string): void => {
    for (const { type, value } of componentsOf(list))
      if (type === 'word' || type === 'string') names.add(unescapeCss(value));
  };
  const visit = (node: SyntaxNode): void => {
    if (isDeclaration(node)) {
      const { property, value } = node;
      if (property.startsWith('--')) found.properties.add(property);
      else if (/^container(?:-name)?$/.test(property))
        add(found.containers, value.replace(/\/.*|^(?:none|inherit|initial|unset|revert)\b(?!-)/is, ''));
      return;
    }
    const { atName, prelude, children = [] } = node;
    if (atName === undefined) found.selectors.push(unescapeCss(prelude));
    else if (atName === 'property') add(found.properties, prelude);
    else if (atName === 'layer')
      for (const layer of prelude.match(/(?:\\.|[^\s,])+/g) ?? []) found.layers.add(unescapeCss(layer));
    else if (atName.endsWith('keyframes')) add(found.keyframes, prelude);
    children.forEach(visit);
  };
  parseSyntax(css, 'sheet').forEach(visit);
  return found;
}
