import type { Cursor } from './cursor.js';
import type { Printed, PrintedCollection, PrintedElement, PrintedEntry } from './printed.js';

// A component's name may hold brackets of its own, as `List<T>` does.
const OPENING_TAG = /<((?:[^\n<>]|<[^\n<>]*(?:<[^\n<>]*>[^\n<>]*)*>)+?)(?:( (?:… )?\/>)|(>)?(?=\n))/y;
const ATTRIBUTE_NAME = /([^\s=]+)=/y;
const COLLECTION = /(?:[A-Za-z_$][\w$.]* |\[MockFunction[^\n\]]*\] )?([[{])(?:([\]}])|(?=\n))/y;
const KEY = /"([^\n]*?)"(?:: | => )|(Symbol\([^\n]*?\)): |([^\n"<]*?) => /y;
const NESTED_CSS = /([.@][^\n]*[{,;]\n[^]*?\})\n\n *(?=<)/y;
const NEXT_TAG = /\n *(?:<|#shadow-root\n)/g;
const END = /$/g;
const patterns = new Map<string, RegExp>();

function patternOf(source: string): RegExp {
  if (!patterns.has(source)) patterns.set(source, new RegExp(source, 'g'));
  return patterns.get(source) as RegExp;
}

/**
 * Reads what pretty-format prints. Snapshots escape neither quotes nor line breaks, so a string ends at the first quote
 * after which the surrounding structure goes on, at the right indentation.
 */
export class ValueReader {
  /** CSS that a serializer printed before an element inside a list or an object. */
  readonly nestedCss: string[] = [];

  constructor(
    private readonly cursor: Cursor,
    private readonly step: string,
  ) {}

  readAll(): Printed {
    const value = this.value('', END);
    return this.cursor.isAtEnd ? value : this.cursor.fail();
  }

  /** `follower` matches what comes after the value. */
  private value(indent: string, follower: RegExp): Printed {
    const { cursor } = this;
    if (cursor.skip('"')) {
      const text = cursor.takeUntil(patternOf(`"(?:${follower.source})`));
      cursor.expect('"');
      return { kind: 'string', text };
    }
    const css = indent ? cursor.take(NESTED_CSS)?.[1] : undefined;
    if (css) this.nestedCss.push(css);
    if (cursor.sees('<')) return this.element(indent);
    const [, opener, closer] = cursor.take(COLLECTION) ?? [];
    if (opener) return this.collection(indent, opener === '[' ? 'list' : 'object', closer !== undefined);
    const text = cursor.takeUntil(follower);
    return indent || !text.includes('\n') ? { kind: 'atom', text } : cursor.fail();
  }

  private collection(indent: string, kind: PrintedCollection['kind'], isEmpty: boolean): PrintedCollection {
    const { cursor } = this;
    const inner = indent + this.step;
    const closer = `\n${indent}${kind === 'list' ? ']' : '}'}`;
    const follower = patternOf(`,\\n(?:${inner}[^\\s\\]}]|${indent}[\\]}](?:,?\\n| => |$))`);
    const entries: PrintedEntry[] = [];
    while (!isEmpty && !cursor.skip(closer)) {
      cursor.expect(`\n${inner}`);
      const { line } = cursor;
      const key = kind === 'object' ? cursor.take(KEY) : undefined;
      entries.push({
        name: key?.[1] ?? key?.[2] ?? key?.[3] ?? '',
        value: this.value(inner, follower),
        line,
      });
      // A map's key can be a value of many lines.
      if (cursor.skip(' => ')) entries.push({ name: '', value: this.value(inner, follower), line });
      cursor.expect(',');
    }
    return { kind, entries };
  }

  private element(indent: string): PrintedElement {
    const { cursor } = this;
    const { line } = cursor;
    const [, name = '', selfClosed, opened] = cursor.take(OPENING_TAG) ?? cursor.fail();
    const attributes: PrintedEntry[] = [];
    let hasChildren = opened !== undefined;
    while (!selfClosed && !hasChildren && !cursor.skip(`\n${indent}/>`)) {
      hasChildren = cursor.skip(`\n${indent}>`);
      if (!hasChildren) attributes.push(this.attribute(indent));
    }
    const children = hasChildren ? this.children(indent + this.step) : [];
    if (hasChildren) cursor.expect(`\n${indent}</${name}>`);
    return { kind: 'element', name, line, attributes, children };
  }

  private attribute(outer: string): PrintedEntry {
    const { cursor } = this;
    const indent = outer + this.step;
    cursor.expect(`\n${indent}`);
    const { line } = cursor;
    const [, name = ''] = cursor.take(ATTRIBUTE_NAME) ?? cursor.fail();
    const next = `\\n(?:${indent}[^\\s=]+=["{]|${outer}(?:>\\n|/>))`;
    if (!cursor.skip('{')) return { name, line, value: this.value(indent, patternOf(next)) };
    const closer = cursor.skip(`\n${indent}${this.step}`) ? `\n${indent}}` : '}';
    const value = this.value(indent + this.step, patternOf(`${closer.replace('}', '\\}')}${next}`));
    cursor.expect(closer);
    return { name, line, value };
  }

  /** Text has its `<` escaped, so a line that starts with one is a tag. */
  private children(indent: string): PrintedElement['children'] {
    const { cursor } = this;
    const children: (PrintedElement | string)[] = [];
    while (cursor.sees(`\n${indent}`) && !cursor.sees(`\n${indent}</`)) {
      cursor.expect(`\n${indent}`);
      if (cursor.take(/<!--[^>]*-->/y)) continue;
      const { line } = cursor;
      if (cursor.sees('<')) children.push(this.element(indent));
      else if (cursor.take(/#shadow-root(?=\n)/y)) {
        const inside = this.children(indent + this.step);
        children.push({ kind: 'element', name: '#shadow-root', line, attributes: [], children: inside });
      } else {
        const text = cursor.takeUntil(NEXT_TAG);
        children.push(text.includes('<') ? cursor.fail() : joinTexts(text, indent));
      }
    }
    return children;
  }
}

/** Each text node starts a line at the children's indentation. Its own line breaks get none. */
function joinTexts(printed: string, indent: string): string {
  const nodes = printed.split(`\n${indent}`);
  return nodes
    .map((text, index) => (text === '' && index < nodes.length - 1 ? '\n' : text))
    .join('')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>');
}
