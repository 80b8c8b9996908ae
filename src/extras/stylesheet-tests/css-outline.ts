import { type Container, type CssSyntaxError, type Declaration, type Root } from 'postcss';
import { parseCss } from '../../compile/parse-css.js';
import { StylesheetError } from '../../compile/stylesheet-error.js';
import { printSelector } from '../../engine/css/print-selector.js';
import { SelectorList } from '../../engine/css/selector-list.js';
import { selectorKey, stepKey } from './selector-key.js';

export interface OutlineRule {
  /** From the `selectorKey` of each selector of its list to its text. */
  readonly selectors: ReadonlyMap<string, string>;
  readonly declarations: readonly Declaration[];
}

/** A sheet or an at-rule, with nesting resolved. Unlike the cascade's view, it keeps empty rules and every at-rule. */
export interface Outline {
  readonly name: string;
  readonly params: string;
  readonly rules: OutlineRule[];
  readonly atRules: Outline[];
}

/** Runs a step that parses CSS, and gives its syntax errors a code frame. */
export function withCodeFrame<Result>(file: string, source: string, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    // Not `instanceof`, as Stylable may have its own copy of postcss.
    const { name, reason, line, column } = error as CssSyntaxError;
    throw name === 'CssSyntaxError' ? StylesheetError.at({ file, line, column, source }, reason) : error;
  }
}

/** Does not recover from errors: what a broken sheet seems to lack proves nothing. */
export function parseStrictly(css: string, file: string): Root {
  return withCodeFrame(file, css, () => parseCss(css));
}

export function outlineOf(root: Root): Outline {
  return read(root, { name: '', params: '', rules: [], atRules: [] });
}

/** The at-rules inside some outlines, at any depth. */
export function atRulesIn(outlines: readonly Outline[]): Outline[] {
  return outlines.flatMap(({ atRules }) => atRules.flatMap((each) => [each, ...atRulesIn([each])]));
}

function read(container: Container, outline: Outline, parent?: SelectorList): Outline {
  const { nodes = [] } = container;
  const declarations = nodes.filter((node) => node.type === 'decl');
  if (parent && (container.type === 'rule' || declarations.length > 0)) {
    const selectors = outline.name.endsWith('keyframes')
      ? parent.text.split(',').map((step) => [stepKey(step) ?? step, step.trim()] as const)
      : parent.selectors.map((selector) => [selectorKey(selector), printSelector(selector)] as const);
    outline.rules.push({ selectors: new Map(selectors), declarations });
  }
  for (const node of nodes) {
    if (node.type === 'rule') read(node, outline, new SelectorList(node.selector, parent));
    if (node.type !== 'atrule') continue;
    const name = node.name.toLowerCase();
    const inner = { name, params: node.params, rules: [], atRules: [] };
    outline.atRules.push(read(node, inner, name === 'scope' ? undefined : parent));
  }
  return outline;
}
