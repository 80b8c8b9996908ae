import { createHash } from 'node:crypto';
import { format, type NewPlugin, plugins } from 'pretty-format';
import { checkKeys } from '../../engine/input/check-keys.js';

/** What a piece of markup was rendered from. */
export interface MarkupKey {
  /** The component's name. */
  name: string;
  props?: unknown;
  /** Anything else that the markup depends on, such as the contents of a store. */
  state?: unknown;
}

export interface DescribedKey {
  readonly name: string;
  /** The props and the state on one line, with their keys sorted. */
  readonly inputs: string;
  /** The start of the file's name, which is the same for all entries of a component. */
  readonly prefix: string;
  readonly fileName: string;
}

const LONGEST_PREFIX = 60;

export function describeKey(key: MarkupKey, owner: string): DescribedKey {
  checkKeys(key, ['name', 'props', 'state'], owner, 'key field');
  const { name, props, state } = key;
  if (typeof name !== 'string' || name === '')
    throw new TypeError(`${owner} needs the component's name, as a string.`);
  const inputs = `props ${spell(props ?? {})} and state ${spell(state ?? {})}`;
  const hash = createHash('sha256')
    .update(JSON.stringify([name, inputs]))
    .digest('hex')
    .slice(0, 20);
  // The name is only there to be read. With no dot or slash, it cannot lead out of the folder.
  const prefix = `${name.replace(/[^\w-]/g, '_').slice(0, LONGEST_PREFIX)}-`;
  return { name, inputs, prefix, fileName: `${prefix}${hash}.json` };
}

/** `URLSearchParams`, `Headers` and `FormData` have no fields to print, and would otherwise all look alike. */
const ENTRIES: NewPlugin = {
  test: (value) =>
    /^\[object (?:URLSearchParams|Headers|FormData)\]$/.test(Object.prototype.toString.call(value)),
  serialize: (value: Iterable<unknown>) => spell([...value]),
};

/** All functions print alike, as a server test and a client test never share one. */
function spell(value: unknown): string {
  return format(value, {
    min: true,
    escapeString: true,
    printFunctionName: false,
    plugins: [plugins.ReactElement, plugins.Immutable, ENTRIES],
  });
}
