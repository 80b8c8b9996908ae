import { parseFoundStylesheet } from '../../css/parse-stylesheet.js';
import type { Stylesheet } from '../../css/stylesheet.js';
import type { Attributes, Sheet } from '../sheet.js';

/** What the sheets of one `<style>` tag, or of one adopted sheet, have in common. */
export interface SheetSource extends Pick<Sheet, 'label' | 'owner' | 'attributes'> {
  readonly media: string;
}

const ONE_CLASS_RULE =
  /^\s*(\.-?[a-z_][\w-]*)(?:[.:][\w.:-]*)? ?\{\s*-{0,2}[a-z_][\w-]*:[^{}@]{0,5000}\}\s*$/i;

/** A piece of CSS that was found in the page. */
export class FoundSheet implements Sheet {
  readonly label: string;
  readonly owner: Element | undefined;
  readonly attributes: Attributes | undefined;
  readonly soleClass: string | undefined;
  private parsed: Stylesheet | undefined;
  private older: Sheet | undefined;

  /** `printed` gives the text of an inserted rule as the DOM library prints it. */
  constructor(
    readonly css: string,
    private readonly source: SheetSource,
    private readonly printed?: () => string,
  ) {
    this.label = source.label;
    this.owner = source.owner;
    this.attributes = source.attributes;
    this.soleClass = ONE_CLASS_RULE.exec(css)?.[1];
  }

  get stylesheet(): Stylesheet {
    return (this.parsed ??= parseFoundStylesheet(this.css, this.source.media));
  }

  inFormat1(): Sheet {
    return this.printed ? (this.older ??= new FoundSheet(this.printed(), this.source)) : this;
  }
}
