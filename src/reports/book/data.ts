/** A node of a preview. Like all in this file, `stylesnap book` writes it as JSON, and the book's page reads it. */

export type PreviewNode = string | PreviewElement;

export interface PreviewElement {
  readonly tag: string;
  readonly isSvg?: true;
  readonly attributes: readonly (readonly [name: string, value: string])[];
  readonly children: readonly PreviewNode[];
}

/** The tag of a node that stands for its parent's shadow root. */
export const SHADOW_ROOT = '#shadow-root';

export interface Preview {
  readonly css: string;
  readonly nodes: readonly PreviewNode[];
}

export interface Side {
  readonly label: string;
  readonly text: string;
  readonly preview?: Preview;
}

export type DiffLine = readonly [mark: ' ' | '-' | '+' | '@', text: string];

export interface Detail {
  /** The stored snapshot, or the two sides of a failure or a stored diff. */
  readonly sides: readonly Side[];
  readonly diff?: readonly DiffLine[];
  /** The snapshot is itself a diff, so that is its source. */
  readonly isStoredDiff?: true;
}

/** A snapshot in the table of contents. Its `Detail` is loaded only when it is needed. */
export interface Listing {
  readonly name: string;
  readonly line?: number;
  readonly status?: 'failed' | 'new';
  /** The data file that holds its detail, and the place in that file. */
  readonly at: readonly [part: number, index: number];
}

export interface Unreadable {
  readonly file: string;
  readonly line: number;
  readonly message: string;
}

/** What every preview gets beside its own CSS. */
export interface Theme {
  readonly sheets: readonly string[];
  readonly rootAttributes: readonly (readonly [name: string, value: string])[];
}

export interface Contents {
  readonly title: string;
  readonly theme: Theme;
  readonly parts: number;
  readonly files: readonly { readonly path: string; readonly snapshots: readonly Listing[] }[];
  readonly unreadable: readonly Unreadable[];
}

/** Data files are scripts that add to this global, as a page on disk cannot fetch. */
export const DATA_GLOBAL = 'stylesnapBook';

/** An attribute that holds a URL is kept under this prefix, where it fetches nothing and selectors can still see it. */
export const DISARMED = 'data-book-';
export const ADDRESS_ATTRIBUTES: readonly string[] = [
  'href',
  'src',
  'srcset',
  'poster',
  'action',
  'formaction',
  'background',
  'ping',
];

export function partFile(part: number): string {
  return `snapshots-${part}.js`;
}
