import { describe, expect, test } from 'vitest';
import { html, print, registerSheet } from '../../src/index.ts';
import { DOM_LIBRARIES, page } from '../support/pages.js';

const json = (props, children = null) => ({
  $$typeof: Symbol.for('react.test.json'),
  type: 'p',
  props,
  children,
});
const repeat = (count, make, separator = '') =>
  Array.from({ length: count }, (_, index) => make(index)).join(separator);
/** A sheet in server markup, as the DOM libraries' own parsers would choke on these. */
const styled = (css, markup = '<p class="a"></p>') => html(`<style>${css}</style>${markup}`);
const nested = (depth) =>
  Array.from({ length: depth - 1 }).reduce(
    (inner) => json({ className: 'a' }, [inner]),
    json({ className: 'a' }),
  );

const PAST_A_LIMIT = {
  rules: [`${'.a{'.repeat(20_000)}top:0`, 'nested more than 100 deep'],
  'at-rules': [`${'@layer x{'.repeat(20_000)}.a{top:0}`, 'nested more than 100 deep'],
  selectors: [`${':is('.repeat(20_000)}.a${')'.repeat(20_000)}{top:0}`, 'nested more than 100 deep'],
  values: [`.a{top:${'calc('.repeat(20_000)}0px${')'.repeat(20_000)}}`, 'nested more than 100 deep'],
  'repeated &': [`.a{${'& &{'.repeat(60)}top:0`, 'more than 100,000 parts'],
  'selector lists': [`.a{${'& .b, & .c #d{'.repeat(60)}top:0`, 'more than 100,000 parts'],
};

describe.each(Object.entries(PAST_A_LIMIT))('%s past the limit', (_, [css, message]) => {
  test('are refused by registerSheet', () => {
    expect(() => registerSheet({ css })).toThrow(message);
  });

  test('in the page fail the tests of an element that they name, under .not too', () => {
    expect(() => expect(styled(css)).not.toHaveStyleRule('top', '1px')).toThrow(message);
    expect(() => print(styled(css))).toThrow(message);
  });

  test('in the page fail no other test', () => {
    const other = html(`<style>.other{left:0}</style><style>${css}</style><nav class="other"></nav>`);
    expect(other).toHaveStyleRule('left', '0');
    expect(print(other)).toContain('left: 0;');
  });
});

test('a sheet past the size limit is refused', () => {
  expect(() => registerSheet({ css: ' '.repeat(32_000_001) })).toThrow('more than 32,000,000 characters');
});

test('nesting up to the limit works', () => {
  expect(styled(`.a{${'&{'.repeat(99)}top:0`)).toHaveStyleRule('top', '0');
});

test('an inline style and a modifier have the same limit', () => {
  const deep = json({ style: `top:${'('.repeat(5000)}` });
  expect(() => expect(deep).toHaveCssStyle({ top: '0' })).toThrow('nested more than 100 deep');
  const modifier = `${':not('.repeat(5000)}.a${')'.repeat(5000)}`;
  expect(() => expect(json({})).toHaveStyleRule('top', '0', { modifier })).toThrow(
    'nested more than 100 deep',
  );
});

test('variables that double at each step are refused', () => {
  const chain = repeat(60, (index) => `--v${index + 1}: var(--v${index}) var(--v${index});`);
  const element = styled(`.a{--v0: x; ${chain} content: var(--v60)}`);
  expect(() => expect(element).not.toHaveCssStyle({ content: 'x' })).toThrow(
    'grows past 1,000,000 characters',
  );
});

test('a long chain of variables works up to the limit', () => {
  const chain = (count) =>
    styled(
      `.a{--v0: 1px; ${repeat(count, (index) => `--v${index + 1}: var(--v${index});`)} top: var(--v${count})}`,
    );
  expect(chain(150)).toHaveCssStyle({ top: '1px' });
  expect(() => expect(chain(5000)).toHaveCssStyle({ top: '1px' })).toThrow('more than 200 custom properties');
});

test('a tree works up to the depth limit', () => {
  const remove = registerSheet({ css: '.a .a .a .a .b .a { top: 1px } .a > .a { top: 0 }' });
  expect(print(nested(512))).toMatch(/^\.a > \.a \{/);
  expect(() => print(nested(50_000))).toThrow('more than 512 elements deep');
  remove();
});

test('a deep element inherits up to the depth limit', () => {
  const deep = (depth) =>
    page(
      'body { --ink: teal; font-size: 2em } i { color: var(--ink) }',
      `${'<b>'.repeat(depth - 1)}<i data-target>`,
      DOM_LIBRARIES['happy-dom'],
    );
  expect(deep(512)).toHaveCssStyle({ color: 'teal', fontSize: '32px' });
  expect(() => expect(deep(600)).toHaveCssStyle({ color: 'teal' })).toThrow('more than 512 elements deep');
});

test('server markup past the depth limit is refused', () => {
  expect(() => print(html('<div>'.repeat(5000)))).toThrow('more than 512 elements deep');
});

test('selectors that would backtrack without end are answered', () => {
  const siblings = `${repeat(12, () => '.a', ' ~ ')} { top: 0 } .missing ~ ${repeat(12, () => '.a', ' ~ ')} { top: 1px }`;
  const list = page(siblings, `<ul>${'<li class="a"></li>'.repeat(200)}</ul>`);
  expect(list.lastChild).toHaveStyleRule('top', '0');

  const wrapped = Array.from({ length: 12 }).reduce((inner) => `:is(${inner}) .a`, '.missing');
  const deep = page(
    `.a { top: 0 } ${wrapped} { top: 1px }`,
    `${'<b class="a">'.repeat(80)}<i class="a" data-target>`,
  );
  expect(deep).toHaveStyleRule('top', '0');
});

test('a list of 20,000 elements is printed whole', () => {
  const css =
    '.a + .a { top: 0 } .missing ~ .a { top: 1px } .a:has(~ .missing) { top: 2px } .list:has(.missing) .a { top: 3px }';
  const text = print(styled(css, `<ul class="list">${'<li class="a"></li>'.repeat(20_000)}</ul>`));
  expect(text).toMatch(/^\.a \+ \.a \{\n {2}top: 0;\n\}\n\n<ul/);
  expect(text.match(/<li/g)).toHaveLength(20_000);
});

test('classes named after the members of Object work', () => {
  const remove = registerSheet({
    css: '.x1 { top: 0 } .x2 { left: 0 } .constructor { right: 0 } .__proto__ { bottom: 0 }',
    classes: JSON.parse('{ "constructor": "x1", "__proto__": "x2" }'),
  });
  const tree = json({ className: 'x1 constructor __proto__' }, [json({ className: 'x2' })]);
  expect(tree).toHaveStyleRule('right', '0');
  expect(tree).toHaveStyleRule('bottom', '0');
  expect(tree).toHaveStyleRule('left', '0', { modifier: '::__proto__' });
  expect(print(tree, { addStyles: false })).toContain('className="c0 constructor __proto__"');
  remove();
});

test('an attribute or a prop named __proto__ is printed like any other', () => {
  const remove = registerSheet({ css: '.x1 { top: 0 }', classes: { root: 'x1' } });
  const element = page('', '<p class="x1" __proto__="kept"></p>');
  for (const tree of [element, json(JSON.parse('{ "className": "x1", "__proto__": "kept" }'))])
    expect(print(tree)).toContain('__proto__="kept"');
  remove();
});
