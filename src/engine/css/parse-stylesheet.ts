import { isIdentifier, unescapeCss } from './identifier.js';
import { parsePlain } from './parse-plain.js';
import { parseSyntax } from './parse-syntax.js';
import { simplesOf } from './selector.js';
import { SelectorList } from './selector-list.js';
import type { Block, Declaration, LayerBlock, Placement, Refusal, Scope, Stylesheet } from './stylesheet.js';
import { isDeclaration, type RuleNode, rulesOf, type SyntaxNode } from './syntax-node.js';
import { componentsOf, textInside } from './value.js';

interface Context extends Placement {
  readonly parent?: SelectorList | 'scope';
}

export function parseStylesheet(css: string): Stylesheet {
  return flatten(parseSyntax(css, 'sheet'));
}

/**
 * Parses a sheet that was found in the page. No test asked for it, so CSS that is past a limit goes into `refusals`.
 */
export function parseFoundStylesheet(css: string, media?: string): Stylesheet {
  const refusals: Refusal[] = [];
  const nodes = parsePlain(css) ?? parseSyntax(css, 'sheet', (refusal) => refusals.push(refusal));
  return flatten(nodes, media, refusals);
}

/** Resolves nesting, and gives each rule the at-rules around it. */
export function flatten(nodes: readonly SyntaxNode[], media?: string, refusals: Refusal[] = []): Stylesheet {
  const sheet: Stylesheet = { rules: [], keyframes: [], descriptorRules: [], layers: [], refusals };
  const blocks: Block[] = media ? [{ kind: 'media', params: media }] : [];
  for (const node of rulesOf(nodes)) readRule(node, { blocks, layer: [] }, sheet);
  return sheet;
}

/** Parses the text of a `style` attribute. */
export function parseDeclarations(text: string): Declaration[] {
  const [rule] = /[{}]/.test(text) ? [] : rulesOf(parsePlain(`a{${text}}`) ?? []);
  return (rule?.children ?? parseSyntax(text, 'style-attribute')).filter(isDeclaration);
}

function readBlock({ children = [], position }: RuleNode, context: Context, sheet: Stylesheet): void {
  const { blocks, layer, parent } = context;
  if (parent instanceof SelectorList && children.length > 0 && children.every(isDeclaration)) {
    // The same array, so that sheets which share a block also share what is worked out about it.
    sheet.rules.push({ selectorList: parent, declarations: children, blocks, layer, ...position });
    return;
  }
  // Declarations that follow a nested rule come after it in the cascade, so each run is a rule.
  let run: Declaration[] | undefined;
  for (const node of children) {
    if (!isDeclaration(node)) {
      run = undefined;
      readRule(node, context, sheet);
    } else if (parent) {
      if (!run) {
        run = [];
        const selectorList = parent === 'scope' ? new SelectorList('&', parent) : parent;
        sheet.rules.push({ selectorList, declarations: run, blocks, layer, ...position });
      }
      run.push(node);
    }
  }
}

function readRule(node: RuleNode, context: Context, sheet: Stylesheet): void {
  const { atName, prelude: params, children } = node;
  const { blocks, layer, parent } = context;
  switch (atName) {
    case undefined:
      return readBlock(node, { ...context, parent: new SelectorList(params, parent) }, sheet);
    case 'media':
    case 'supports':
    case 'container':
    case 'starting-style':
      return readBlock(node, { ...context, blocks: [...blocks, { kind: atName, params }] }, sheet);
    case 'scope': {
      const scope = toScope(params, context);
      return scope && readBlock(node, { layer, parent: 'scope', blocks: [...blocks, scope] }, sheet);
    }
    case 'layer':
      return readLayer(node, context, sheet);
  }
  // No other at-rule may stand inside a style rule.
  if (parent instanceof SelectorList) return;
  if (atName === 'namespace' && blocks.length + sheet.rules.length === 0) {
    const [, prefix = '', url = ''] =
      /^([\w-]+\s*(?=["']|url\()|)(?:url\()?\s*["']?([^"')\s]*)/i.exec(params) ?? [];
    (sheet.namespaces ??= new Map()).set(prefix.trim(), url);
  }
  // A statement, such as `@import`, holds no rules.
  if (!children) return;
  if (atName.endsWith('keyframes')) {
    const steps = rulesOf(children).map((step) => ({
      selector: step.prelude.split(/\s*,\s*/).join(', '),
      declarations: step.children?.filter(isDeclaration) ?? [],
    }));
    const name = unescapeCss(params.replace(/^(["'])(.*)\1$/, '$2'));
    sheet.keyframes.push({ atName, name, steps, blocks, layer });
  } else {
    sheet.descriptorRules.push({
      atName,
      params,
      declarations: children.filter(isDeclaration),
      blocks,
      layer,
    });
  }
}

function readLayer(node: RuleNode, context: Context, sheet: Stylesheet): void {
  const names = node.prelude.split(',').map((name) => name.trim());
  const segmentsOf = (name: string): string[] => name.split(/(?<!\\)\./);
  const isAnonymous = node.prelude === '' && node.children !== undefined;
  if (!isAnonymous && !names.flatMap(segmentsOf).every(isIdentifier)) return;
  if (node.children ? names.length > 1 : context.parent instanceof SelectorList) return;
  for (const params of names) {
    const block: LayerBlock = { kind: 'layer', params };
    const layer = [...context.layer, ...(isAnonymous ? [block] : segmentsOf(params).map(unescapeCss))];
    sheet.layers.push({ blocks: context.blocks, layer });
    readBlock(node, { ...context, layer, blocks: [...context.blocks, block] }, sheet);
  }
}

/** Undefined for a malformed prelude, which drops the block. */
function toScope(params: string, { parent }: Context): Scope | undefined {
  const components = componentsOf(params);
  const shape = components.map(({ type, value }) => (type === 'function' ? `${value}()` : value)).join(' ');
  if (!/^(?:\(\))? ?(?:to \(\))?$/i.test(shape)) return undefined;
  const texts = components.flatMap((node) => (node.type === 'function' ? textInside(node) : []));
  const start = shape.startsWith('(') ? new SelectorList(texts[0] ?? '', parent) : undefined;
  const end = /to/i.test(shape) ? new SelectorList(texts.at(-1) ?? '', 'scope') : undefined;
  const isBroken = (list?: SelectorList): boolean => {
    const simples = list?.selectors.flatMap((selector) => simplesOf(selector));
    const hasPseudoElement = simples?.some(({ kind }) => kind === 'pseudo-element');
    return Boolean(simples?.length === 0 || hasPseudoElement || list?.unknownPseudos.length);
  };
  return isBroken(start) || isBroken(end) ? undefined : { kind: 'scope', params, start, end };
}
