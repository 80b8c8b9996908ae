import type { StyleRoot } from '../engine/tree/element.js';

/** A document or a shadow root, whose rules print together. */
export interface Section {
  /** The tag of its host, or `document`. Empty for the one that the tree itself is in. */
  readonly owner: string;
  /** All the sections of its snapshot, in tree order. */
  readonly all: readonly Section[];
}

/** Returns a function that gives each root its section. The first root that it is given is the tree's own. */
export function sectionFinder(): (root: StyleRoot) => Section {
  const all: Section[] = [];
  const sections = new Map<unknown, Section>();
  return ({ host, node }) => {
    const key = host && node;
    let section = sections.get(key);
    if (!section) {
      section = { owner: all.length === 0 ? '' : (host?.tag ?? 'document'), all };
      all.push(section);
      sections.set(key, section);
    }
    return section;
  };
}

/** Puts a heading above each section but the tree's own. Hosts of one tag that have the same CSS share theirs. */
export function withHeadings(printed: ReadonlyMap<Section, readonly string[]>): (readonly string[])[] {
  const textOf = (section: Section): string | undefined => printed.get(section)?.join('\n');
  return [...printed].flatMap(([section, lines]) => {
    const { owner, all } = section;
    if (!owner) return [lines];
    const kin = all.filter((other) => other.owner === owner);
    const alike = kin.filter((other) => textOf(other) === textOf(section));
    if (alike[0] !== section) return [];
    const places =
      alike.length < kin.length ? ` (${alike.map((other) => kin.indexOf(other) + 1).join(', ')})` : '';
    return [[owner === 'document' ? '/* document */' : `/* #shadow-root of ${owner}${places} */`], lines];
  });
}
