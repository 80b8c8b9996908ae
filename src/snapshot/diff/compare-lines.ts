import diffSequences from '@jest/diff-sequences';

/** A line of one side. Two lines count as the same when their keys are. */
export interface Line {
  readonly text: string;
  readonly key: string;
}

export interface Change {
  readonly mark: ' ' | '-' | '+';
  readonly line: Line;
}

/** Lines that both sides have, and where they start in each. */
interface Common {
  a: number;
  b: number;
  length: number;
}

/** Every line of both sides, marked. An unchanged one has the indentation of the second side. */
export function compareLines(before: readonly Line[], after: readonly Line[]): Change[] {
  const commons: Common[] = [];
  const isCommon = (a: number, b: number): boolean => before[a]?.key === after[b]?.key;
  diffSequences(before.length, after.length, isCommon, (length, a, b) => {
    const last = commons.at(-1);
    if (last && last.a + last.length === a && last.b + last.length === b) last.length += length;
    else commons.push({ a, b, length });
  });
  commons.push({ a: before.length, b: after.length, length: 0 });

  const marked = (mark: Change['mark'], lines: readonly Line[]): Change[] =>
    lines.map((line) => ({ mark, line }));
  let above: Common = { a: 0, b: 0, length: 0 };
  const parts: Change[][] = [];
  for (const below of commons) {
    const [a, b] = [above.a + above.length, above.b + above.length];
    const limits = { up: above.length, down: below.length };
    let shift = 0;
    if (a === below.a) shift = shiftToWholeTags(after, b, below.b, limits);
    else if (b === below.b) shift = shiftToWholeTags(before, a, below.a, limits);
    parts.push(
      marked(' ', after.slice(above.b, b + shift)),
      marked('-', before.slice(a + shift, below.a + shift)),
      marked('+', after.slice(b + shift, below.b + shift)),
    );
    above = { a: below.a + shift, b: below.b + shift, length: below.length - shift };
  }
  return [...parts.flat(), ...marked(' ', after.slice(above.b))];
}

/**
 * An added or removed element often starts or ends like its sibling, so the changed lines may begin inside a tag.
 * Returns how far that range can slide, through equal lines, to cover the whole element.
 */
function shiftToWholeTags(
  lines: readonly Line[],
  start: number,
  end: number,
  { up, down }: { up: number; down: number },
): number {
  const depthOf = ({ text }: Line): number => text.search(/\S|$/);
  const outermost = lines
    .slice(start, end)
    .reduce((least, line) => Math.min(least, depthOf(line)), Number.POSITIVE_INFINITY);
  const opens = (line?: Line): boolean =>
    line !== undefined && depthOf(line) === outermost && /^\s*<[^/]/.test(line.text);
  const isSame = (offset: number): boolean => lines[start + offset]?.key === lines[end + offset]?.key;
  if (start === end || opens(lines[start])) return 0;
  for (let shift = -1; -shift <= up && isSame(shift); shift--) if (opens(lines[start + shift])) return shift;
  for (let shift = 1; shift <= down && isSame(shift - 1); shift++)
    if (opens(lines[start + shift])) return shift;
  return 0;
}
