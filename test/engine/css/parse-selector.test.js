import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseAnySelectors } from '../../../src/engine/css/parse-any-selector.ts';
import { parseSelectors } from '../../../src/engine/css/parse-selector.ts';

const PIECES = [
  ...'.a .b-c ._1 .-x .--y .1a #id p A & * :hover :HOVER :not :is :host :nth-child :after ::after ::slotted ::label :busy'.split(
    ' ',
  ),
  ' ',
  ' ',
  '  ',
  '\n',
  '\t',
  '>',
  ' > ',
  '+',
  '~',
  ',',
  ', ',
  '.',
  ':',
  '-',
  '[a,b]',
  ':is(a,b)',
  '\\,',
];

function outcome(parse, text) {
  try {
    return parse(text);
  } catch (error) {
    return error.message;
  }
}

test('the shortcut for plain selectors reads what the parser does', () => {
  const selector = fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(selector, (text) => {
      expect(outcome(parseSelectors, text)).toEqual(outcome(parseAnySelectors, text));
    }),
    { seed: 3, numRuns: 4000 },
  );
});
