import { ownEntry } from '../input/own-entry.js';
import { asGreyInOklch, canonicalColor, isColorFunction, isSystemColor } from './color.js';
import { solveMath } from './math.js';
import { printDimension, toBaseUnit, typeOfUnit } from './units.js';
import {
  argumentsOf,
  type Component,
  componentsOf,
  dimensionOf,
  type FunctionComponent,
  isMathFunction,
  keywordOf,
  printComponents,
  splitAt,
  word,
} from './value.js';

/** The pixels in one of each relative unit, where that is known. */
export type UnitSizes = Readonly<Record<string, () => number | undefined>>;

/** What relative values are resolved against. */
export interface Basis {
  readonly sizes: UnitSizes;
  readonly isDark?: () => boolean;
  readonly systemColor?: (name: string) => string | undefined;
  readonly currentColor?: () => string | undefined;
  /** The longhand's `traits`, which say how a calculation is rounded and clamped. */
  readonly traits?: ReadonlySet<string>;
}

// More than a browser prints, as a result may be multiplied again.
const DIGITS = 12;
/** What Chromium prints for an infinite length. */
const LONGEST = '33554400px';

/** Puts pixels for relative lengths, and the results for calculations, `currentcolor` and `light-dark()`. */
export function resolveRelative(value: string, basis: Basis): string {
  return resolveAll(componentsOf(value), basis);
}

/** The first part of a resolved value that only a font, a layout or the platform could resolve. */
export function findUnresolved(value: string): string | undefined {
  const find = (component: Component): string | undefined => {
    if (component.type === 'function') {
      if (/^url$/i.test(component.value)) return undefined;
      const inner = argumentsOf(component).map(find).find(Boolean);
      const isOpen =
        /^(?:sibling-|anchor)/.test(component.value) ||
        (isColorFunction(component.value) && !canonicalColor(component));
      return inner ?? (isOpen ? printComponents([component]) : undefined);
    }
    const unit = dimensionOf(component)?.unit ?? 'px';
    return isSystemColor(component) || (unit !== 'px' && typeOfUnit(unit) === 'length')
      ? component.value
      : undefined;
  };
  return componentsOf(value).map(find).find(Boolean);
}

function resolveAll(components: readonly Component[], basis: Basis): string {
  return printComponents(components.map((component) => word(resolveOne(component, basis))));
}

function resolveOne(component: Component, basis: Basis): string {
  if (component.type === 'function') return resolveFunction(component, basis);
  if (keywordOf(component) === 'currentcolor') return basis.currentColor?.() ?? component.value;
  const takesColor = basis.traits === undefined || basis.traits.has('color') || !basis.traits.has('ident');
  if (takesColor && isSystemColor(component))
    return basis.systemColor?.(keywordOf(component)) ?? component.value;
  const dimension = dimensionOf(component);
  if (!dimension?.unit) return printComponents([component]);
  const size = ownEntry(basis.sizes, dimension.unit)?.();
  return printDimension(
    size === undefined ? toBaseUnit(dimension) : { number: dimension.number * size, unit: 'px' },
    DIGITS,
  );
}

function resolveFunction(component: FunctionComponent, basis: Basis): string {
  const name = component.value.toLowerCase();
  if (name === 'url') return printComponents([component]);
  const inside = { ...basis, traits: undefined };
  if (name === 'light-dark') {
    return resolveAll(splitAt(',', argumentsOf(component))[basis.isDark?.() ? 1 : 0] ?? [], inside);
  }
  const text = `${component.value}(${resolveAll(argumentsOf(component), inside)})`;
  if (/^color-mix\(in oklch\b/i.test(text)) {
    const [mix = component] = componentsOf(text);
    const parts = argumentsOf(mix as FunctionComponent).map((part) =>
      word(asGreyInOklch(part) ?? printComponents([part])),
    );
    return `${name}(${printComponents(parts)})`;
  }
  const solved = isMathFunction(name) ? solveMath(word(text)) : undefined;
  if (solved?.text === 'calc(Infinitypx)') return LONGEST;
  const result = solved?.dimension;
  const { traits = new Set() } = basis;
  if (!result) return text;
  const number =
    traits.has('integer') && !traits.has('number') && !result.unit
      ? Math.round(result.number)
      : result.number;
  // A longhand that takes only lists has no types in its traits, and so no known range.
  const isUnsigned = traits.has('zero') && !traits.has('negative');
  return printDimension({ ...result, number: isUnsigned ? Math.max(0, number) : number }, DIGITS);
}
