import { type Contents, DATA_GLOBAL, type Detail, type Listing, partFile } from '../data.js';
import { element } from './element.js';
import type { State } from './state.js';

export interface Item extends Listing {
  readonly path: string;
}

export interface Matches {
  readonly items: readonly Item[];
  /** No name matched, so the snapshots' text was searched. */
  readonly isInText: boolean;
}

const data = Reflect.get(globalThis, DATA_GLOBAL) as { contents: Contents; parts: (Detail[] | undefined)[] };
const loading = new Map<number, Promise<void>>();

export const contents: Contents = data.contents;
export const allItems: readonly Item[] = contents.files.flatMap(({ path, snapshots }) =>
  snapshots.map((listing) => ({ ...listing, path })),
);

function loadPart(part: number): Promise<void> {
  const started =
    loading.get(part) ??
    new Promise<void>((resolve) => {
      const script = element('script', { src: partFile(part) });
      // A missing file shows as a missing detail.
      for (const event of ['load', 'error']) script.addEventListener(event, () => resolve());
      document.head.append(script);
    });
  loading.set(part, started);
  return started;
}

export async function loadDetails(items: readonly Item[]): Promise<void> {
  await Promise.all([...new Set(items.map(({ at }) => at[0]))].map(loadPart));
}

export function detailOf({ at: [part, index] }: Item): Detail | undefined {
  return data.parts[part]?.[index];
}

export async function findMatches({ search, filter }: State): Promise<Matches> {
  const pool = filter === 'failures' ? allItems.filter(({ status }) => status) : allItems;
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const named = pool.filter(({ path, name }) => {
    const text = `${path} ${name}`.toLowerCase();
    return words.every((word) => text.includes(word));
  });
  if (named.length > 0 || words.length === 0) return { items: named, isInText: false };
  await loadDetails(pool);
  const phrase = search.trim().toLowerCase();
  const holdsPhrase = ({ sides, diff = [] }: Detail): boolean =>
    [...sides.map(({ text }) => text), ...diff.map(([, text]) => text)].some((text) =>
      text.toLowerCase().includes(phrase),
    );
  return { items: pool.filter((item) => holdsPhrase(detailOf(item) ?? { sides: [] })), isInText: true };
}

/** `src/__snapshots__/Button.test.js.snap` is `Button`, in `src`. */
export function labelOf(path: string): { readonly name: string; readonly folder: string } {
  const parts = path.split('/').filter((part) => part !== '__snapshots__');
  const file = parts.pop() ?? '';
  return {
    name: file.replace(/(?<=.)(?:\.(?:test|spec))?(?:\.[cm]?[jt]sx?)?(?:\.snap)?$/, ''),
    folder: parts.join('/'),
  };
}
