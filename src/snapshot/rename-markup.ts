import { classesInText } from '../engine/names/libraries/library.js';
import type { Attributes } from '../engine/sheets/sheet.js';
import { type StyleSet, stylesIn } from '../engine/rules/style-set.js';
import { splitClasses, type TreeElement } from '../engine/tree/element.js';
import { withoutKeptNames } from '../engine/tree/kept-names.js';
import { commentOf } from '../engine/tree/markup.js';
import { newProps } from '../engine/tree/new-props.js';
import { TEST_JSON } from '../engine/tree/react.js';
import { nodesIn, SnapshotNode } from './capture.js';
import { mapItems } from './containers.js';
import type { Placeholders } from './placeholders.js';
import { renameIds, renameStyle } from './rename-attributes.js';
import { type Renaming, renameAttributeName, renameIdsWithin } from './rename-value.js';

const HOLDS_CLASSES = /class(?:es|names?)?$/i;
// Lit marks its bindings with a number that is random in each run.
const LIT_MARKER = /^\?lit\$\d+\$$/;

/** A node of react-test-renderer's JSON, which every runner prints as it prints the DOM. */
export class RenamedNode {
  readonly $$typeof: symbol = TEST_JSON;

  constructor(
    readonly type: string,
    readonly props: Readonly<Record<string, unknown>>,
    readonly children: readonly unknown[],
  ) {}
}

/** Turns a captured value into one for the runner to print. */
export class MarkupRenamer {
  /** Whether anything differs from the user's tree. */
  hasChanged: boolean = false;
  private readonly copies = new Map<unknown, unknown>();
  private readonly classLists = new Map<string, { styles: StyleSet; renamed: string | undefined }>();

  constructor(
    private readonly placeholders: Placeholders,
    /** Whether a printed rule names a class. Any other marker is left out. */
    private readonly isStyled: (name: string) => boolean,
  ) {}

  rename(value: unknown): unknown {
    if (value instanceof SnapshotNode) return this.renameNode(value, undefined);
    return mapItems(value, (item) => this.rename(item), this.copies);
  }

  private renameNode(node: SnapshotNode, outer: StyleSet | undefined): unknown {
    const { placeholders } = this;
    // A component in Enzyme's tree is no element, but its props hold the classes of one.
    const element = node.element ?? (outer ? undefined : firstElementIn(node));
    if (element) placeholders.names.meet(element);
    const styles = element ? stylesIn(element.root) : outer;
    this.hasChanged ||= Boolean(node.trimming.isRewritten);
    const props = this.renameProps(node, styles && { placeholders, styles });
    // Whoever takes a snapshot of the head itself wants to see its styles.
    const keepsSheets = node.type === 'head' && !outer;
    const children: unknown[] = [];
    for (const child of node.children) {
      if (!(child instanceof SnapshotNode))
        children.push(
          typeof child === 'string' ? this.renameText(child, node, styles) : this.renameLeaf(child),
        );
      else if (child.type === 'style' && styles && this.isGeneratedSheet(child, styles, keepsSheets))
        this.hasChanged = true;
      else children.push(this.renameNode(child, styles));
    }
    return new RenamedNode(node.type, props, children);
  }

  /** Such a `<style>` holds hashes, and often the rules of earlier tests. What reaches the tree is printed above. */
  private isGeneratedSheet({ props, children }: SnapshotNode, styles: StyleSet, isWanted: boolean): boolean {
    if ('data-stylesnap' in props) return true;
    if (isWanted) return false;
    const css = children.filter((child) => typeof child === 'string').join('');
    const scopes = Array.from(css.matchAll(/\[([\w-]+)\]/g), ([, name = '']) => name);
    return (
      this.placeholders.names.librariesIn(styles).libraryOfTag(props as Attributes) !== undefined ||
      classesInText(css).some((name) => this.placeholders.originOf('class', name, styles)) ||
      scopes.some((name) => this.placeholders.originOf('scope', name, styles))
    );
  }

  /** Text is never renamed, but the CSS of a `<style>` that stays may name an id. */
  private renameText(text: string, { type }: SnapshotNode, styles: StyleSet | undefined): string {
    const { placeholders } = this;
    if (type !== 'style' || !styles || !placeholders.format.renamesIdsInCss) return text;
    const renameIn = (part: string): string => renameIdsWithin(part, { placeholders, styles });
    // In a selector, the colons of an id are escaped.
    const renamed = renameIn(text).replace(/\\:(\w+)\\:/g, (escaped, name: string) => {
      const id = renameIn(`:${name}:`);
      return id.startsWith(':') ? escaped : id;
    });
    this.hasChanged ||= renamed !== text;
    return renamed;
  }

  private renameLeaf(leaf: unknown): unknown {
    const { nodeType, data = '' } = (leaf ?? {}) as Partial<Comment>;
    if (nodeType !== 8 || !LIT_MARKER.test(data)) return leaf;
    this.hasChanged = true;
    return commentOf('?lit');
  }

  private renameProps({ props }: SnapshotNode, renaming: Renaming | undefined): Record<string, unknown> {
    const keys = Object.keys(props);
    // Most elements have nothing but a class.
    if (keys.length === 1 && renaming && typeof props.class === 'string') {
      const renamed = this.renameClasses(props.class, renaming);
      this.hasChanged ||= renamed !== props.class;
      return { class: renamed };
    }
    // Scopes are numbered in the order that they were set, as sorting would follow their hashes.
    const names = keys.map((key) => ({
      key,
      name: renaming ? renameAttributeName(key, renaming) : key,
    }));
    // The element's own classes are numbered before those in its other props.
    if (names.length > 1)
      names.sort(
        (a, b) => Number(isClassProp(b.name)) - Number(isClassProp(a.name)) || (a.name < b.name ? -1 : 1),
      );
    const renamedProps = newProps<unknown>();
    for (const { key, name } of names) {
      if (this.placeholders.format.omittedAttributes.has(key)) {
        this.hasChanged = true;
        continue;
      }
      const prop = props[key];
      const holdsNodes = typeof prop === 'object' && nodesIn(prop).length > 0;
      const renamed = holdsNodes ? this.rename(prop) : renaming ? this.renameProp(key, prop, renaming) : prop;
      this.hasChanged ||= !holdsNodes && (name !== key || !Object.is(renamed, prop));
      renamedProps[name] = renamed;
    }
    return renamedProps;
  }

  private renameProp(key: string, prop: unknown, renaming: Renaming): unknown {
    if (key === 'style') return renameStyle(prop, renaming);
    if (isClassProp(key) || HOLDS_CLASSES.test(key)) return this.renameClasses(prop, renaming);
    return typeof prop === 'string' ? renameIds(key, prop, renaming) : prop;
  }

  private renameClasses(prop: unknown, renaming: Renaming): unknown {
    const { styles } = renaming;
    if (typeof prop !== 'string') {
      let isChanged = false;
      const renameItem = (item: unknown): unknown => {
        const renamed = typeof item === 'string' ? (this.renameClasses(item, renaming) ?? '') : item;
        isChanged ||= renamed !== item;
        return renamed;
      };
      const copy = mapItems(prop, renameItem, this.copies);
      return isChanged ? copy : prop;
    }
    const known = this.classLists.get(prop);
    if (known?.styles === styles) return known.renamed;
    const renamed = this.renameClassList(withoutKeptNames(prop), renaming);
    this.classLists.set(prop, { styles, renamed });
    return renamed;
  }

  private renameClassList(text: string, { placeholders, styles }: Renaming): string | undefined {
    const classes = splitClasses(text);
    placeholders.names.meetClasses(classes, styles);
    const renamed: string[] = [];
    for (const name of classes) {
      if (placeholders.originOf('class', name, styles)?.isMarker && !this.isStyled(name)) continue;
      const placeholder = placeholders.rename('class', name, styles);
      if (!placeholders.isHidden(name)) renamed.push(placeholder);
    }
    if (renamed.length === classes.length && renamed.every((name, index) => name === classes[index]))
      return text;
    // Source names are for markup that reads as it did with no CSS, so its spaces stay too.
    if (placeholders.options.classNames === 'source' && renamed.length === classes.length)
      return text.replace(/[^ \t\n\r\f]+/g, () => renamed.shift() ?? '');
    return (renamed.length > 1 ? [...new Set(renamed)].join(' ') : renamed[0]) || undefined;
  }
}

function isClassProp(key: string): boolean {
  return key === 'class' || key === 'className';
}

function firstElementIn(node: SnapshotNode): TreeElement | undefined {
  return nodesIn(node).find(({ element }) => element)?.element;
}
