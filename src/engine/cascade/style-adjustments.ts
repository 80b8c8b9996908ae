import { isColor } from '../css/color.js';
import { canonicalValue } from '../css/same-value.js';
import { toMatrix } from '../css/transform-matrix.js';
import { componentsOf, printComponents, splitAt, word } from '../css/value.js';
import { controlDisplay, forcedValue } from './browser/forced-values.js';

/** The other properties of the element whose value is adjusted. */
export interface Surroundings {
  own(longhand: string): string;
  /** Before any adjustment. */
  declared(longhand: string): string;
  /** Undefined for the root element. */
  parentDisplay(): string | undefined;
  /** The type of an input (`checkbox`), the tag of another element (`<select>`), or a pseudo-element (`::before`). */
  readonly kind: string;
  has(this: void, attribute: string): boolean;
  /** False under `display: none`, its own or an ancestor's. */
  isRendered(): boolean;
  inherited(longhand: string): string | undefined;
}

/** The longhands that have one item for each image, whatever number was written. */
const PER_LAYER =
  /^(background|mask)-(?:position-[xy]|size|repeat|origin|clip|attachment|blend-mode|mode|composite)$/;
const LINE_WIDTHS = new Map(Object.entries({ thin: '1px', medium: '3px', thick: '5px' }));
const STRETCHES = new Map(
  Object.entries({
    'ultra-condensed': '50%',
    'extra-condensed': '62.5%',
    condensed: '75%',
    'semi-condensed': '87.5%',
    normal: '100%',
    'semi-expanded': '112.5%',
    expanded: '125%',
    'extra-expanded': '150%',
    'ultra-expanded': '200%',
  }),
);

/** The computed values that follow a rule of their own, often one that depends on another property. */
export function adjustedValue(longhand: string, value: string, around: Surroundings): string {
  const keyword = value.toLowerCase();
  const forced = forcedValue(longhand, keyword, around);
  if (forced) return forced;
  if (/^(?:border-(?!image).*|outline|.*-rule)-width$/.test(longhand)) {
    const hasNoLine =
      longhand.startsWith('border') &&
      /^(?:none|hidden)$/.test(around.declared(longhand.replace(/width$/, 'style')));
    return hasNoLine ? '0px' : (LINE_WIDTHS.get(keyword) ?? inWholePixels(value));
  }
  if (longhand.endsWith('opacity')) {
    const fraction = Number(canonicalValue(longhand, value));
    return Number.isNaN(fraction) ? value : String(Math.min(1, Math.max(0, fraction)));
  }
  const [, family] = PER_LAYER.exec(longhand) ?? [];
  if (family) {
    const items = splitAt(',', componentsOf(value)).map(printComponents);
    const layers = splitAt(',', componentsOf(around.declared(`${family}-image`)));
    return layers.map((_, at) => items[at % items.length]).join(', ');
  }
  switch (longhand) {
    case 'display':
      return isBlockified(around)
        ? blockify(canonicalValue(longhand, value))
        : (controlDisplay(keyword, around) ?? value);
    case 'float':
      return isOutOfFlow(around) && around.declared('display') !== 'none' ? 'none' : value;
    case 'overflow-x':
    case 'overflow-y': {
      const other = around.declared(longhand === 'overflow-x' ? 'overflow-y' : 'overflow-x');
      if (keyword === 'overlay') return 'auto';
      if (other === 'visible' || other === 'clip') return value;
      return keyword === 'visible' ? 'auto' : value;
    }
    case 'box-shadow':
    case 'text-shadow':
      return keyword === 'none' ? value : withColors(value, around);
    case 'transform':
      return toMatrix(value) ?? value;
    case 'stroke-width':
    case 'stroke-dashoffset':
    case 'stroke-dasharray':
      return value.replace(/(?<![\w.(])[\d.]+(?![\w.%])/g, '$&px');
    case 'min-width':
    case 'min-height': {
      if (keyword !== 'auto') return value;
      const isItem = /flex|grid/.test(around.parentDisplay() ?? '') && !isOutOfFlow(around);
      return isItem && around.isRendered() ? value : '0px';
    }
    case 'text-size-adjust':
      return keyword === 'none' ? '100%' : value;
    case 'text-align':
      return keyword.endsWith('match-parent') ? parentAlignment(around) : value;
    case 'justify-items':
      return keyword === 'legacy' ? 'normal' : value;
    case 'font-stretch':
      return STRETCHES.get(keyword) ?? value;
    case 'letter-spacing':
      return canonicalValue(longhand, value) === '0' ? 'normal' : value;
    case 'word-spacing':
      return keyword === 'normal' ? '0px' : value;
    case 'caret-color':
      return keyword === 'auto' ? around.own('color') : value;
    default:
      return value;
  }
}

function parentAlignment(around: Surroundings): string {
  const alignment = around.inherited('text-align') ?? 'start';
  if (alignment !== 'start' && alignment !== 'end') return alignment;
  return (alignment === 'start') === (around.inherited('direction') !== 'rtl') ? 'left' : 'right';
}

function withColors(shadows: string, around: Surroundings): string {
  return splitAt(',', componentsOf(shadows))
    .map((shadow) => printComponents(shadow.some(isColor) ? shadow : [...shadow, word(around.own('color'))]))
    .join(', ');
}

function inWholePixels(value: string): string {
  const pixels = /^[\d.]+px$/.test(value) ? Number.parseFloat(value) : 0;
  return pixels > 0 ? `${Math.max(1, Math.floor(pixels))}px` : value;
}

function isOutOfFlow(around: Surroundings): boolean {
  return /^(?:absolute|fixed)$/.test(around.declared('position'));
}

/** https://drafts.csswg.org/css-display/#transformations */
function isBlockified(around: Surroundings): boolean {
  return (
    isOutOfFlow(around) ||
    around.declared('float') !== 'none' ||
    /flex|grid/.test(around.parentDisplay() ?? 'flex')
  );
}

function blockify(display: string): string {
  return /^(?:inline|inline-block|table-.*|ruby-text)$/.test(display)
    ? 'block'
    : display.replace('inline-', '');
}
