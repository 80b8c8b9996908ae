import { parseDeclarations } from '../engine/css/parse-stylesheet.js';
import { rewriteValue } from '../engine/css/value.js';
import { type Renaming, renameIdsWithin, renameProperty, renameValue } from './rename-value.js';

const HOLDS_IDS =
  /^(?:id|for|htmlFor|form|list|headers|aria-(?:\w+by|controls|owns|activedescendant|details|errormessage))$/;

/** Renames the ids in an attribute's value. */
export function renameIds(key: string, value: string, renaming: Renaming): string {
  if (!HOLDS_IDS.test(key)) return renameIdsWithin(value, renaming);
  const { placeholders, styles } = renaming;
  return value.replace(/\S+/g, (id) =>
    id.search(placeholders.format.ids) < 0
      ? placeholders.rename('id', id, styles)
      : renameIdsWithin(id, renaming),
  );
}

/** Renames what a `style` attribute or prop holds. It comes back untouched when nothing in it is generated. */
export function renameStyle(style: unknown, renaming: Renaming): unknown {
  return typeof style === 'string' ? renameStyleText(style, renaming) : renameStyleObject(style, renaming);
}

function renameStyleValue(property: string, value: string, renaming: Renaming): string {
  const renamed = renameValue(property, value, renaming);
  return renamed === rewriteValue(value) ? value : renamed;
}

function renameStyleText(text: string, renaming: Renaming): string {
  let isChanged = false;
  const declarations = parseDeclarations(text).map(({ property, value, isImportant }) => {
    const [name, renamed] = [renameProperty(property, renaming), renameStyleValue(property, value, renaming)];
    isChanged ||= name !== property || renamed !== value;
    return `${name}: ${renamed}${isImportant ? ' !important' : ''};`;
  });
  return isChanged ? declarations.join(' ') : text;
}

function renameStyleObject(style: unknown, renaming: Renaming): unknown {
  if (typeof style !== 'object' || style === null) return style;
  const entries: [string, unknown][] = Object.entries(style).sort(([a], [b]) => (a < b ? -1 : 1));
  const renamed = entries.map(([key, value]): [string, unknown] => [
    renameProperty(key, renaming),
    typeof value === 'string' ? renameStyleValue(key, value, renaming) : value,
  ]);
  const isSame = renamed.every(
    ([key, value], index) => key === entries[index]?.[0] && Object.is(value, entries[index][1]),
  );
  return isSame || Array.isArray(style) ? style : Object.fromEntries(renamed);
}
