import { winnerOf } from '../cascade/candidate.js';
import type { Cascade } from '../cascade/cascade.js';
import { isCssWideKeyword } from '../css/value.js';
import type { TreeElement } from '../tree/element.js';
import type { Speller } from './speller.js';

const HIDES = /^(?:none|hidden|collapse|0)$/;
/** A library's default `display` for these depends on their parent. */
const PLACED_TAGS = /^(?:rt|rp|summary|form)$/;

/**
 * One of the properties that show and hide. Role queries read these thousands of times, so they need no stand-in for
 * each ancestor: our cascade resolves and inherits the value, and the library only spells it.
 */
export function visibilityValue(
  cascade: Cascade,
  speller: Speller,
  element: TreeElement,
  name: string,
): string {
  const spell = (value: string | undefined, inherited?: string): string => {
    const known = speller.quickly?.(element, name, value);
    if (known !== undefined) return known;
    const isPlaced = name === 'display' && (speller.blockifies || PLACED_TAGS.test(element.tag));
    const parent = isPlaced ? boxParentOf(cascade, element) : undefined;
    const styleOf = (holder: TreeElement, other: string): string =>
      isPlaced ? declare(other, authorValue(cascade, holder, other)) : '';
    const above = speller.body.child(
      parent,
      (parent ? styleOf(parent, 'display') : '') + declare(name, inherited),
    );
    const style = declare(name, value) + styleOf(element, 'position') + styleOf(element, 'float');
    // Only `display` has defaults that may beat the author's value.
    const standIn = above.child(name === 'display' || value === undefined ? element : undefined, style);
    return speller.propertyValue(standIn, name);
  };

  const value = authorValue(cascade, element, name);
  const written = winnerOf(cascade.candidates(element, name))?.declaration.value.toLowerCase();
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

/** Undefined where no author style gives one, here or by inheritance. */
function authorValue(cascade: Cascade, element: TreeElement, name: string): string | undefined {
  const { value, from } = cascade.computed.compute(element, name);
  if (!from || value === undefined) return undefined;
  if (name !== 'opacity') return value.toLowerCase();
  // jest-dom knows a transparent element by the text `0` alone.
  return /^[\d.]+$/.test(value)
    ? Number(value) === 0
      ? '0'
      : value
    : cascade.absolute.valueOf(element, name);
}

function boxParentOf(cascade: Cascade, element: TreeElement): TreeElement | undefined {
  const parent = cascade.scene.flatParent(element);
  return parent && authorValue(cascade, parent, 'display') === 'contents'
    ? boxParentOf(cascade, parent)
    : parent;
}
