import { systemColor } from '../css/default-sheets.js';
import { completeDevice, type Device, viewportOf } from '../css/device.js';
import { describeLonghand, isCustomProperty } from '../css/properties.js';
import { type UnitSizes, resolveRelative } from '../css/resolve-relative.js';
import { componentsOf, keywordOf, word, dimensionOf } from '../css/value.js';
import type { TreeElement } from '../tree/element.js';
import type { ContainerSize } from './container-query.js';
import { kindOf } from './forms/controls.js';
import type { PatchedTree } from './patched-tree.js';
import { adjustedValue } from './style-adjustments.js';

interface SpecifiedStyle {
  physicalName(element: TreeElement, longhand: string): string;
  valueOf(element: TreeElement, longhand: string): string | undefined;
  compute(
    element: TreeElement,
    longhand: string,
  ): { value: string | undefined; from?: TreeElement; resetAt?: TreeElement };
}

const MEDIUM = 16;
/** The generic `monospace` alone has smaller default sizes. */
const MONOSPACE_SIZES = new Map(
  Object.entries({
    'xx-small': 9,
    'x-small': 10,
    small: 12,
    medium: 13,
    large: 16,
    'x-large': 20,
    'xx-large': 26,
    'xxx-large': 39,
  }),
);
const FONT_SIZES = new Map(
  Object.entries({
    'xx-small': '9px',
    'x-small': '10px',
    small: '13px',
    medium: '16px',
    large: '18px',
    'x-large': '24px',
    'xx-large': '32px',
    'xxx-large': '48px',
    larger: 'calc(1em * 1.2)',
    smaller: 'calc(1em / 1.2)',
    math: '1em',
  }),
);

/**
 * The browser's computed values, as far as they need no layout and no font: relative lengths in pixels, colours
 * resolved. What cannot be resolved stays as it was written. https://drafts.csswg.org/css-cascade/#computed
 */
export class AbsoluteStyle {
  private readonly device: Device;

  constructor(
    private readonly specified: SpecifiedStyle,
    private readonly tree: PatchedTree,
    private readonly surroundings: { readonly device?: Device; readonly container?: ContainerSize },
  ) {
    this.device = surroundings.device ?? completeDevice();
  }

  valueOf(element: TreeElement, longhand: string): string | undefined {
    const { value, from, resetAt } = this.specified.compute(element, longhand);
    if (value === undefined || isCustomProperty(longhand)) return value;
    if (longhand === 'font-size') return this.fontSize(element);
    if (longhand === 'font-weight') return this.fontWeight(element);
    if (longhand === 'color' && !from) return resetAt && this.isDark(resetAt) ? 'rgb(255, 255, 255)' : value;
    // In `color` itself, `currentcolor` is the inherited colour.
    const colorHolder = longhand === 'color' ? this.tree.flatParent(from ?? element) : element;
    const resolved = this.resolve(from ?? element, longhand, value, colorHolder);
    return adjustedValue(this.specified.physicalName(element, longhand), resolved, {
      own: (other) => this.valueOf(element, other) ?? '',
      declared: (other) => this.specified.valueOf(element, other)?.toLowerCase() ?? '',
      has: (attribute) => this.tree.has(element, attribute),
      isRendered: () => this.isRendered(element),
      inherited: (other) => {
        const parent = this.tree.flatParent(element);
        return parent && this.valueOf(parent, other);
      },
      parentDisplay: () => this.parentDisplay(element),
      kind: element.pseudo ? `::${element.pseudo}` : kindOf(element, this.tree),
    });
  }

  /**
   * Resolves a value that is declared on an element. `currentcolor` stays, unless `colorHolder` says whose colour it
   * is.
   */
  resolve(element: TreeElement, longhand: string, value: string, colorHolder?: TreeElement): string {
    const em = (): number | undefined => pixelsOf(this.fontSize(element));
    const percent = (): number | undefined => (longhand === 'line-height' ? scaled(em(), 0.01) : undefined);
    return resolveRelative(value, {
      sizes: {
        ...this.sharedSizes(this.rootOf(element)),
        em,
        '%': percent,
        lh: () => pixelsOf(this.lineHeight(element, longhand)),
      },
      isDark: () => this.isDark(element),
      systemColor: (name) => systemColor(name, () => this.isDark(element)),
      currentColor: () =>
        colorHolder ? this.valueOf(colorHolder, 'color') : longhand === 'color' ? 'black' : undefined,
      traits: describeLonghand(longhand)?.traits,
    });
  }

  /** As `getComputedStyle` gives it, with a bare number in pixels. */
  lineHeight(element: TreeElement, asker?: string): string | undefined {
    const value = asker === 'line-height' ? undefined : this.valueOf(element, 'line-height');
    const factor = dimensionOf(word(value ?? ''));
    return factor?.unit === '' ? this.resolve(element, 'width', `${factor.number}em`) : value;
  }

  private sharedSizes(root: TreeElement | undefined): UnitSizes {
    const { width, height } = this.surroundings.container ?? {};
    const [across, down] = [() => scaled(width, 0.01), () => scaled(height, 0.01)];
    return {
      ...viewportOf(this.device),
      cqw: across,
      cqi: across,
      cqh: down,
      cqb: down,
      rem: () => (root ? pixelsOf(this.fontSize(root)) : MEDIUM),
    };
  }

  private fontSize(element: TreeElement): string {
    const size = this.proportionalSize(element);
    if (this.specified.valueOf(element, 'font-family') !== 'monospace' || !this.followsDefaultSize(element))
      return size;
    const keyword = this.specified.valueOf(element, 'font-size')?.toLowerCase() ?? '';
    const pixels = MONOSPACE_SIZES.get(keyword) ?? scaled(pixelsOf(size), 13 / MEDIUM);
    return pixels === undefined ? size : `${pixels}px`;
  }

  /** The size with any other family than `monospace`. */
  private proportionalSize(element: TreeElement): string {
    const { value = 'medium', from } = this.specified.compute(element, 'font-size');
    const parent = from && this.tree.flatParent(from);
    const em = (): number | undefined => (parent ? pixelsOf(this.proportionalSize(parent)) : MEDIUM);
    const resolved = resolveRelative(FONT_SIZES.get(value.toLowerCase()) ?? value, {
      sizes: { ...this.sharedSizes(parent && this.rootOf(parent)), em, '%': () => scaled(em(), 0.01) },
      traits: describeLonghand('font-size')?.traits,
    });
    return resolved === '0' ? '0px' : resolved;
  }

  private followsDefaultSize(element: TreeElement): boolean {
    const { value = '', from } = this.specified.compute(element, 'font-size');
    if (!from || /^[a-z-]*(?:small|medium|large)$/i.test(value)) return true;
    const parent = this.tree.flatParent(from);
    return /\dem|%|er$/i.test(value) && (!parent || this.followsDefaultSize(parent));
  }

  /** https://drafts.csswg.org/css-fonts/#relative-weights */
  private fontWeight(element: TreeElement): string {
    const { value = 'normal', from } = this.specified.compute(element, 'font-weight');
    const keyword = value.toLowerCase();
    if (keyword === 'normal' || keyword === 'bold') return keyword === 'bold' ? '700' : '400';
    if (keyword !== 'bolder' && keyword !== 'lighter')
      return this.resolve(from ?? element, 'font-weight', value);
    const parent = from && this.tree.flatParent(from);
    const base = parent ? Number(this.fontWeight(parent)) : 400;
    if (keyword === 'bolder') return String(base < 350 ? 400 : base < 550 ? 700 : Math.max(base, 900));
    return String(base < 550 ? Math.min(base, 100) : base < 750 ? 400 : 700);
  }

  private isDark(element: TreeElement): boolean {
    const schemes = componentsOf(this.specified.valueOf(element, 'color-scheme') ?? '').map(keywordOf);
    return (
      schemes.includes('dark') &&
      (!schemes.includes('light') || this.device['prefers-color-scheme'] === 'dark')
    );
  }

  private parentDisplay(element: TreeElement): string | undefined {
    const parent = this.tree.flatParent(element);
    const display = parent && this.specified.valueOf(parent, 'display')?.toLowerCase();
    return parent && display === 'contents' ? this.parentDisplay(parent) : display;
  }

  private isRendered(element: TreeElement | undefined): boolean {
    return (
      !element ||
      (this.specified.valueOf(element, 'display') !== 'none' &&
        this.isRendered(this.tree.flatParent(element)))
    );
  }

  private rootOf(element: TreeElement): TreeElement {
    const parent = this.tree.flatParent(element);
    return parent ? this.rootOf(parent) : element;
  }
}

function pixelsOf(value: string | undefined): number | undefined {
  return value && /^[\d.e+-]+px$/.test(value) ? Number.parseFloat(value) : undefined;
}

function scaled(size: number | undefined, factor: number): number | undefined {
  return size === undefined ? undefined : size * factor;
}
