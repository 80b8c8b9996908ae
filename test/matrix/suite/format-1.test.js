// Its snapshots are in format 1.
import 'stylesnap/setup';
import { expect, test } from './runner.js';

function pill() {
  document.body.innerHTML = '<b class="go2947163892"></b>';
  return document.body.firstChild;
}

test('stored', () => {
  expect(pill()).toMatchInlineSnapshot(`
    <b
      class="go2947163892"
    />
  `);
  expect(pill()).toMatchSnapshot();
});
