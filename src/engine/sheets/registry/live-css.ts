import { LayerOrder } from '../../css/layer-order.js';
import { completeDevice } from '../../css/device.js';
import { evaluateMedia } from '../../css/media.js';
import { printSelector } from '../../css/print-selector.js';
import { mapSimples, type Selector, simplesOf } from '../../css/selector.js';
import { specificityOf } from '../../css/specificity.js';
import type { Declaration, Scope, StyleRule, Stylesheet } from '../../css/stylesheet.js';
import { isSupported } from '../../css/supports.js';
import { isVariableBlock } from '../../css/variable-block.js';
import { YES } from '../../css/truth.js';
import { VISIBILITY_PROPERTIES } from '../../css/visibility-properties.js';
import type { Injection, SheetRecord } from '../record.js';

// jsdom tests every rule that it has on each `getComputedStyle`. The registry holds the document to the same number.
const MOST_RULES_IN_FULL = 300;

/** The fields of a record that say what a simulated DOM gets. */
export function copiesOf(
  sheet: Stylesheet,
  css: string,
  inject: Injection = 'auto',
): Pick<SheetRecord, 'inject' | 'liveCss' | 'wholeCopy'> {
  if (inject !== 'auto') return { inject, liveCss: inject === 'none' ? '' : toLiveCss(sheet, inject) };
  const { length } = sheet.rules;
  return {
    liveCss: toLiveCss(sheet, 'visibility'),
    wholeCopy:
      length <= MOST_RULES_IN_FULL
        ? { css: withSharedBlocks(toLiveCss(sheet, 'all'), sheet, css), rules: length }
        : undefined,
  };
}

/**
 * Puts `\0start,end\0` for a long block of custom properties that the sheet's own text holds, so that a module carries
 * it once.
 */
function withSharedBlocks(copy: string, { rules }: Stylesheet, css: string): string {
  let shared = copy.replaceAll('\0', '\ufffd');
  for (const { declarations, offset } of rules) {
    if (declarations.length < 32 || !declarations.every(isPlain)) continue;
    const [start, end] = [css.indexOf('{', offset) + 1, css.indexOf('}', offset)];
    if (isVariableBlock(css.slice(offset, end + 1), declarations))
      shared = shared.replace(printDeclarations(declarations), `\0${start},${end}\0`);
  }
  return shared;
}

/**
 * Rewrites a sheet for jsdom and happy-dom, which reject or ignore nesting, layers, scopes and most media queries.
 * Old versions of jsdom also let the last rule win, so rules are sorted into cascade order.
 */
export function toLiveCss({ rules, layers }: Stylesheet, extent: 'all' | 'visibility' = 'all'): string {
  const layerOrder = new LayerOrder(layers.map(({ layer }) => layer));
  const live = rules.filter(isOn).flatMap((rule) =>
    [false, true].flatMap((isImportant) => {
      const declarations = rule.declarations.filter(
        (declaration) =>
          declaration.isImportant === isImportant &&
          isPlain(declaration) &&
          (extent === 'all' || VISIBILITY_PROPERTIES.has(declaration.property)),
      );
      if (declarations.length === 0 || rule.selectorList.unknownPseudos.length > 0) return [];
      const layer = layerOrder.rankOf(rule.layer) * (isImportant ? -1 : 1);
      return rule.selectorList.selectors
        .filter((selector) => simplesOf(selector).every(({ kind }) => kind !== 'pseudo-element'))
        .map((selector) => ({
          rank: [Number(isImportant), layer, specificityOf(selector)] as const,
          text: printRule(rule, selector, declarations),
        }));
    }),
  );
  live.sort(({ rank: a }, { rank: b }) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]);
  return live.map(({ text }) => text).join('\n');
}

function isOn({ blocks }: StyleRule): boolean {
  return blocks.every((block) => {
    if (block.kind === 'scope') return Boolean(block.start?.selectors.length);
    if (block.kind === 'supports') return isSupported(block.params);
    if (block.kind === 'media') return evaluateMedia(block.params, completeDevice()) === YES;
    return block.kind === 'layer';
  });
}

/** jsdom's parser knows no escapes, and takes a brace, an at-sign or a comment for structure wherever it is. */
export function isPlain({ property, value }: Declaration): boolean {
  const outsideStrings = value.replace(/"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'/g, '');
  return (
    /^[\w\-\u0080-\uffff]+$/.test(property) &&
    value !== '' &&
    !/[{}]|\\\\["']/.test(value) &&
    !/["']|\/\*|\\[()]|@(?![\d.])/.test(outsideStrings)
  );
}

/** The same selector, with each escape that would mislead jsdom's parser written as a number. */
function withPlainEscapes(selector: string): string {
  return selector.replace(/\\([^])/g, (escape, char: string) =>
    `{}'"@\\`.includes(char) ? `\\${char.charCodeAt(0).toString(16)} ` : escape,
  );
}

function printDeclarations(declarations: readonly Declaration[]): string {
  return declarations
    .map(({ property, value, isImportant }) => `${property}: ${value}${isImportant ? ' !important' : ''};`)
    .join(' ');
}

function printRule({ blocks }: StyleRule, selector: Selector, declarations: readonly Declaration[]): string {
  const body = printDeclarations(declarations);
  const scope = blocks.findLast((block) => block.kind === 'scope');
  return `${withPlainEscapes(scope ? printScoped(selector, scope) : printSelector(selector))} { ${body} }`;
}

/** The nearest that plain selectors come to `@scope`. */
function printScoped(selector: Selector, { start, end }: Scope): string {
  const anchor = (scoped: Selector): Selector =>
    mapSimples(scoped, (simple) => {
      if (simple.kind !== 'pseudo-class') return simple;
      if (simple.name === 'scope')
        return { kind: 'pseudo-class', name: 'is', selectors: start?.selectors ?? [] };
      return simple.isImplied ? (simple.selectors?.[0]?.[0]?.simples[0] ?? simple) : simple;
    });
  const limits = (end?.selectors ?? [])
    .map(anchor)
    .flatMap((limit) => [limit, [...limit, ...ANY_DESCENDANT]]);
  return printSelector(anchor(selector)) + limits.map((limit) => `:not(${printSelector(limit)})`).join('');
}

const ANY_DESCENDANT: Selector = [{ combinator: ' ', simples: [{ kind: 'tag', name: '*' }] }];
