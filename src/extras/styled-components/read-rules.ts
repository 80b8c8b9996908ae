// The engine's parser drops and respells what a browser would. Snapshots of jest-styled-components hold it all as
// written, so this file reads the same tokens in its own way.
import { TokenType } from '@csstools/css-tokenizer';
import { TokenStream } from '../../engine/css/token-stream.js';
import { ruleTexts } from './main-sheet.js';
import { settings } from './settings.js';

export interface StyleRule {
  readonly kind: 'rule';
  readonly selectors: readonly string[];
  readonly children: readonly CssNode[];
}

export interface AtRule {
  readonly kind: 'at-rule';
  readonly name: string;
  readonly prelude: string;
  /** Absent on a statement, such as `@import`. */
  readonly children?: readonly CssNode[];
}

export type CssNode =
  | StyleRule
  | AtRule
  | { readonly kind: 'declaration'; readonly property: string; readonly value: string }
  | { readonly kind: 'comment'; readonly text: string };

interface Parsed {
  readonly nodes: readonly CssNode[];
  /** Version 5 writes a stray `}` for at-rules that it does not know, and nothing after one is read. */
  readonly endsSheet: boolean;
}

const cache = new Map<string, Parsed>();

/** The top-level rules of the styled-components sheet. */
export function readRules(): CssNode[] {
  if (!settings.cachesCss) cache.clear();
  const rules: CssNode[] = [];
  for (const text of ruleTexts()) {
    const parsed = cache.get(text) ?? parse(text.replaceAll('\n', ' '));
    cache.set(text, parsed);
    rules.push(...parsed.nodes);
    if (parsed.endsSheet) break;
  }
  return rules;
}

function parse(css: string): Parsed {
  const stream = new TokenStream(css);
  const findAny = (start: number, end: number, ...types: TokenType[]): number =>
    stream.find(start, end, (index) => types.includes(stream.typeAt(index) as TokenType));

  function written(start: number, end: number): string {
    let text = '';
    for (let index = start; index < end; index++) text += stream.rawAt(index);
    return text.trim();
  }

  // A comment goes even from inside a string or a URL.
  const uncommented = (start: number, end: number): string =>
    written(start, end)
      .replace(/\/\*.*?\*\//g, '')
      .trim();

  function readSelectors(start: number, end: number): string[] {
    const comma = findAny(start, end, TokenType.Comma);
    return [uncommented(start, comma), ...(comma < end ? readSelectors(comma + 1, end) : [])];
  }

  function readDeclaration(start: number, end: number): CssNode {
    const colon = findAny(start, end, TokenType.Colon);
    if (colon === end) throw unparsable(css, written(start, end));
    return { kind: 'declaration', property: uncommented(start, colon), value: uncommented(colon + 1, end) };
  }

  function readBlock(start: number, end: number): CssNode[] {
    const nodes: CssNode[] = [];
    for (let at = start; at < end; at++) {
      const type = stream.typeAt(at);
      if (type === TokenType.Comment) nodes.push({ kind: 'comment', text: stream.rawAt(at) });
      if (stream.isBlank(at) || type === TokenType.Semicolon) continue;
      const stop = findAny(at, end, TokenType.OpenCurly, TokenType.Semicolon);
      const hasBlock = stop < end && stream.typeAt(stop) === TokenType.OpenCurly;
      const children = hasBlock ? readBlock(stop + 1, stream.closerOf(stop)) : undefined;
      if (type === TokenType.AtKeyword) {
        nodes.push({ kind: 'at-rule', name: stream.valueAt(at), prelude: written(at + 1, stop), children });
      } else if (children) {
        nodes.push({ kind: 'rule', selectors: readSelectors(at, stop), children });
      } else {
        nodes.push(readDeclaration(at, stop));
      }
      at = hasBlock ? stream.closerOf(stop) : stop;
    }
    return nodes;
  }

  const end = findAny(0, stream.length, TokenType.CloseCurly);
  return { nodes: readBlock(0, end), endsSheet: end < stream.length };
}

function unparsable(rule: string, fragment: string): Error {
  return new Error(
    `stylesnap/styled-components: Failed to parse component CSS.\n\n"${fragment}" is no declaration, in:\n\n` +
      `  ${rule}\n\nLook in the component's template for an interpolation that does not return CSS.`,
  );
}
