import { type AnyNode, type Program, parse } from 'acorn';
import { lineCount, readText, UnreadableError } from './read-text.js';

export interface Snapshot {
  readonly name: string;
  readonly text: string;
  /** The file's line that holds the name. */
  readonly line: number;
  /** The file's line on which `text` starts. */
  readonly textLine: number;
}

export interface SnapFile {
  /** In bytes of UTF-8 with LF line ends, so that it is the same in every checkout. */
  readonly size: number;
  readonly snapshots: readonly Snapshot[];
}

const REPAIR = 'Restore the file, or delete it and run its tests again.';

export function readSnapFile(path: string): SnapFile {
  const source = readText(path);
  return { size: Buffer.byteLength(source), snapshots: parseSnapshots(source) };
}

/** Reads the `exports[name] = text` statements that Jest, Vitest and Rstest write. Nothing is executed. */
export function parseSnapshots(source: string): Snapshot[] {
  const snapshots = new Map<string, Snapshot>();
  let [line, counted] = [1, 0];
  // Lines are counted here, as acorn also ends one at U+2028, which editors do not.
  const lineAt = (offset: number): number => {
    line += lineCount(source.slice(counted, offset)) - 1;
    counted = offset;
    return line;
  };
  for (const statement of parseProgram(source).body) {
    if (statement.type === 'EmptyStatement') continue;
    const start = lineAt(statement.start);
    const entry = entryOf(statement);
    if (!entry) {
      throw new UnreadableError(
        `This is not a snapshot of the form exports[\`name\`] = \`text\`. ${REPAIR}`,
        start,
      );
    }
    // Runners put a text of several lines between two extra line breaks.
    const isPadded = /^\n[^]*\n$/.test(entry.text);
    snapshots.set(entry.name, {
      name: entry.name,
      text: isPadded ? entry.text.slice(1, -1) : entry.text,
      line: start,
      textLine: lineAt(entry.textOffset) + Number(isPadded),
    });
  }
  return [...snapshots.values()];
}

function parseProgram(source: string): Program {
  try {
    return parse(source, { ecmaVersion: 'latest' });
  } catch (error) {
    const conflict = source.search(/^<{7} /m);
    if (conflict >= 0)
      throw new UnreadableError(
        'The file has a merge conflict. Resolve it.',
        lineCount(source.slice(0, conflict)),
      );
    const { message, pos = 0 } = error as Error & { pos?: number };
    throw new UnreadableError(
      `The file is corrupt: ${message.replace(/ \(\d+:\d+\)$/, '')}. ${REPAIR}`,
      lineCount(source.slice(0, pos)),
    );
  }
}

function entryOf(statement: AnyNode): { name: string; text: string; textOffset: number } | undefined {
  const assignment = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  if (assignment?.type !== 'AssignmentExpression' || assignment.operator !== '=') return undefined;
  const { left, right } = assignment;
  if (left.type !== 'MemberExpression' || left.object.type !== 'Identifier' || left.object.name !== 'exports')
    return undefined;
  const [name, text] = [constantOf(left.property), constantOf(right)];
  return name === undefined || text === undefined ? undefined : { name, text, textOffset: right.start };
}

function constantOf(node: AnyNode): string | undefined {
  if (node.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  if (node.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}
