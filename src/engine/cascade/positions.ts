import nthCheck, { parse } from 'nth-check';
import type { PseudoSelector } from '../css/selector.js';

/** One test of an element's place among its siblings, such as `nth-last-child` with `2n+1`. */
export interface PositionTest {
  readonly counter: string;
  readonly formula: string;
}

/** The tests that a structural pseudo-class stands for. None for any other. */
export function positionTestsOf({ name, argument }: PseudoSelector): PositionTest[] {
  // Spares `:hover` and `:focus` the pattern below.
  if (!name.includes('-')) return [];
  if (name.startsWith('nth-')) return [{ counter: name, formula: argument ?? '0' }];
  const [, edge, among] = /^(first|last|only)-(child|of-type)$/.exec(name) ?? [];
  if (!edge) return [];
  const counters = edge === 'only' ? ['nth', 'nth-last'] : [edge === 'first' ? 'nth' : 'nth-last'];
  return counters.map((counter) => ({ counter: `${counter}-${among}`, formula: '1' }));
}

/** Places count from 1. */
export function isAtPlace(formula: string, place: number): boolean {
  return nthCheck(formula)(place - 1);
}

export function firstPlaceOf(formula: string): number {
  const [step, offset] = parse(formula);
  if (step === 0) return offset;
  if (offset > 0 && step > 0) return offset;
  const size = Math.abs(step);
  return ((offset % size) + size) % size || size;
}
