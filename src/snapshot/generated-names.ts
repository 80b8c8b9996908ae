import type { TreeElement } from '../engine/tree/element.js';
import type { NameKind } from '../engine/names/libraries/library.js';
import type { LibraryNames, NameRules } from '../engine/names/library-names.js';
import { type StyleSet, stylesIn } from '../engine/rules/style-set.js';
import type { NameOrigin } from '../engine/names/source-names.js';

export type { NameKind };

/** What the user says of names. It outweighs all else. */
export interface NamePatterns {
  readonly generatedNames?: readonly RegExp[];
  readonly writtenNames?: readonly RegExp[];
}

/** Tells the names that a tool made up from those that a person wrote, for one snapshot. */
export class GeneratedNames {
  private readonly classes = new Map<string, NameOrigin>();
  private readonly ids = new Set<string>();
  private readonly met = new Set<TreeElement>();

  constructor(
    private readonly rules: NameRules,
    private readonly patterns: NamePatterns,
  ) {}

  librariesIn(styles: StyleSet): LibraryNames {
    return styles.libraryNames.by(this.rules);
  }

  /** Reads the names that an element and its ancestors give away, which the element's selectors may name. */
  meet(element: TreeElement): void {
    for (let next: TreeElement | undefined = element; next && !this.met.has(next); next = next.parent) {
      const owner = next;
      this.met.add(owner);
      if (owner.classes.length > 1) this.meetClasses(owner.classes, stylesIn(owner.root));
      const id = owner.attribute('id');
      if (id && this.rules.libraries.some((library) => library.madeIdOf?.(owner))) this.ids.add(id);
    }
  }

  meetClasses(classes: readonly string[], styles: StyleSet): void {
    if (classes.length < 2) return;
    for (const [name, origin] of this.librariesIn(styles).readClassList(classes))
      this.classes.set(name, origin);
  }

  /** Undefined for a name that a person wrote. */
  originOf(kind: NameKind, name: string, styles: StyleSet): NameOrigin | undefined {
    if (kind === 'scope' && !mayBeScope(name)) return undefined;
    if (matchesAny(this.patterns.writtenNames, name)) return undefined;
    if (kind === 'scope') return this.librariesIn(styles).originOf(kind, name);
    const origin =
      styles.sourceNames.originOf(name) ??
      (kind === 'class' ? this.classes.get(name) : undefined) ??
      this.librariesIn(styles).originOf(kind, name);
    if (origin || kind === 'name') return origin;
    return (kind === 'id' && this.ids.has(name)) || matchesAny(this.patterns.generatedNames, name)
      ? {}
      : undefined;
  }
}

/** Whether an attribute could be a scope, as `data-v-1a2b3c4d` and `_ngcontent-a-c1` are. */
export function mayBeScope(attribute: string): boolean {
  return attribute.startsWith('data-') || attribute.startsWith('_');
}

function matchesAny(patterns: readonly RegExp[] | undefined, name: string): boolean {
  return patterns !== undefined && patterns.some((pattern) => name.search(pattern) >= 0);
}
