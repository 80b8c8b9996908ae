import { matchDefinition } from '../grammar/accepts.js';
import { type Component, componentsOf, keywordOf, word } from '../value.js';
import { type Expander, inAnyOrder, withDefaults } from './parts.js';

const WHITE_SPACE = new Map([
  ['normal', 'collapse wrap'],
  ['pre', 'preserve nowrap'],
  ['pre-wrap', 'preserve wrap'],
  ['pre-line', 'preserve-breaks wrap'],
]);
const SYSTEM_FONT = /^(?:caption|icon|menu|message-box|small-caption|status-bar|-webkit-.*control)$/;
const WIDTHS = 'condensed expanded'
  .split(' ')
  .flatMap((width) => ['', 'semi-', 'extra-', 'ultra-'].map((degree) => degree + width));
const FONT = `[<'font-style'> || font-variant-caps=[normal | small-caps] || <'font-weight'>
  || font-stretch=[normal | ${WIDTHS.join(' | ')}]]? <'font-size'> [/ <'line-height'>]? <'font-family'>`;

function soleKeyword(components: readonly Component[]): string {
  return components.length === 1 ? keywordOf(components[0]) : '';
}

export const expandFont: Expander = (components) =>
  SYSTEM_FONT.test(soleKeyword(components)) ? 'unsupported' : matchDefinition(FONT, components);

export const expandFontVariant: Expander = (components, longhands) => {
  if (components.length > 1 && components.some((each) => /^(?:normal|none)$/.test(keywordOf(each))))
    return undefined;
  // The keywords of one longhand need not stand together.
  const parts = new Map<string, Component[]>();
  for (const component of components) {
    const [longhand] = inAnyOrder([component], longhands)?.keys() ?? [];
    if (!longhand) return undefined;
    parts.set(longhand, [...(parts.get(longhand) ?? []), component]);
  }
  return parts;
};

export const expandFontSynthesis: Expander = (components, longhands) => {
  if (!matchDefinition('none | weight || style || small-caps', components)) return undefined;
  const named = components.map((component) => `font-synthesis-${keywordOf(component)}`);
  return new Map(longhands.map((longhand) => [longhand, [word(named.includes(longhand) ? 'auto' : 'none')]]));
};

export const expandWhiteSpace: Expander = (components, longhands) => {
  const pair = WHITE_SPACE.get(soleKeyword(components));
  return inAnyOrder(pair ? componentsOf(pair) : components, longhands);
};

export const expandTextBox: Expander = (components, longhands) =>
  soleKeyword(components) === 'normal'
    ? new Map()
    : withDefaults(inAnyOrder(components, longhands), { 'text-box-trim': 'trim-both' });
