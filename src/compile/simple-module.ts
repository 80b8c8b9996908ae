import type { Root, Rule } from 'postcss';

const NEEDS_PLUGINS =
  /:(?:global|local|import|export)|compose|@[\w-]*(?:value|scope|keyframes)|animation|cssmodules/i;
const OUTSIDE_SIMPLE_SYNTAX = /[^\w\s.#:,>+~&*()-]|[.#](?![a-z_])/i;
const SIMPLE_ATTRIBUTE = /\[(?!class)[\w-]+(?:=(["']?)[\w-]+\1)?\]/gi;

/**
 * A shortcut for a CSS Module that only names classes and ids, as most do: the postcss-modules plugins parse each
 * selector twice. Scopes such a module in place. Leaves any other alone, and returns false.
 */
export function scopeSimpleModule(root: Root, scopedNameOf: (name: string) => string): boolean {
  if (NEEDS_PLUGINS.test(root.source?.input.css ?? '')) return false;
  const rules: Rule[] = [];
  root.walkRules((rule) => void rules.push(rule));
  if (rules.some(({ selector }) => OUTSIDE_SIMPLE_SYNTAX.test(selector.replace(SIMPLE_ATTRIBUTE, '*'))))
    return false;

  const scoped = new Map<string, string>();
  for (const rule of rules) {
    rule.selector = rule.selector.replace(/(?<=[.#])[\w-]+/g, (name) => {
      const generated = scoped.get(name) ?? scopedNameOf(name);
      scoped.set(name, generated);
      return generated;
    });
  }
  return true;
}
