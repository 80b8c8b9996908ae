import { normalizeCondition } from '../css/condition.js';
import { completeDevice } from '../css/device.js';
import { evaluateMedia } from '../css/media.js';
import type { Condition } from '../css/stylesheet.js';
import { NO, YES } from '../css/truth.js';

const POINTER_TEST = /\((?:any-)?(?:hover|pointer)(?:=[\w-]+)?\)/g;

const withMouse = (query: string): number => evaluateMedia(query.replaceAll('=', ':'), completeDevice());
const isOnPointerAlone = (query: string): boolean =>
  query.search(POINTER_TEST) >= 0 &&
  /^(?:[\s()]|and|or|not|all|only|screen)*$/.test(query.replace(POINTER_TEST, ''));

/** What each query of a block still needs on a device with a mouse. An empty text needs nothing. */
export function remainingWithMouse(block: Condition): string[] {
  if (block.kind !== 'media' || !/hover|pointer/i.test(block.params)) return [];
  return normalizeCondition(block).flatMap((query) => {
    if (isOnPointerAlone(query)) return withMouse(query) === YES ? '' : [];
    const terms = query.split(' and ');
    const rest = terms.filter((term) => !(isOnPointerAlone(term) && withMouse(term) === YES));
    return rest.length < terms.length && !query.startsWith('not ') ? rest.join(' and ') : [];
  });
}

/** Whether a named condition rules a mouse out, as `(hover: none)` and `(pointer: coarse)` do. */
export function excludesMouse(named: Condition): boolean {
  if (named.kind !== 'media') return false;
  const terms = normalizeCondition(named).flatMap((query) =>
    isOnPointerAlone(query) ? query : query.split(' and '),
  );
  return terms.some((term) => isOnPointerAlone(term) && withMouse(term) === NO);
}
