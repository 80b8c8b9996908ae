import { afterCall, onAccess } from './intercept.js';

export function watchMediaList(list: MediaList, onEdit: () => void): void {
  onAccess(list, 'mediaText', onEdit);
  for (const method of ['appendMedium', 'deleteMedium']) afterCall(list, method, onEdit);
}

/** The media queries of a whole sheet, which its tag's attribute sets, and a script may edit through `sheet.media`. */
export class SheetMedia {
  private readonly list: MediaList | undefined;
  private last: { attribute?: string; listed?: string; queries?: string } | undefined;

  constructor({ media }: CSSStyleSheet, onEdit: () => void) {
    // Older versions of jsdom have no list, and happy-dom has a string.
    this.list = typeof media === 'object' ? media : undefined;
    if (this.list) watchMediaList(this.list, onEdit);
  }

  /** The attribute or the list, whichever changed last, as not every DOM copies the one to the other. */
  queriesWith(attribute: string | undefined): string | undefined {
    const { last } = this;
    const listed = this.list?.mediaText;
    let queries = attribute;
    if (!last) queries ??= listed;
    else if (attribute === last.attribute) queries = listed === last.listed ? last.queries : listed;
    this.last = { attribute, listed, queries };
    return queries;
  }
}
