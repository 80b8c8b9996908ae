import type { AtRule, Root } from 'postcss';
import { unescapeCss } from '../engine/css/identifier.js';
import { componentsOf, keywordOf, printComponents, withoutSpaces } from '../engine/css/value.js';
import { isRemote } from './imports/import-resolver.js';

export interface CssImport {
  readonly request: string;
  /** The at-rules that its `layer()`, `supports()` and media query stand for, from the outside in. */
  readonly wrappers: readonly string[];
  readonly node: AtRule;
}

/** The `@import` rules of a sheet that name a file. Those that name a URL are left to the browser. */
export function findCssImports(root: Root): CssImport[] {
  return root.nodes.flatMap((node): CssImport[] => {
    if (node.type !== 'atrule' || node.name.toLowerCase() !== 'import') return [];
    const [target, ...rest] = componentsOf(node.params);
    const written = (target?.type === 'function' ? target.nodes[0]?.value : target?.value) ?? '';
    const request = unescapeCss(written).trim();
    const before = node.prev();
    if (isRemote(request) || (before?.type === 'comment' && /webpackIgnore:\s*true/.test(before.text)))
      return [];
    const wrappers: string[] = [];
    const media = rest.filter((part) => {
      const name = part.type === 'function' ? part.value.toLowerCase() : keywordOf(part);
      const inner = part.type === 'function' ? printComponents(withoutSpaces(part.nodes)) : '';
      if (name === 'layer') wrappers.push(`@layer ${inner}`);
      else if (name === 'supports') wrappers.push(`@supports (${inner})`);
      return name !== 'layer' && name !== 'supports';
    });
    if (media.length > 0) wrappers.push(`@media ${printComponents(media)}`);
    return [{ request, wrappers, node }];
  });
}
