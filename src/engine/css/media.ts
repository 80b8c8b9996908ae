import { ownEntry } from '../input/own-entry.js';
import { evaluateCondition, type FeatureTest, parseFeature } from './condition.js';
import { choicesOf, type Device, viewportOf } from './device.js';
import { quantityOf } from './media-quantity.js';
import { every, MAYBE, NO, not, some, type Truth, truthOf, YES } from './truth.js';
import { type Component, componentsOf, keywordOf, printComponents, splitAt, withoutSpaces } from './value.js';

/** A device with a later value also has the earlier ones. */
const RANKED_VALUES = ['srgb', 'p3', 'rec2020', 'standard', 'high'];

/** MAYBE when the answer depends on something that is not modelled. https://drafts.csswg.org/mediaqueries-5/#evaluating */
export function evaluateMedia(params: string, device: Device): Truth {
  if (params.trim() === '') return YES;
  return some(splitAt(',', componentsOf(params)), (query) => {
    let isModelled = true;
    const test = (term: Component): Truth => {
      const isFeature = term.type === 'function' && term.value === '';
      const tests = isFeature && parseFeature(printComponents(withoutSpaces(term.nodes)));
      if (!tests) return MAYBE;
      return every(tests, (feature) => {
        const truth = evaluateFeature(feature, device);
        isModelled &&= truth !== undefined;
        return truth ?? MAYBE;
      });
    };
    // What the browser itself does not understand is neither true nor false until the end, where it is false.
    const truth = evaluateQuery(query, device, test) ?? NO;
    return truth === MAYBE && isModelled ? NO : truth;
  });
}

function evaluateQuery(
  query: readonly Component[],
  device: Device,
  test: (term: Component) => Truth,
): Truth | undefined {
  const prefix = /^(?:not|only)$/.exec(keywordOf(query[0]))?.[0];
  const [type, joiner, ...condition] = prefix ? query.slice(1) : query;
  if (type?.type !== 'word') return evaluateCondition(query, test);
  const isMalformed =
    /^(?:not|only|and|or|layer)$|[^\w-]/.test(keywordOf(type)) ||
    (joiner && keywordOf(joiner) !== 'and') ||
    condition.some((term) => keywordOf(term) === 'or');
  const rest = joiner ? evaluateCondition(condition, test) : YES;
  if (isMalformed || rest === undefined) return undefined;
  const truth = Math.min(rest, truthOf(['all', device.type].includes(keywordOf(type))));
  return prefix === 'not' ? not(truth) : truth;
}

/** MAYBE for a test that Chromium does not understand, and undefined for one that only a real browser could answer. */
function evaluateFeature({ name, operator, value = '' }: FeatureTest, device: Device): Truth | undefined {
  const actual = ownEntry(device, name);
  if (actual === undefined)
    return /^(?:-(?:ms|o|moz)-|(?:min|max)-|device-pixel-ratio)/.test(name) ? MAYBE : undefined;
  if (!operator) return truthOf(![0, 'none', 'no-preference'].includes(actual));
  if (typeof actual === 'string') {
    if (operator !== '=' || !choicesOf(name)?.includes(value)) return MAYBE;
    const rank = RANKED_VALUES.indexOf(value);
    return truthOf(rank < 0 ? actual === value : RANKED_VALUES.indexOf(actual) >= rank);
  }
  const wanted = quantityOf(value, viewportOf(device));
  const unit = /width|height/.test(name) ? 'px' : name === 'resolution' ? 'dppx' : '';
  if (!wanted || /ch|ex|lh|ic|cap/.test(wanted.unit))
    return /\d(?:r?(?:ch|ex|lh|ic|cap))/.test(value) ? undefined : MAYBE;
  if (wanted.unit !== unit && !(wanted.number === 0 && unit === 'px')) return MAYBE;
  return truthOf(
    actual === wanted.number ? operator.includes('=') : operator.includes(actual < wanted.number ? '<' : '>'),
  );
}
