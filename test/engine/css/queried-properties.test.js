import { expect, test } from 'vitest';
import { longhandsOf } from '../../../src/engine/css/properties.ts';
import table from '../../../src/engine/css/properties.json';
import {
  commonValidityOf,
  MAY_SET_QUERIED,
  QUERIED_BY,
  QUERIED_LONGHANDS,
} from '../../../src/engine/css/queried-properties.ts';
import { expand } from '../../../src/engine/css/shorthands/expand.ts';

test('the properties that set a queried longhand are those that Chromium has', () => {
  const setting = Object.keys({ ...table.longhands, ...table.shorthands, ...table.aliases })
    .filter((property) => property !== 'all')
    .flatMap((property) =>
      longhandsOf(property)
        .filter((name) => QUERIED_LONGHANDS.includes(name))
        .map((name) => [property, name]),
    );
  expect(Object.fromEntries(QUERIED_BY)).toEqual(Object.fromEntries(setting));
});

test('no spelling of such a property is passed over', () => {
  for (const property of [...QUERIED_BY.keys(), 'all', 'DISPLAY', 'dis\\70 lay', 'display/**/'])
    for (const css of [`.a{${property}:x}`, `.a{top:0;${property} :x}`, `.a{top:0;\n${property}:x}`])
      expect(css).toMatch(MAY_SET_QUERIED);
  expect('.a{background-position:0;transition:all 1s}').not.toMatch(MAY_SET_QUERIED);
});

test('the shortcut for usual values agrees with the grammar', () => {
  const keywords = QUERIED_LONGHANDS.flatMap((name) => table.longhands[name][2].split(' '));
  const values = [
    ...keywords,
    ...'0 1 .5 0.25 1. -ms-flexbox -ms-inline-flexbox -webkit-inline-flex inline-list-item'.split(' '),
  ];
  const told = QUERIED_LONGHANDS.flatMap((property) => values.map((value) => ({ property, value }))).filter(
    (declaration) => commonValidityOf(declaration) !== undefined,
  );
  expect(told.length).toBeGreaterThan(40);
  for (const { property, value } of told)
    expect(expand(property, value), `${property}: ${value}`).toEqual(
      commonValidityOf({ property, value }) ? new Map([[property, value]]) : 'invalid',
    );
});
