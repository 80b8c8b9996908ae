import { winnerOf } from '../engine/cascade/candidate.js';
import type { Cascade } from '../engine/cascade/cascade.js';
import { subjectOf } from '../engine/cascade/subject.js';
import { oncePer } from '../engine/css/once-per.js';
import { QUERIED_LONGHANDS } from '../engine/css/queried-properties.js';
import { isPseudo, type Selector } from '../engine/css/selector.js';
import type { StyleRule } from '../engine/css/stylesheet.js';
import { type StyleSet, stylesIn } from '../engine/rules/style-set.js';
import type { TreeElement } from '../engine/tree/element.js';

const PLAIN = /^(?:(?!inherit|initial|unset|revert)[a-z-]+|[01]|0?\.0*[1-9]\d*)$/;
const MOST_PATHS = 5000;
/** Stands for a value that elements cannot share, as a rule such as `td:first-child` may give it. */
const UNSHARED = Symbol('unshared');

/** All the elements with the same tags, classes and ids from the root down, such as the cells of a table. */
interface Path {
  readonly children: Map<string, Path>;
  readonly values: Map<string, string | undefined | typeof UNSHARED>;
}

/** What elements have in common. It lasts until the sheets or the device change. */
interface Shared {
  readonly styles: StyleSet;
  readonly sheets: number;
  readonly device: unknown;
  readonly top: Path;
  paths: number;
  /** By property, tag, classes and id, for elements whose rules go by nothing else. */
  readonly values: Map<string, string | undefined>;
}

interface Reading {
  readonly shared: Shared;
  readonly path: Path;
  /** The `style` attribute, in lower case. */
  readonly inline: string | undefined;
}

const sharedBySheets = new WeakMap<StyleSet, Shared>();
const newPath = (): Path => ({ children: new Map(), values: new Map() });

/** A shortcut for the `QUERIED_LONGHANDS`, where the winning declaration says an element's own value outright. */
export class PlainValues {
  private readonly readingOf = oncePer((element: TreeElement): Reading => this.read(element));

  constructor(private readonly cascade: Cascade) {}

  /** '' means that the element has no value of its own, and undefined that it takes more, such as a variable. */
  valueOf(element: TreeElement, name: string): string | undefined {
    const { root, pseudo, shadowRoot, parent } = element;
    if (!QUERIED_LONGHANDS.includes(name) || pseudo || root.host || shadowRoot || parent?.shadowRoot)
      return undefined;
    const { shared, path, inline } = this.readingOf(element);
    if (
      shared.styles.animatedProperties.has(name) &&
      this.cascade.candidates(element, 'animation-name').length > 0
    )
      return undefined;
    if (inline && (inline.includes(name) || /all|\\/.test(inline))) return this.winningValue(element, name);
    if (!path.values.has(name)) path.values.set(name, this.sharedValue(element, name, shared));
    const value = path.values.get(name);
    return value === UNSHARED ? this.winningValue(element, name) : value;
  }

  private read(element: TreeElement): Reading {
    const above = element.parent && this.readingOf(element.parent);
    const shared = above?.shared ?? this.sharedIn(stylesIn(element.root));
    const { children } = above?.path ?? shared.top;
    const key = `${element.tag}\0${element.attribute('class') ?? ''}\0${element.attribute('id') ?? ''}`;
    let path = children.get(key);
    if (!path) {
      children.set(key, (path = newPath()));
      shared.paths++;
    }
    return { shared, path, inline: element.attribute('style')?.toLowerCase() };
  }

  private sharedValue(
    element: TreeElement,
    name: string,
    { styles, values }: Shared,
  ): string | undefined | typeof UNSHARED {
    const index = styles.index.narrowedTo(name);
    if (!index) return '';
    const subject = subjectOf(element, this.cascade.tree);
    const rules = index.candidates(subject, true);
    if (rules.size === 0) return '';
    for (const { rule, sheet } of rules) if (!isLocal(rule) || sheet.stylesheet.namespaces) return UNSHARED;
    const key = `${name} ${subject.tag} ${subject.names.join(' ')}`;
    if (!values.has(key)) values.set(key, this.winningValue(element, name));
    return values.get(key);
  }

  private winningValue(element: TreeElement, name: string): string | undefined {
    const written = winnerOf(this.cascade.candidates(element, name))?.declaration.value ?? '';
    return written === '' || PLAIN.test(written) ? written : undefined;
  }

  private sharedIn(styles: StyleSet): Shared {
    const { device } = this.cascade.environment;
    let shared = sharedBySheets.get(styles);
    if (shared?.sheets !== styles.sheets.length || shared.device !== device || shared.paths > MOST_PATHS) {
      shared = { styles, sheets: styles.sheets.length, device, top: newPath(), paths: 0, values: new Map() };
      sharedBySheets.set(styles, shared);
    }
    return shared;
  }
}

/** Whether a rule goes by nothing but an element's own tag, classes and id. */
const isLocal = oncePer(
  ({ blocks, selectorList }: StyleRule) =>
    blocks.every(({ kind }) => kind !== 'container' && kind !== 'scope') &&
    selectorList.selectors.every(namesAlone),
);

function namesAlone([compound, more]: Selector): boolean {
  return (
    !more &&
    Boolean(
      compound?.simples.every((simple) =>
        isPseudo(simple)
          ? /^(?:is|where|not)$/.test(simple.name) && simple.selectors?.every(namesAlone)
          : simple.kind !== 'attribute',
      ),
    )
  );
}
