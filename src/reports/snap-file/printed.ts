/** A value as a snapshot shows it. Lines count from 0, within the snapshot's text. */
export type Printed = PrintedElement | PrintedText | PrintedCollection;

export interface PrintedElement {
  readonly kind: 'element';
  readonly name: string;
  readonly line: number;
  readonly attributes: readonly PrintedEntry[];
  /** Comments are left out. */
  readonly children: readonly (PrintedElement | string)[];
}

/** An atom is whatever is not looked into, such as `12`, `null` or `[Function]`. */
export interface PrintedText {
  readonly kind: 'string' | 'atom';
  readonly text: string;
}

/** The entries of a list have empty names. */
export interface PrintedCollection {
  readonly kind: 'list' | 'object';
  readonly entries: readonly PrintedEntry[];
}

export interface PrintedEntry {
  readonly name: string;
  readonly value: Printed;
  readonly line: number;
}

/** The outermost elements of a value, wherever in its lists and objects they are. */
export function rootsOf(value: Printed): PrintedElement[] {
  if (value.kind === 'element') return [value];
  return 'entries' in value ? value.entries.flatMap((entry) => rootsOf(entry.value)) : [];
}

/** Whether it only groups its children, and is no element of a page. */
export function isFragment({ name }: PrintedElement): boolean {
  return /^(?:DocumentFragment|(?:React\.)?Fragment|ShadowRoot|#.*)$/.test(name);
}
