import { type RuleUse, UNREACHED } from '../result.js';

const HIDES_SYNTAX = /\/\*[^]*?\*\/|"[^"\n]*"|'[^'\n]*'|url\([^"'()]*\)|\/\/.*|[#@]\{[^{}]*\}/g;
/** A mixin, a function, a placeholder or a detached ruleset, which makes no rule until it is used. */
const DEFINITION = /^(?:@(?:mixin|function)\b|[%=]|[.#][\w-]+\s*\(|@[\w-]+\s*:)/;

interface Block {
  readonly prelude: string;
  readonly use: RuleUse;
}

/** The rules that a Sass or Less partial spells out, for one that does not compile by itself. */
export function writtenRulesOf(source: string, isIndented: boolean): RuleUse[] {
  const code = source.replace(HIDES_SYNTAX, (text) => text.replace(/./g, /^\/[/*]/.test(text) ? ' ' : '_'));
  const found = new Set<RuleUse>();
  const open: Block[] = [];
  const declare = (): void => {
    if (open.some(({ prelude }) => DEFINITION.test(prelude))) return;
    const owner =
      open.find(({ prelude }) => /^@[\w-]*keyframes/.test(prelude)) ??
      open.findLast(({ prelude }) => !/^@|:$/.test(prelude));
    if (owner) found.add(owner.use);
  };
  let [line, lineStart] = [1, 0];
  const braced = isIndented ? withBraces(code) : code;
  for (const { 1: space = '', 2: text = '', 3: end, index } of braced.matchAll(/(\s*)([^{};]*)([{};]|$)/g)) {
    const advance = (passed: string, from: number): void => {
      line += passed.split('\n').length - 1;
      if (passed.includes('\n')) lineStart = from + passed.lastIndexOf('\n') + 1;
    };
    advance(space, index);
    if (end === '{')
      open.push({ prelude: text.trim(), use: [line, index + space.length - lineStart + 1, UNREACHED] });
    else if (/^(?:@include\b|[^$@])/.test(text)) declare();
    if (end === '}') open.pop();
    advance(text, index + space.length);
  }
  return [...found];
}

/** Turns indented Sass into braces and semicolons. They go at the ends of lines, so that every position stays. */
function withBraces(code: string): string {
  const depths = [0];
  return code.replace(/(\S)([ \t]*\n\s*|\s*$)/g, (whole, last: string, space: string) => {
    const depth = space.length - space.lastIndexOf('\n') - 1;
    if (last === ',') return whole;
    if (depth > (depths.at(-1) ?? 0)) {
      depths.push(depth);
      return `${last}{${space}`;
    }
    const closed = depths.splice(depths.findLastIndex((each) => each <= depth) + 1);
    return `${last};${'}'.repeat(closed.length)}${space}`;
  });
}
