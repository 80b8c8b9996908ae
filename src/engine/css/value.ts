import valueParser from 'postcss-value-parser';

/** A component value: one word, string, function or separator, such as `1px` or `rgb(0 0 0)`. */
export type Component = valueParser.Node;
export type FunctionComponent = valueParser.FunctionNode;

const NAME = String.raw`(?:[\w\-\u0080-\uffff]|\\.)`;
const NUMBER = String.raw`[+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?`;
const TOKEN = new RegExp(String.raw`${NUMBER}(?:%|(?!-\.?\d)${NAME}+)?|#?${NAME}+|.`, 'gis');
const CSS_WIDE = /^(?:inherit|initial|unset|revert|revert-layer)$/i;
const SUBSTITUTION = /(?<![\w-])(?:var|env|attr|if|--.+)$/i;

export function isCssWideKeyword(value: string): boolean {
  return CSS_WIDE.test(value);
}

export function isMathFunction(name: string): boolean {
  return /^(?:(?:-webkit-)?calc|min|max|clamp|round|mod|rem|abs|sign|pow|sqrt|hypot|log|exp|progress|sibling-(?:index|count)|a?(?:sin|cos|tan)2?)$/i.test(
    name,
  );
}

export function withoutSpaces(nodes: readonly Component[]): Component[] {
  return nodes.filter(({ type }) => type !== 'space' && type !== 'comment');
}

/** The top-level words, strings, functions and separators of a value. */
export function componentsOf(value: string): Component[] {
  return withoutSpaces(valueParser(value).nodes).flatMap(splitTokens);
}

export function argumentsOf({ nodes }: FunctionComponent): Component[] {
  return withoutSpaces(nodes).flatMap(splitTokens);
}

export function textInside({ nodes }: FunctionComponent): string {
  return valueParser.stringify(nodes);
}

export function word(value: string): Component {
  return { type: 'word', value, sourceIndex: 0, sourceEndIndex: 0 };
}

/** The value parser splits at spaces, but minified CSS leaves out those that a browser does not need. */
function splitTokens(component: Component): Component[] {
  if (component.type !== 'word' && component.type !== 'function') return [component];
  const tokens = component.value.match(TOKEN) ?? [];
  if (tokens.length < 2) return [component];
  return [...tokens.slice(0, -1).map(word), { ...component, value: tokens.at(-1) ?? '' }];
}

export function printComponents(components: readonly Component[]): string {
  return components
    .map((component) => (component.type === 'div' ? component.value : valueParser.stringify(component)))
    .reduce(
      (text, next) => (/^$|\[$/.test(text) || /^[,\]]$/.test(next) ? text + next : `${text} ${next}`),
      '',
    );
}

export function splitAt(separator: ',' | '/', components: readonly Component[]): Component[][] {
  const groups: Component[][] = [[]];
  for (const component of components) {
    if (component.type === 'div' && component.value === separator) groups.push([]);
    else groups.at(-1)?.push(component);
  }
  return groups;
}

/** The lower-case text of a word, and nothing for any other component. */
export function keywordOf(component: Component | undefined): string {
  return component?.type === 'word' ? component.value.toLowerCase() : '';
}

export function dimensionOf(component: Component): { number: number; unit: string } | undefined {
  const parts = component.type === 'word' && valueParser.unit(component.value);
  return parts ? { number: Number(parts.number), unit: parts.unit.toLowerCase() } : undefined;
}

/** Whether the value holds `var()` or its kin, so that its shape is unknown until an element uses it. */
export function hasSubstitution(components: readonly Component[]): boolean {
  return components.some(
    (component) =>
      component.type === 'function' &&
      (SUBSTITUTION.test(component.value) || hasSubstitution(component.nodes)),
  );
}

/** Puts a value on one line, and lets `rename` replace each word outside strings and URLs. */
export function rewriteValue(value: string, rename: (word: string) => string = (word) => word): string {
  const write = (nodes: readonly Component[]): string =>
    nodes
      .map((node) => {
        if (node.type === 'word') return rename(node.value);
        if (node.type === 'space' || node.type === 'comment') return ' ';
        if (node.type === 'div') return `${node.before && ' '}${node.value}${node.after && ' '}`;
        if (node.type !== 'function' || node.value.toLowerCase() === 'url')
          return valueParser.stringify(node);
        return `${node.value}(${write(node.nodes)}${node.unclosed ? '' : ')'}`;
      })
      .filter((text, index, all) => text !== ' ' || all[index - 1] !== ' ')
      .join('');
  return write(valueParser(value).nodes).trim();
}
