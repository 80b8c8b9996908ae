import { isColor } from '../color.js';
import { describeLonghand, type Longhand } from '../properties.js';
import { type Component, dimensionOf, isCssWideKeyword, keywordOf, splitAt } from '../value.js';
import {
  type Captures,
  captured,
  compileDefinition,
  distinct,
  type Matcher,
  matchWhole,
  oneOf,
  single,
} from './definition.js';
import { isImage } from './image.js';
import { LIST_LONGHAND, LONGHAND_GRAMMARS, NAMED_GRAMMARS } from './longhand-grammars.js';
import { isName, numericTypesOf, testOfType } from './types.js';

const compiled = new Map<string, Matcher>();
const items = new Map<string, Matcher>();

/** Matches a definition, in which `<'name'>` takes and captures a value of that longhand. */
export function matchDefinition(definition: string, components: readonly Component[]): Captures | undefined {
  return matchWhole(compile(definition), components);
}

/** False only where Chromium is known to drop the value. */
export function acceptsValue(longhand: string, components: readonly Component[]): boolean {
  const described = describeLonghand(longhand);
  if (components.length === 0 || components.some(isStray)) return false;
  if (!described) return true;
  const isList = LIST_LONGHAND.test(longhand);
  if (!isList && !grammarOf(longhand) && !described.traits.has('single') && components.length > 1) {
    return !components.some((component) => isCssWideKeyword(keywordOf(component)));
  }
  const groups = isList ? splitAt(',', components) : [components];
  return groups.every((group) => matchWhole(itemOf(longhand), group)) && meetsExtraLimits(longhand, groups);
}

/** What a missing semicolon or a misspelt `!important` leaves in a value. */
function isStray({ type, value }: Component): boolean {
  return type !== 'string' && /^[:;!{}]$/.test(value);
}

/** The limits that specifications give in words and not in a grammar, such as the range of `font-weight`. */
function meetsExtraLimits(longhand: string, groups: readonly (readonly Component[])[]): boolean {
  const [components = []] = groups;
  switch (longhand) {
    case 'transition-property':
    case 'will-change':
      return groups.length === 1 || !groups.some(([item]) => keywordOf(item) === 'none');
    case 'font-weight':
      return components.every((item) => Math.abs((dimensionOf(item)?.number ?? 1) - 500.5) < 500);
    case 'font-family':
      return splitAt(',', components).every(([first, second]) =>
        second
          ? !describeLonghand(longhand)?.keywords.has(keywordOf(first))
          : !first || first.type === 'string' || isName(first),
      );
    case 'font-feature-settings':
      return components.every(({ type, value }) => type !== 'string' || value.length === 4);
    case 'grid-template-areas':
      return keywordOf(components[0]) === 'none' || areRectangles(components.map(({ value }) => value));
    default:
      return !(longhand.startsWith('grid') && components.length === 1 && keywordOf(components[0]) === 'span');
  }
}

function areRectangles(rows: readonly string[]): boolean {
  const grid = rows.map((row): string[] => row.match(/\.+|[^\s.]+/g) ?? []);
  if (grid.some((cells) => cells.length === 0 || cells.length !== grid[0]?.length)) return false;
  return [...new Set(grid.flat())].every((name) => {
    const places = grid.flatMap((cells, y) => cells.flatMap((cell, x) => (cell === name ? { x, y } : [])));
    const span = (values: number[]): number => Math.max(...values) - Math.min(...values) + 1;
    return (
      name.startsWith('.') ||
      places.length === span(places.map(({ x }) => x)) * span(places.map(({ y }) => y))
    );
  });
}

function grammarOf(longhand: string): string | undefined {
  return LONGHAND_GRAMMARS.find(([pattern]) => pattern.test(longhand))?.[1];
}

function compile(definition: string): Matcher {
  const matcher = compiled.get(definition) ?? compileDefinition(definition, resolve);
  compiled.set(definition, matcher);
  return matcher;
}

function resolve(name: string): Matcher {
  if (name.startsWith("'")) return captured(name.slice(1, -1), itemOf(name.slice(1, -1)));
  const test = testOfType(name);
  const definition = NAMED_GRAMMARS[name];
  return definition ? distinct(compile(definition)) : single(test ?? (() => false));
}

function itemOf(longhand: string): Matcher {
  let item = items.get(longhand);
  if (!item) {
    const [described, grammar] = [describeLonghand(longhand), grammarOf(longhand)];
    const alone = single((component) => described !== undefined && acceptsAlone(described, component));
    item = grammar ? distinct(oneOf([compile(grammar), alone])) : alone;
    items.set(longhand, item);
  }
  return item;
}

function acceptsAlone({ traits, keywords }: Longhand, component: Component): boolean {
  if (component.type === 'string') return traits.has('string');
  const types = numericTypesOf(component);
  if (types) {
    const isNegative = (dimensionOf(component)?.number ?? 0) < 0;
    return (!isNegative || traits.has('negative')) && types.every((type) => traits.has(type));
  }
  if (traits.has('color') && isColor(component)) return true;
  if (component.type === 'function') {
    const name = component.value.toLowerCase();
    return traits.has(name === 'url' ? name : `${name}()`) || (traits.has('image') && isImage(component));
  }
  if (component.type !== 'word') return false;
  const word = keywordOf(component);
  return keywords.has(word) || (isName(component) && traits.has(word.startsWith('--') ? 'dashed' : 'ident'));
}
