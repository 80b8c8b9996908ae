import { parse } from '../../support/flat.js';
import './intruder.css';

test('a sheet that must reach no other file', () => {
  expect(parse('<p class="note"></p>')).toHaveStyleRule('font-style', 'italic');
});
