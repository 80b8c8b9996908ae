import type { StyleRule, Stylesheet } from '../css/stylesheet.js';
import type { SheetRecord } from './record.js';

export type Attributes = Readonly<Record<string, string>>;

/** A stylesheet in force. A sheet that changes becomes a new object. */
export interface Sheet {
  readonly stylesheet: Stylesheet;
  /** How a message names it. */
  readonly label: string;
  /** Set when it was compiled or registered. */
  readonly record?: SheetRecord;
  /** Set when it was found in the document. */
  readonly owner?: Element;
  /** The attributes of its `<style>` tag, which tell the library that wrote it. */
  readonly attributes?: Attributes;
  /** The text of a sheet that was found. */
  readonly css?: string;
  /**
   * Set where the text is one rule for elements of one class, such as `.a:hover { top: 0 }`, to that class with its dot.
   * CSS-in-JS writes thousands of those, and the `stylesheet` of each is parsed only when it is read.
   */
  readonly soleClass?: string;
  /** Set where snapshot format 1 reads the sheet otherwise, as it does an inserted rule. */
  readonly inFormat1?: () => Sheet;
}

/** Where a rule was written, as far as that is known. */
export function locate(rule: StyleRule, { record, label }: Sheet): string {
  const origin = record?.origins?.rules[rule.offset];
  if (!origin) return record?.file ?? (record ? `${label}:${rule.line}` : label);
  return `${record?.origins?.files[origin[0]]}:${origin[1]}`;
}
