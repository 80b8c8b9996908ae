import { winnerOf } from '../engine/cascade/candidate.js';
import { isCssWideKeyword } from '../engine/css/value.js';
import type { TreeElement } from '../engine/tree/element.js';
import type { AuthorValues } from './author-values.js';
import type { Speller } from './speller.js';

const HIDES = /^(?:none|hidden|collapse|0)$/;
/** The tags whose default `display` depends on their parent. */
const PLACED_TAGS = /^(?:rt|rp|summary|form)$/;

/**
 * The value of one of the `VISIBILITY_PROPERTIES`. Role queries read these thousands of times, so they get no stand-in
 * for each ancestor: our cascade resolves and inherits the value, and the library only spells it.
 */
export function visibilityValue(
  author: AuthorValues,
  speller: Speller,
  element: TreeElement,
  name: string,
): string {
  const spell = (value: string | undefined, inherited?: string): string => {
    const known = speller.quickly?.(element, name, value, () => isBlockified(author, element));
    if (known !== undefined) return known;
    const isPlaced = name === 'display' && (speller.blockifies || PLACED_TAGS.test(element.tag));
    const parent = isPlaced ? boxParentOf(author, element) : undefined;
    const styleOf = (holder: TreeElement, other: string): string =>
      isPlaced ? declare(other, author.valueOf(holder, other)) : '';
    const above = speller.body.child(
      parent,
      (parent ? styleOf(parent, 'display') : '') + declare(name, inherited),
    );
    const style = declare(name, value) + styleOf(element, 'position') + styleOf(element, 'float');
    // Only `display` has defaults that may beat the author's value.
    const standIn = above.child(name === 'display' || value === undefined ? element : undefined, style);
    return speller.propertyValue(standIn, name);
  };

  const { cascade } = author;
  const own = author.plain.valueOf(element, name);
  const value = author.valueOf(element, name, own);
  const written =
    own !== undefined
      ? undefined
      : winnerOf(cascade.candidates(element, name))?.declaration.value.toLowerCase();
  if (written === undefined) return spell(value) || (value ?? '');
  const { value: resolved, from } = cascade.computed.compute(element, name);
  if (from === element || !isCssWideKeyword(written))
    return spell(value ?? resolved) || (value ?? resolved ?? '');
  // A library that prints `inherit` goes on doing so, unless that would show what is hidden.
  const meant = value ?? (written.startsWith('revert') ? spell(undefined) : '');
  return HIDES.test(meant) ? meant : spell(written, value);
}

function declare(name: string, value: string | undefined): string {
  return value === undefined ? '' : `${name}: ${value};`;
}

function isBlockified(author: AuthorValues, element: TreeElement): boolean {
  const parent = boxParentOf(author, element);
  return (
    /^(?:inline[ -]|block )?(?:flex|grid)$/.test((parent && author.valueOf(parent, 'display')) ?? '') ||
    /^(?:absolute|fixed)$/.test(author.valueOf(element, 'position') ?? '') ||
    (author.valueOf(element, 'float') ?? 'none') !== 'none'
  );
}

function boxParentOf(author: AuthorValues, element: TreeElement): TreeElement | undefined {
  const parent = author.cascade.tree.flatParent(element);
  return parent && author.valueOf(parent, 'display') === 'contents' ? boxParentOf(author, parent) : parent;
}
