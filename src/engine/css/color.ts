import { namedColors } from '@csstools/color-helpers';
import { type ColorData, color } from '@csstools/css-color-parser';
import { type ComponentValue, parseComponentValue } from '@csstools/css-parser-algorithms';
import { tokenize } from '@csstools/css-tokenizer';
import {
  argumentsOf,
  type Component,
  componentsOf,
  type FunctionComponent,
  keywordOf,
  printComponents,
  splitAt,
  word,
} from './value.js';

const COLOR_FUNCTION = /^(?:rgba?|hsla?|hwb|(?:ok)?(?:lab|lch)|color|color-mix|light-dark|contrast-color)$/i;
const PLAIN_RGB = /^rgba?\(\d+(?:, ?\d+){2}(?:, ?\d*\.?\d+)?\)$/;
/** Colours whose value depends on the platform. */
const SYSTEM_COLOR = new RegExp(
  '^(?:accentcolor(?:text)?|active(?:text|border|caption)|appworkspace|background' +
    '|button(?:border|face|text|highlight|shadow)|canvas(?:text)?|captiontext|field(?:text)?|graytext' +
    '|highlight(?:text)?|inactive(?:border|caption(?:text)?)|info(?:background|text)|linktext|mark(?:text)?' +
    '|menu(?:text)?|scrollbar|selecteditem(?:text)?|threed(?:darkshadow|face|highlight|lightshadow|shadow)' +
    '|visitedtext|window(?:frame|text)?|-webkit-(?:link|activelink|focus-ring-color))$',
);

export function isColorFunction(name: string): boolean {
  return COLOR_FUNCTION.test(name);
}

export function isSystemColor(component: Component): boolean {
  return SYSTEM_COLOR.test(keywordOf(component));
}

export function isColor(component: Component): boolean {
  const name = component.value.toLowerCase();
  if (component.type !== 'function') {
    return (
      keywordOf(component) === 'currentcolor' ||
      isSystemColor(component) ||
      isPlainColor(keywordOf(component)) ||
      parseColor(component) !== undefined
    );
  }
  if (name === 'light-dark') {
    const choices = splitAt(',', argumentsOf(component));
    return choices.length === 2 && choices.every(([color, more]) => color && !more && isColor(color));
  }
  if (PLAIN_RGB.test(printComponents([component]))) return true;
  return isColorFunction(name) && parseColor(word(withFixedColors(component))) !== undefined;
}

/** The colour parser is large, and most colours can be told without loading it. */
function isPlainColor(keyword: string): boolean {
  return (
    /^(?:#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|transparent)$/.test(keyword) ||
    Object.hasOwn(namedColors, keyword)
  );
}

/** Whether a colour function is well formed does not depend on which colours it is given. */
function withFixedColors(component: FunctionComponent): string {
  const parts = argumentsOf(component).map((part) => {
    if (part.type === 'function' && /^(?:sibling-|sign$)/.test(part.value)) return word('1');
    return isColor(part) ? word('red') : part;
  });
  return `${component.value}(${printComponents(parts)})`;
}

function mayBeColor(keyword: string): boolean {
  return isPlainColor(keyword) || /^[#a-z].*[\\(]/s.test(keyword);
}

function parseColor(component: Component): ColorData | undefined {
  const isCandidate =
    component.type === 'function' ? isColorFunction(component.value) : mayBeColor(keywordOf(component));
  const node = isCandidate && parseComponentValue(tokenize({ css: printComponents([component]) }));
  return (node && color(node)) || undefined;
}

/** One spelling for each colour: sRGB with 8 bits a channel, as browsers store it, and beyond for a wider gamut. */
export function canonicalColor(component: Component): string | undefined {
  if (!parseColor(component)) return undefined;
  const inSrgb = tokenize({ css: `color(from ${printComponents([component])} srgb r g b / alpha)` });
  const data = color(parseComponentValue(inSrgb) as ComponentValue);
  if (!data || typeof data.alpha !== 'number') return undefined;
  const isClamped =
    /^(?:rgb|hsl|hwb)/i.test(component.value) && !/\(\s*from/i.test(printComponents([component]));
  const bytes = [...data.channels, data.alpha].map((channel) => {
    // The margin keeps a conversion's error from deciding which way a half is rounded.
    const byte = Math.round((channel || 0) * 255 + 1e-4);
    return isClamped ? Math.min(255, Math.max(0, byte)) : byte;
  });
  return `rgb(${bytes.join()})`;
}

/** On the way into OKLCh, Chromium drops the hue of a colour that is nearly grey. Undefined for any other colour. */
export function asGreyInOklch(component: Component): string | undefined {
  if (/^oklch$/i.test(component.value) || !parseColor(component)) return undefined;
  const converted = parseColor(
    componentsOf(`oklch(from ${printComponents([component])} l c h / alpha)`)[0] ?? component,
  );
  if (!converted || typeof converted.alpha !== 'number') return undefined;
  const [lightness, chroma] = converted.channels;
  return chroma <= 0.02 ? `oklch(${lightness} ${chroma || 0} none / ${converted.alpha})` : undefined;
}
