import { attributesOf } from '../../tree/dom.js';
import type { MarkupSheet } from '../../tree/element.js';
import { FoundSheet, type SheetSource } from './found-sheet.js';
import { isStylesheetLink } from './style-tags.js';
import type { Attributes, Sheet } from '../sheet.js';
import { cssOfAdopted, cssOfElement, type Pieces, type StyleTag } from './sheet-text.js';
import { CssomWatch, watchDisabled } from '../watch/cssom-watch.js';

// Each reader returns the same array for as long as its source says the same, or has only added pieces at its end.

interface Known {
  readonly pieces: Pieces;
  /** All else that its sheets were made from. */
  readonly setting: string;
  /** One for each piece that was read. */
  readonly sheets: Sheet[];
}

const NONE: readonly Sheet[] = [];
const known = new WeakMap<object, Known>();

/** A link may load at any time, and a script that holds a rule may edit it. */
export function mayChangeUnseen(tag: StyleTag): boolean {
  return isStylesheetLink(tag) || Boolean(watchOf(tag)?.hasHeldRules);
}

export function watchOf(tag: StyleTag): CssomWatch | undefined {
  const { sheet } = tag;
  return sheet ? CssomWatch.of(sheet) : undefined;
}

export function readElement(tag: StyleTag): readonly Sheet[] {
  const attributes = attributesOf(tag);
  const watch = watchOf(tag);
  watchDisabled(tag);
  const isOff = tag.disabled || tag.sheet?.disabled || (tag.localName === 'link' && !watch);
  if (isOff || !isCss(attributes.type)) return NONE;
  return parsePieces(
    tag,
    cssOfElement(tag, watch),
    watch ? watch.media.queriesWith(attributes.media) : attributes.media,
    {
      owner: tag,
      attributes,
      label: labelOf(attributes),
    },
    watch,
  );
}

export function readMarkupSheet(source: MarkupSheet): readonly Sheet[] {
  const { css, attributes } = source;
  return isCss(attributes.type)
    ? parsePieces(source, [css], attributes.media, { attributes, label: labelOf(attributes) })
    : NONE;
}

export function readAdopted(sheet: CSSStyleSheet, root: Document | ShadowRoot): readonly Sheet[] {
  if (sheet.disabled) return NONE;
  return parsePieces(
    sheet,
    cssOfAdopted(sheet, root),
    sheet.media?.mediaText,
    { label: 'adopted sheet' },
    CssomWatch.of(sheet),
  );
}

function isCss(type: string | undefined): boolean {
  return /^(?:text\/css)?$/i.test(type ?? '');
}

function parsePieces(
  source: object,
  pieces: Pieces,
  media: string | undefined = '',
  rest: Omit<SheetSource, 'media'>,
  watch?: CssomWatch,
): readonly Sheet[] {
  const setting = JSON.stringify([media, rest.attributes]);
  const before = known.get(source)?.setting === setting ? known.get(source) : undefined;
  const condition = media.trim().toLowerCase() === 'all' ? '' : media;
  let sheets = before?.sheets ?? [];
  let kept = before?.pieces === pieces ? sheets.length : 0;
  while (kept < sheets.length && pieces[kept] === before?.pieces[kept]) kept++;
  if (before && kept === sheets.length && kept === pieces.length) return sheets;
  const reusable = new Map(sheets.slice(kept).map((sheet, index) => [before?.pieces[kept + index], sheet]));
  if (kept < sheets.length) sheets = sheets.slice(0, kept);
  const common = { ...rest, media: condition };
  for (const css of pieces.slice(kept)) {
    sheets.push(reusable.get(css) ?? new FoundSheet(css, common, watch?.printedTexts.get(css)));
    // A rule that stands twice must be two rules.
    reusable.delete(css);
  }
  known.set(source, { pieces, setting, sheets });
  return sheets;
}

function labelOf(attributes: Attributes): string {
  const mark = Object.keys(attributes).find((name) => name !== 'type' && name !== 'media');
  return attributes.href ?? (mark ? `<style ${mark}>` : '<style>');
}
