import type { ChildNode, Comment } from 'postcss';
import { describeFault } from '../../compile/stylesheet-error.js';
import { checkAtRule, checkDeclaration, checkRule } from './check-output.js';
import type { CompiledSheet, Diagnostic } from './compiled-sheet.js';
import { type Claim, parseExpectations } from './parse-expectations.js';

const NOUNS = { rule: 'a rule', atrule: 'an at-rule', decl: 'a declaration', comment: 'a comment' };
/** Comments, and the escapes, strings and URLs in which a comment cannot start. */
const COMMENT = /\\.|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|url\([^"')]*\)|\/\*(.*?)\*\//gis;

/** A report, with a code frame, for each expectation of a file that does not hold. */
export function checkExpectations(file: string, sheet: CompiledSheet): string[] {
  const comments = new Map<number | undefined, Comment>();
  sheet.source.walkComments((comment) => void comments.set(comment.source?.start?.offset, comment));
  const input = sheet.source.source?.input;
  const source = input?.css ?? '';
  // The text is searched, as a comment inside a selector or a value is no node, and must not go unnoticed.
  return [...source.matchAll(COMMENT)].flatMap(({ 1: text = '', index }) =>
    parseExpectations(text).flatMap((expectation) => {
      const target = nodeAfter(comments.get(index));
      const problem = check(expectation, target, sheet);
      if (!problem) return [];
      const { name, label } = expectation;
      const { line, col: column } = input?.fromOffset(target?.source?.start?.offset ?? index) ?? {};
      const title = `@${name}${label === undefined ? '' : `(${label})`}`;
      return describeFault({ file, line, column, source }, `${title} ${problem}`);
    }),
  );
}

function nodeAfter(node: ChildNode | undefined): ChildNode | undefined {
  let next = node?.next();
  while (next?.type === 'comment') next = next.next();
  return next;
}

function check(claim: Claim, target: ChildNode | undefined, sheet: CompiledSheet): string | undefined {
  if (claim.kind === 'malformed') return `is malformed. ${claim.reason}`;
  if (!target) return 'has no target. Put the comment right before a rule, an at-rule or a declaration.';
  if (claim.kind === 'diagnostic') return checkDiagnostic(claim, target, sheet);

  const compiled = sheet.counterparts.get(target);
  const isKept = compiled?.root() === sheet.output;
  if (claim.kind === 'remove')
    return isKept ? `is before ${NOUNS[target.type]} that was not removed.` : undefined;
  if (!compiled || !isKept) return `is before ${NOUNS[target.type]} that the compiler removed.`;

  const offset = claim.kind === 'decl' ? 0 : claim.offset;
  const nodes = offset > 0 ? [compiled, ...addedAfter(compiled, sheet)] : [compiled];
  const node = nodes[offset];
  if (!node) return `asks for added rule ${offset}, but mixins added ${nodes.length - 1} here.`;
  const { kind, body } = claim;
  if (node.type === 'rule' && (kind === 'rule' || kind === 'check')) return checkRule(node, body);
  if (node.type === 'atrule' && (kind === 'atrule' || kind === 'check')) return checkAtRule(node, body);
  if (node.type === 'decl' && kind === 'decl') return checkDeclaration(node, body);
  return `speaks of ${NOUNS[node.type]}. Use @${node.type} for it.`;
}

/** The nodes that follow one in the output, up to the next that the source has. */
function addedAfter(node: ChildNode, { counterparts }: CompiledSheet): ChildNode[] {
  const written = new Set(counterparts.values());
  const added: ChildNode[] = [];
  for (let next = nodeAfter(node); next && !written.has(next); next = nodeAfter(next)) added.push(next);
  return added;
}

function checkDiagnostic(
  claim: Claim & { kind: 'diagnostic' },
  target: ChildNode,
  { reports }: CompiledSheet,
): string | undefined {
  const isHere = ({ offset }: (typeof reports)[number]): boolean => offset === target.source?.start?.offset;
  const print = ({ phase, severity, word, message }: typeof claim | Diagnostic): string =>
    `@${phase}-${severity.replace('warning', 'warn')} ${word === undefined ? '' : `word(${word}) `}${message}`
      .replace(/\s+/g, ' ')
      .trim();
  // The lines after a message's first hold details, such as the paths that were tried.
  const matching = reports.filter(({ diagnostic }) =>
    [diagnostic.message, diagnostic.message.replace(/\n.*/s, '')].some(
      (message) =>
        print({ ...diagnostic, message, word: claim.word === undefined ? undefined : diagnostic.word }) ===
        print(claim),
    ),
  );
  if (matching.some(isHere)) return undefined;
  const received = [
    ...reports.filter(isHere).map(({ diagnostic }) => print(diagnostic)),
    ...matching.map(
      ({ diagnostic: { line } }) => `the same, but ${line ? `on line ${line}` : 'in another file'}`,
    ),
  ];
  return `was not reported here.\n  Expected: ${print(claim)}\n  Received: ${received.join('\n            ') || 'nothing'}`;
}
