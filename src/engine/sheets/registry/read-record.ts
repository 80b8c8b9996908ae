import { unpackSyntax } from '../../css/packed-syntax.js';
import { flatten, parseStylesheet } from '../../css/parse-stylesheet.js';
import type { Stylesheet } from '../../css/stylesheet.js';
import type { SheetRecord } from '../record.js';
import type { Sheet } from '../sheet.js';

const recordSheets = new WeakMap<SheetRecord, readonly Sheet[]>();

/** The same array for the same record. `parsed` saves parsing its CSS again. */
export function readRecord(record: SheetRecord, parsed?: Stylesheet): readonly Sheet[] {
  let sheets = recordSheets.get(record);
  if (!sheets) {
    const { css, syntax, file } = record;
    const stylesheet = parsed ?? (syntax ? flatten(unpackSyntax(syntax, css)) : parseStylesheet(css));
    const label = file ?? 'registerSheet()';
    // Snapshot format 1 keeps PostCSS's escapes for HTML, as in an inline SVG that has a `<style>`.
    const escaped = file === undefined ? css : css.replace(/<(?=\/?style\b|!--)/gi, '\\3c ');
    let printed: Sheet | undefined;
    const inFormat1 =
      escaped === css
        ? undefined
        : (): Sheet => (printed ??= { record, label, stylesheet: parseStylesheet(escaped) });
    sheets = [{ record, label, stylesheet, inFormat1 }];
    recordSheets.set(record, sheets);
  }
  return sheets;
}
