import { escapeIdentifier, unescapeCss } from '../engine/css/identifier.js';
import { isCustomProperty } from '../engine/css/properties.js';
import type { Declaration } from '../engine/css/stylesheet.js';
import { rewriteValue } from '../engine/css/value.js';
import { mayBeScope, type NameKind } from './generated-names.js';
import type { StyleSet } from '../engine/rules/style-set.js';
import type { Placeholders } from './placeholders.js';

const MAY_ANIMATE = /animation|^--/i;
const MAY_HOLD_NAME = /container|grid|view-transition|list-style|counter/i;
const NEEDS_TIDYING = /^ | $|  |[^\S ]|\/\*|\( | \)/;

export interface Renaming {
  readonly placeholders: Placeholders;
  readonly styles: StyleSet;
  /** Collects the keyframes that values use. */
  readonly usedKeyframes?: Map<string, StyleSet>;
}

export function renameIdentifier(
  kind: NameKind,
  written: string,
  { placeholders, styles }: Renaming,
): string {
  const name = unescapeCss(written);
  const renamed = placeholders.rename(kind, name, styles);
  return renamed === name ? written : escapeIdentifier(renamed);
}

export function renameAttributeName(name: string, { placeholders, styles }: Renaming): string {
  return mayBeScope(name) ? placeholders.rename('scope', name, styles) : name;
}

/** Renames the ids that can be told anywhere in a text, such as those from React's `useId`. */
export function renameIdsWithin(text: string, { placeholders, styles }: Renaming): string {
  return text.replace(placeholders.format.ids, (id) => placeholders.rename('id', id, styles));
}

export function renameProperty(property: string, renaming: Renaming): string {
  return isCustomProperty(property)
    ? renaming.placeholders.rename('property', property, renaming.styles)
    : property;
}

/** Whether a declaration prints the same in every snapshot. */
export function isNameless({ property, value }: Declaration): boolean {
  return !MAY_ANIMATE.test(property) && !MAY_HOLD_NAME.test(property) && !/--|url\(/.test(value);
}

/** Renames the words of a value. Strings and URLs stay as they are, but for a reference to an id. */
export function renameValue(property: string, value: string, renaming: Renaming): string {
  const renamed = renameWords(property, value, renaming);
  if (!renaming.placeholders.format.renamesIdsInCss || !renamed.includes('url(')) return renamed;
  return renamed.replace(/url\(["']?#[^)]*/g, (reference) => renameIdsWithin(reference, renaming));
}

function renameWords(property: string, value: string, renaming: Renaming): string {
  const { styles, usedKeyframes } = renaming;
  const mayAnimate = MAY_ANIMATE.test(property);
  const mayHoldName = mayAnimate || MAY_HOLD_NAME.test(property);
  if (!mayHoldName && !value.includes('--') && !NEEDS_TIDYING.test(value)) return value;
  return rewriteValue(value, (word) => {
    const name = unescapeCss(word);
    if (mayAnimate && styles.keyframes.has(name)) {
      usedKeyframes?.set(name, styles);
      return renameIdentifier('keyframes', word, renaming);
    }
    if (isCustomProperty(word)) return renameIdentifier('property', word, renaming);
    return mayHoldName ? renameIdentifier('name', word, renaming) : word;
  });
}
