import { LIMITS } from '../input/limits.js';
import type { RuleNode, SyntaxNode } from './syntax-node.js';

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
/** The text up to the next brace or semicolon, and that mark. */
const STEP = new RegExp(String.raw`[ \t\n]*(?![ \t\n])((?:[^{};"'\\]|${STRING})*)([{};]|$)`, 'y');
const STRINGS = new RegExp(STRING, 'g');
/** Comments, `<!--`, a URL that is not simple, and odd spaces and line breaks. */
const UNUSUAL =
  // oxlint-disable-next-line no-control-regex -- they are what it looks for
  /\/\*|<!--|-->|url\((?!["']|[\w#./-]*\))|[\0-\x08\v-\x1f\xa0\u1680\u2000-\u205f\u3000\ufeff]/i;
const DECLARATION = /^(-{0,2}[a-z_][\w-]*)[ \t\n]*:([^!]*)(![ \t\n]*important)?$/i;
const AT_RULE = /^@([a-z-][a-z][a-z-]*)(?![\w\u0080-\uffff-])[ \t\n]*([^]*)$/i;
const HOLDS_RULES = /^(?:media|supports|container|layer|starting-style|.*keyframes)$/;
const LONGEST_STEP = 20_000;

interface OpenRule extends Omit<RuleNode, 'end'> {
  readonly children: SyntaxNode[];
  readonly takesDeclarations: boolean;
}

/**
 * Reads a sheet that has no error, comment or escape, as libraries write them. That takes a fraction of the time that the
 * tokenizer needs to load and warm up. Undefined for any other sheet.
 */
export function parsePlain(css: string): SyntaxNode[] | undefined {
  if (css.length > LIMITS.sheetSize / 32 || UNUSUAL.test(css)) return undefined;
  const top: SyntaxNode[] = [];
  const open: OpenRule[] = [];
  let [line, lineStart, nextBreak] = [1, 0, css.indexOf('\n')];
  for (let at = 0; at < css.length; ) {
    STEP.lastIndex = at;
    const step = STEP.exec(css);
    if (!step) return undefined;
    const [written = '', mark = ''] = [step[1], step[2]];
    const text = written.trimEnd();
    if (text.length > LONGEST_STEP || !isBalanced(text)) return undefined;
    at = STEP.lastIndex;
    const parent = open.at(-1);

    if (mark === '{') {
      const offset = at - 1 - written.length;
      for (; nextBreak >= 0 && nextBreak < offset; nextBreak = css.indexOf('\n', lineStart)) {
        line++;
        lineStart = nextBreak + 1;
      }
      const rule = openRule(text, { offset, line, column: offset - lineStart + 1 }, parent);
      if (!rule || open.push(rule) > 20) return undefined;
      continue;
    }
    if (text !== '' || (mark === ';' && !parent?.takesDeclarations)) {
      const [, name, value, important] = (parent?.takesDeclarations && DECLARATION.exec(text)) || [];
      if (name === undefined || value === undefined) return undefined;
      const property = name.startsWith('--') ? name : name.toLowerCase();
      parent?.children.push({ property, value: value.trim(), isImportant: important !== undefined });
    }
    if (mark !== '}') continue;
    if (!parent) return undefined;
    open.pop();
    const { atName, prelude, children, position } = parent;
    (open.at(-1)?.children ?? top).push({ atName, prelude, children, position, end: at });
  }
  return open.length === 0 ? top : undefined;
}

function openRule(
  text: string,
  position: RuleNode['position'],
  parent: OpenRule | undefined,
): OpenRule | undefined {
  if (!text.startsWith('@'))
    return text.startsWith('--')
      ? undefined
      : { atName: undefined, prelude: text, children: [], position, takesDeclarations: true };
  const [, name, prelude = ''] = AT_RULE.exec(text) ?? [];
  const atName = name?.toLowerCase();
  // What an at-rule holds inside a style rule, and inside `@scope`, follows rules of its own.
  if (!atName || atName === 'scope' || parent?.takesDeclarations) return undefined;
  return { atName, prelude, children: [], position, takesDeclarations: !HOLDS_RULES.test(atName) };
}

/** Deep brackets count as unbalanced, as they may be past a limit. */
function isBalanced(text: string): boolean {
  if (!/[()[\]]/.test(text)) return true;
  let brackets = text.replace(STRINGS, '').replace(/[^()[\]]+/g, '');
  for (let depth = 0; brackets !== '' && depth < 20; depth++) brackets = brackets.replace(/\(\)|\[\]/g, '');
  return brackets === '';
}
