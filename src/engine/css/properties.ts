import { ownEntry } from '../input/own-entry.js';
import recorded from './properties.json';

/** What Chromium accepts for a longhand. `scripts/record-properties.mjs` records it. */
export interface Longhand {
  readonly initial: string;
  /** The value types that it takes alone, and the marks `negative`, `single` and `inherited`. */
  readonly traits: ReadonlySet<string>;
  readonly keywords: ReadonlySet<string>;
}

interface PropertyTable {
  readonly longhands: Readonly<Record<string, readonly string[]>>;
  readonly shorthands: Readonly<Record<string, string>>;
  readonly aliases: Readonly<Record<string, string>>;
  /** Standard properties that only other browsers have. */
  readonly elsewhere: readonly string[];
}

// A function, so that the table is not loaded with this file.
const table = (): PropertyTable => recorded;
const longhands = new Map<string, Longhand>();
const expansions = new Map<string, readonly string[]>();

export function isCustomProperty(property: string): boolean {
  return property.startsWith('--');
}

/** `backgroundColor`, `WebkitMask` and `msFlex` as CSS spells them. */
export function toCssName(property: string): string {
  if (isCustomProperty(property) || /^[a-z-]+$/.test(property)) return property;
  if (property === 'cssFloat') return 'float';
  if (property.includes('-') || property === property.toUpperCase()) return property.toLowerCase();
  return property.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`).replace(/^(?=ms-|webkit-)/, '-');
}

/** The standard name of an alias, such as `word-wrap` or `-webkit-transition`. */
export function standardName(property: string): string {
  if (property === 'grid-gap') return 'gap';
  const unprefixed = property.replace(/^-webkit-/, '');
  if (ownEntry(table().shorthands, property) && ownEntry(table().shorthands, unprefixed)) return unprefixed;
  return ownEntry(table().aliases, property) ?? property;
}

export function describeLonghand(property: string): Longhand | undefined {
  const row = longhands.has(property) ? undefined : ownEntry(table().longhands, property);
  if (row) {
    const [initial = '', traits = '', keywords = ''] = row;
    longhands.set(property, {
      initial,
      traits: new Set(traits.split(' ')),
      keywords: new Set(keywords.split(' ')),
    });
  }
  return longhands.get(property);
}

/** The longhands that a property sets: itself, unless it is a shorthand or an alias. */
export function longhandsOf(property: string): readonly string[] {
  let names = expansions.get(property);
  if (!names) {
    const name = standardName(property);
    names = ownEntry(table().shorthands, name)?.split(' ') ?? [name];
    if (!isCustomProperty(property)) expansions.set(property, names);
  }
  return names;
}

export function isSetByAll(longhand: string): boolean {
  return !isCustomProperty(longhand) && longhand !== 'direction' && longhand !== 'unicode-bidi';
}

/** Prefixed properties count as known: no list holds those of every browser. */
export function isKnownProperty(property: string): boolean {
  return property.startsWith('-') || isChromiumProperty(property) || table().elsewhere.includes(property);
}

export function isChromiumProperty(property: string): boolean {
  return (
    property === 'all' ||
    [table().longhands, table().shorthands, table().aliases].some((names) => Object.hasOwn(names, property))
  );
}

export function standardPropertyNames(): string[] {
  return [...Object.keys(table().longhands), ...Object.keys(table().shorthands), ...table().elsewhere];
}
