import { expect, onTestFinished, test } from 'vitest';
import { html, print, registerSheet } from '../../../src/index.ts';

function registerNscss() {
  onTestFinished(
    registerSheet({
      css: `.Icon◼root { width: 1em; } .Icon◼glyph { fill: gray; }`,
      classes: { root: 'Icon◼root', glyph: 'Icon◼glyph' },
      parts: { glyph: '.Icon◼glyph' },
    }),
  );
  const remove = registerSheet({
    css: `.Button◼root { color: gray; }
.Button◼root[data-state-hover] { color: teal; }
.Button◼root[data-state-size="large"] { padding: 8px; }
.Button◼root[data-state-hover] .Button◼icon .Icon◼glyph { fill: teal; }`,
    classes: { root: 'Button◼root', icon: 'Button◼icon' },
    states: { mouseHover: '[data-state-hover]', size: '[data-state-size="$0"]' },
    parts: { icon: '.Button◼icon' },
  });
  onTestFinished(remove);
  return remove;
}

const button = (attributes = '') =>
  html(
    `<a class="Button◼root" ${attributes}><i class="Button◼icon Icon◼root"><b class="Icon◼glyph"></b></i></a>`,
  );

test('mapped states switch rules on', () => {
  registerNscss();
  expect(button()).toHaveStyleRule('color', 'gray');
  expect(button()).toHaveStyleRule('color', 'teal', { modifier: ':mouseHover' });
  expect(button('data-state-size="small"')).toHaveStyleRule('padding', '8px', { modifier: ':size(large)' });
  expect(() => expect(button()).not.toHaveStyleRule('top', '0', { modifier: ':mouseHovr' })).toThrow(
    /mouseHover/,
  );
});

test.each([
  ['rendered', button],
  ['imagined', () => html('<a class="Button◼root">')],
])('parts chain from one sheet into another: %s', (_, render) => {
  registerNscss();
  expect(render()).toHaveStyleRule('fill', 'gray', { modifier: '::icon::glyph' });
  expect(render()).toHaveStyleRule('fill', 'teal', { modifier: ':mouseHover::icon::glyph' });
});

test('its classes are generated names', () => {
  registerNscss();
  const text = print(button('data-state-hover'));
  expect(text).toContain('.c0[data-state-hover] .c1 .c3 {');
  expect(text).not.toContain('◼');
});

test("where two sheets have a part of one name, the element's own is meant", () => {
  for (const [name, order] of [
    ['A', 1],
    ['B', 2],
  ]) {
    const [root, label] = [`${name}◼root`, `${name}◼label`];
    onTestFinished(
      registerSheet({ css: `.${label}{order:${order}}`, classes: { root }, parts: { label: `.${label}` } }),
    );
  }
  expect(html('<a class="B◼root"><b class="B◼label">')).toHaveStyleRule('order', '2', {
    modifier: '::label',
  });
});

test('the function that it returns removes the sheet and its names', () => {
  registerNscss()();
  expect(button()).not.toHaveStyleRule('color');
  expect(print(button())).toContain('class="Button◼root"');
});

test.each([
  ['.a{}', 'needs the CSS as text'],
  [{ css: Buffer.from('') }, 'needs the CSS as text'],
  [{ css: '', clases: {} }, 'classes'],
  [{ css: '', classes: ['a'] }, 'needs an object for classes'],
  [{ css: '', states: 'hover' }, 'needs an object for states'],
  [{ css: '', classes: { a: 1 } }, 'needs a string for classes.a'],
  [{ css: '', states: { a: '[' } }, 'needs a selector for states.a'],
  [{ css: '', parts: { a: '' } }, 'needs a selector for parts.a'],
])('bad input is refused: %j', (sheet, message) => {
  expect(() => registerSheet(sheet)).toThrow(message);
});
