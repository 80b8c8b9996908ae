import { winnerOf } from '../engine/cascade/candidate.js';
import type { Cascade } from '../engine/cascade/cascade.js';
import { subjectOf } from '../engine/cascade/subject.js';
import { oncePer } from '../engine/css/once-per.js';
import { isPseudo, type Selector } from '../engine/css/selector.js';
import type { StyleRule } from '../engine/css/stylesheet.js';
import { QUERIED_LONGHANDS } from '../engine/css/queried-properties.js';
import { type StyleSet, stylesIn } from '../engine/rules/style-set.js';
import type { TreeElement } from '../engine/tree/element.js';

const PLAIN = /^(?:(?!inherit|initial|unset|revert)[a-z-]+|[01]|0?\.0*[1-9]\d*)$/;
const INHERITED = /^(?:visibility|pointer-events)$/;
const MOST_SHARED = 5000;

/** Values shared by elements with the same tag, classes and id. They last until the sheets or the device change. */
const shared = new WeakMap<
  StyleSet,
  { sheets: number; device: unknown; values: Map<string, string | undefined> }
>();

/** What author styles give to the `QUERIED_LONGHANDS` of an element, directly or by inheritance. */
export class AuthorValues {
  private readonly inherited = new Map<string, Map<TreeElement, string | undefined>>();

  constructor(readonly cascade: Cascade) {}

  /** Undefined where no author style gives a value. */
  valueOf(
    element: TreeElement,
    name: string,
    own: string | undefined = this.plainValueOf(element, name),
  ): string | undefined {
    if (own === undefined) return this.resolve(element, name);
    const { parent } = element;
    if (own !== '' || !parent || !INHERITED.test(name)) return own || undefined;
    const known = this.inherited.get(name) ?? new Map<TreeElement, string | undefined>();
    if (!known.has(parent)) this.inherited.set(name, known.set(parent, this.valueOf(parent, name)));
    return known.get(parent);
  }

  /**
   * A shortcut for where the winning declaration says an element's own value outright. '' means that it has none, and
   * undefined that it takes more, such as a variable. Elements with the same tag and names mostly share one answer.
   */
  plainValueOf(element: TreeElement, name: string): string | undefined {
    const { root, pseudo, shadowRoot, parent } = element;
    if (!QUERIED_LONGHANDS.includes(name) || pseudo || root.host || shadowRoot || parent?.shadowRoot)
      return undefined;
    const styles = stylesIn(root);
    if (styles.animatedProperties.has(name) && this.cascade.candidates(element, 'animation-name').length > 0)
      return undefined;
    const inline = element.attribute('style')?.toLowerCase();
    if (inline && (inline.includes(name) || /all|\\/.test(inline))) return this.winningValue(element, name);
    const index = styles.index.narrowedTo(name);
    if (!index) return '';
    const subject = subjectOf(element, this.cascade.tree);
    const rules = index.candidates(subject, true);
    if (rules.size === 0) return '';
    for (const { rule, sheet } of rules)
      if (!isLocal(rule) || sheet.stylesheet.namespaces) return this.winningValue(element, name);

    const values = this.sharedIn(styles);
    const key = `${name} ${subject.tag} ${subject.names.join(' ')}`;
    if (!values.has(key)) values.set(key, this.winningValue(element, name));
    return values.get(key);
  }

  private winningValue(element: TreeElement, name: string): string | undefined {
    const written = winnerOf(this.cascade.candidates(element, name))?.declaration.value ?? '';
    return written === '' || PLAIN.test(written) ? written : undefined;
  }

  private sharedIn(styles: StyleSet): Map<string, string | undefined> {
    const { device } = this.cascade.environment;
    let known = shared.get(styles);
    if (
      known?.sheets !== styles.sheets.length ||
      known.device !== device ||
      known.values.size > MOST_SHARED
    ) {
      known = { sheets: styles.sheets.length, device, values: new Map() };
      shared.set(styles, known);
    }
    return known.values;
  }

  private resolve(element: TreeElement, name: string): string | undefined {
    const { value, from } = this.cascade.computed.compute(element, name);
    if (!from || value === undefined) return undefined;
    if (name !== 'opacity') return value.toLowerCase();
    if (!/^[\d.]+$/.test(value)) return this.cascade.absolute.valueOf(element, name);
    // jest-dom knows a transparent element by the text `0` alone.
    return Number(value) === 0 ? '0' : value;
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
