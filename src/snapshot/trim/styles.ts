import { isCustomProperty, longhandsOf, toCssName } from '../../engine/css/properties.js';
import type { Declaration } from '../../engine/css/stylesheet.js';
import { isContainer, itemsOf } from '../containers.js';
import type { MarkupNode, NodeTransform, TransformHooks } from '../transform.js';
import { HOISTED, type WorkingNode } from '../transform-markup.js';
import { styleValueText } from '../../engine/tree/react-attributes.js';
import { flattenStyle, mapInlineStyle } from './inline-style.js';
import { isNamePattern, matchesName, type Names } from './name-patterns.js';

/** Merges the arrays in `style` and in props such as `contentStyle` into one object each. */
export function flattenStyles(): NodeTransform {
  return (node) => ({
    ...node,
    props: Object.fromEntries(
      Object.entries(node.props).map(([name, value]) => [
        name,
        /^style$|Style$/.test(name) ? flattenStyle(value) : value,
      ]),
    ),
  });
}

/** Moves inline styles into the CSS block, under numbered classes. What CSS cannot spell stays in the prop. */
export function hoistInlineStyles(): NodeTransform {
  return (node: WorkingNode): WorkingNode | undefined => {
    const style = flattenStyle(node.props.style);
    if (Array.isArray(style)) return undefined;
    const declarations: Declaration[] = [...(node[HOISTED] ?? [])];
    const rest = mapInlineStyle(style, (property, value, isImportant) => {
      if (value == null || value === '' || value === false) return undefined;
      if (typeof value !== 'string' && typeof value !== 'number') return value;
      declarations.push({ property, value: styleValueText(property, value), isImportant });
      return undefined;
    });
    return declarations.length > 0 ? { ...withStyle(node, rest), [HOISTED]: declarations } : undefined;
  };
}

/** Keeps only the declarations that can set the chosen properties, in rules and in inline styles. */
export function keepCssProperties(...properties: Names[]): TransformHooks {
  const patterns: unknown[] = properties.flat();
  if (patterns.length === 0 || !patterns.every(isNamePattern)) {
    throw new TypeError(
      "keepCssProperties takes property names or regular expressions, such as 'color' and /^font/.",
    );
  }
  const wanted = patterns.flatMap((pattern): (string | RegExp)[] =>
    typeof pattern === 'string' ? settableBy(toCssName(pattern)) : [pattern],
  );
  const isKept = (property: string): boolean =>
    settableBy(property).some((name) => wanted.some((pattern) => matchesName(pattern, name)));
  return {
    node: (node) =>
      withStyle(
        node,
        mapInlineStyle(node.props.style, (property, value) => (isKept(property) ? value : undefined)),
      ),
    declaration: ({ property }) => (isKept(property) ? undefined : null),
  };
}

function settableBy(property: string): string[] {
  return isCustomProperty(property) ? [property] : [property, ...longhandsOf(property)];
}

function withStyle(node: MarkupNode, style: unknown): MarkupNode {
  const { style: _old, ...props } = node.props;
  const isEmpty = !style || (isContainer(style) && itemsOf(style).length === 0);
  return { ...node, props: isEmpty ? props : { ...props, style } };
}
