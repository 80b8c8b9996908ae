// Rules and declarations, with a browser's recovery from errors. https://drafts.csswg.org/css-syntax/#parsing
import { TokenType } from '@csstools/css-tokenizer';
import { LIMITS, LimitError } from '../input/limits.js';
import type { Declaration, Refusal } from './stylesheet.js';
import type { SyntaxNode } from './syntax-node.js';
import { TokenStream } from './token-stream.js';

/** What a block may hold. Only among declarations does a semicolon end a broken rule. */
export type Content = 'sheet' | 'rules' | 'declarations' | 'scope' | 'style-attribute';

const GROUPS = /^(?:media|supports|container|layer|starting-style)$/;

type Refuse = (refusal: Refusal) => void;

const THROW: Refuse = ({ error }) => {
  throw error;
};

export function parseSyntax(css: string, content: Content, refuse: Refuse = THROW): SyntaxNode[] {
  if (css.length > LIMITS.sheetSize) {
    const excess = 'a stylesheet of more than %d characters';
    refuse({
      text: css,
      error: new LimitError('sheetSize', excess, 'Split it, or import only what the test needs.'),
    });
    return [];
  }
  const stream = new TokenStream(css.replace(/^\ufeff/, ''));
  return readBlock(stream, 0, stream.length, content, refuse);
}

/** Only the outermost block is given `refuse`, as it holds all others. */
function readBlock(
  stream: TokenStream,
  start: number,
  end: number,
  content: Content,
  refuse?: Refuse,
): SyntaxNode[] {
  const isRefused = (from: number, to: number): boolean => {
    if (!refuse || !stream.isTooDeep(from, to)) return false;
    const text = stream.source(from, to + 1);
    const excess = `CSS that is nested more than %d deep, from "${text.slice(0, 40).replace(/\s+/g, ' ')}"`;
    refuse({ text, error: new LimitError('nesting', excess, 'Is a bracket left open?') });
    return true;
  };
  const nodes: SyntaxNode[] = [];
  const holdsDeclarations = content !== 'sheet' && content !== 'rules';
  const isSemicolon = (index: number): boolean => stream.typeAt(index) === TokenType.Semicolon;
  for (let at = start; at < end; at++) {
    const type = stream.typeAt(at);
    if (stream.isBlank(at) || (holdsDeclarations && isSemicolon(at))) continue;
    if (content === 'sheet' && (type === TokenType.CDO || type === TokenType.CDC)) continue;
    const atName = type === TokenType.AtKeyword ? stream.valueAt(at).toLowerCase() : undefined;
    const endsAtSemicolon = holdsDeclarations || atName !== undefined;
    const stop = stream.find(
      at,
      end,
      (index) => stream.typeAt(index) === TokenType.OpenCurly || (endsAtSemicolon && isSemicolon(index)),
    );
    const hasBlock = stop < end && !isSemicolon(stop);
    const valueStart = holdsDeclarations ? valueStartOf(stream, at, stop) : undefined;
    const isCustom = valueStart !== undefined && stream.valueAt(at).startsWith('--');

    if (atName === undefined && (!hasBlock || isCustom || content === 'style-attribute')) {
      const valueEnd = stream.find(stop, end, isSemicolon);
      const declaration =
        valueStart && !isRefused(at, valueEnd) && readDeclaration(stream, at, valueStart, valueEnd);
      if (declaration) nodes.push(declaration);
      at = valueEnd;
      continue;
    }
    const last = hasBlock ? stream.closerOf(stop) : stop;
    if (!stream.hasFlaw(at, stop) && !isRefused(at, last)) {
      const position = stream.positionOf(at);
      const prelude = stream.text(atName === undefined ? at : at + 1, stop);
      const children = hasBlock ? readBlock(stream, stop + 1, last, contentOf(atName, content)) : undefined;
      nodes.push({ atName, prelude, children, position, end: stream.offsetOf(last + 1) });
    }
    at = last;
  }
  return nodes;
}

function contentOf(atName: string | undefined, outer: Content): Content {
  if (atName?.endsWith('keyframes')) return 'rules';
  if (atName === 'scope') return 'scope';
  return GROUPS.test(atName ?? '') && outer !== 'declarations' ? 'rules' : 'declarations';
}

/** The index after `name:`, when the tokens start that way. */
function valueStartOf(stream: TokenStream, start: number, end: number): number | undefined {
  if (stream.typeAt(start) !== TokenType.Ident) return undefined;
  const colon = stream.find(start + 1, end, (index) => !stream.isBlank(index));
  return stream.typeAt(colon) === TokenType.Colon ? colon + 1 : undefined;
}

function readDeclaration(
  stream: TokenStream,
  nameAt: number,
  start: number,
  end: number,
): Declaration | undefined {
  if (stream.hasFlaw(start, end)) return undefined;
  const name = stream.valueAt(nameAt);
  const mark = stream.find(
    start,
    end,
    (index) => stream.typeAt(index) === TokenType.Delim && stream.valueAt(index) === '!',
  );
  const isImportant = mark < end && stream.text(mark + 1, end).toLowerCase() === 'important';
  const isCustom = name.startsWith('--');
  if (isCustom && mark < end && !isImportant) return undefined;
  // A misspelt `!important` stays in the value, so that a failure can show it as the reason for the drop.
  const value = stream.text(start, isImportant ? mark : end);
  return { property: isCustom ? name : name.toLowerCase(), value, isImportant };
}
