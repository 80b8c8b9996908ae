import type { TreeNode } from './element.js';
import { componentName } from './react.js';

const TYPE = '__EMOTION_TYPE_PLEASE_DO_NOT_USE__';
const LABEL = '__EMOTION_LABEL_PLEASE_DO_NOT_USE__';
// Labels, source maps, and the marks around keyframes that stand in a string.
const NOISE = /label:\s*[^\s;{]+\s*(?:;|$)|\/\*# sourceMappingURL=[^*]*\*\//g;
const INLINE_KEYFRAMES = /_EMO_([^_]+?)_([^]*?)_EMO_/g;

/** What Emotion's `css` and `keyframes` return. */
interface Serialized {
  readonly name: string;
  readonly styles: string;
  /** The keyframes that it uses. */
  readonly next?: Serialized;
}

function isSerialized(value: unknown): value is Serialized {
  if (typeof value !== 'object' || value === null) return false;
  const { name, styles } = value as Partial<Serialized>;
  return typeof name === 'string' && typeof styles === 'string';
}

/** An element with Emotion's `css` prop as it was written: its own type, and its styles as text. */
export function withoutEmotionInternals(
  name: string,
  props: TreeNode['props'],
): Pick<TreeNode, 'name' | 'props'> | undefined {
  if (!(TYPE in props) && !isSerialized(props.css)) return undefined;
  const { [TYPE]: type, [LABEL]: _label, ...own } = props;
  return { name: type ? componentName(type) : name, props: { ...own, css: readable(own.css, new Set()) } };
}

function readable(css: unknown, open: ReadonlySet<unknown>): unknown {
  if (isSerialized(css)) return textOf(css);
  if (typeof css === 'string' && css.includes('_EMO_')) return textOf({ name: '', styles: css });
  if (typeof css !== 'object' || css === null || '$$typeof' in css || open.has(css)) return css;
  const read = (item: unknown): unknown => readable(item, new Set([...open, css]));
  if (Array.isArray(css)) return css.map(read);
  return Object.fromEntries(Object.entries(css).map(([key, value]) => [key, read(value)]));
}

function textOf({ styles, next }: Serialized): string {
  const keyframes: string[] = [];
  const own = styles.replace(INLINE_KEYFRAMES, (_, name: string, rule: string) => {
    keyframes.push(rule);
    return name;
  });
  for (let used = next; used; used = used.next) keyframes.push(used.styles);
  const text = [own, ...keyframes].join(' ').replace(NOISE, '');
  const names = [...new Set(text.match(/(?<=@keyframes )animation-[\w-]+/g))];
  return text
    .replace(/animation-[\w-]+/g, (name) => (names.includes(name) ? `k${names.indexOf(name)}` : name))
    .replace(/("[^"]*"|'[^']*')|\s+/g, (_, quoted?: string) => quoted ?? ' ')
    .replace(/;(?: ?;)+/g, ';')
    .trim();
}
