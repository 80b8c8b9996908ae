import { namedColors } from '@csstools/color-helpers';
import { color } from '@csstools/css-color-parser';
import { parseComponentValue } from '@csstools/css-parser-algorithms';
import { tokenize } from '@csstools/css-tokenizer';
import { expect, test } from 'vitest';
import { isColor } from '../../../src/engine/css/color.ts';
import { componentsOf } from '../../../src/engine/css/value.ts';

test('the shortcuts for plain colours agree with the parser', () => {
  const hashes = Array.from({ length: 10 }, (_, length) => `#${'aB3'.repeat(4).slice(0, length)}`);
  const texts = [
    ...Object.keys(namedColors),
    ...hashes,
    ...'TEAL transparent te\\61l #ggg teel constructor rgb(1,2,3) rgba(300,2,3,.5) rgb(1,2,3,4) rgb(1,2) rgb(1,2,3,) rgb(1,2,3,4,5)'.split(
      ' ',
    ),
  ];
  const parses = (css) => Boolean(color(parseComponentValue(tokenize({ css }))));
  expect(texts.filter((text) => isColor(componentsOf(text)[0]))).toEqual(texts.filter(parses));
});
