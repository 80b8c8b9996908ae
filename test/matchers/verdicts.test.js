// Verdicts that were wrong, or missing, in real suites.
import { afterEach, describe, expect, test, vi } from 'vitest';
import { toHaveStyleRule } from '../../src/matchers/to-have-style-rule.ts';
import { keepInsertedRules } from '../../src/engine/sheets/watch/inserted-rules.ts';
import { DOM_LIBRARIES, failureOf, page } from '../support/pages.js';
import { project } from '../support/project.js';

afterEach(() => vi.unstubAllGlobals());

test.each(Object.keys(DOM_LIBRARIES))(
  'under %s, an inserted rule counts as it was written, until it is edited',
  (name) => {
    const element = page('', '<p>', DOM_LIBRARIES[name]);
    const { sheet } = element.ownerDocument.querySelector('style');
    vi.stubGlobal('CSSStyleSheet', element.ownerDocument.defaultView.CSSStyleSheet);
    keepInsertedRules();
    sheet.insertRule('p{margin-top:1px;margin:0;margin-top:8px;color:red!important;color:blue}', 0);
    expect(element).toHaveStyleRule('margin-top', '8px');
    expect(element).toHaveStyleRule('color', 'red');
    sheet.cssRules[0].style.setProperty('top', '1px');
    expect(element).toHaveStyleRule('top', '1px');
  },
);

describe(':hover', () => {
  const under = (query) => page(`p { top: 0 } @media ${query} { p:hover { top: 1px } }`, '<p>');

  test.each([
    '(hover: hover)',
    '(hover)',
    '(any-hover:hover)',
    '(hover: hover) and (pointer: fine)',
    'not all and (hover: none)',
  ])('implies %s', (query) => expect(under(query)).toHaveStyleRule('top', '1px', { modifier: ':hover' }));

  test.each([
    ['(hover: none)', undefined],
    ['(hover: hover)', '(hover: none)'],
    ['(hover: hover)', '(pointer: coarse)'],
    ['(hover: hover) and (min-width: 40em)', undefined],
  ])('does not imply %s, with media %s', (query, media) => {
    expect(under(query)).toHaveStyleRule('top', undefined, { modifier: ':hover', media });
  });

  test('leaves only the rest of a query to be named', () => {
    const options = { modifier: ':hover', media: '(min-width: 40em)' };
    expect(under('(hover: hover) and (min-width: 40em)')).toHaveStyleRule('top', '1px', options);
  });
});

describe('var() in an expected value', () => {
  const CSS =
    ':root { --ink: teal; --gap: 1rem; --other: red } p { color: teal; padding: 16px 0; top: var(--a, var(--b)); --b: var(--c) }';

  test('is resolved on the element', () => {
    expect(page(CSS, '<p>')).toHaveCssStyle({ color: 'var(--ink)', padding: 'var(--gap) 0' });
    expect(page(CSS, '<p>')).not.toHaveCssStyle({ color: 'var(--other)' });
  });

  test('throws where it has no value, under .not too', () => {
    expect(() => expect(page(CSS, '<p>')).not.toHaveCssStyle({ color: 'var(--inc)' })).toThrow(
      'Did you mean --ink?',
    );
  });

  test('a failure names the variable at the end of the chain, and to declare it helps', () => {
    const message = failureOf(() => expect(page(CSS, '<p>')).toHaveCssStyle({ top: '1px' }));
    expect(message.match(/--\w has no value/g)).toEqual(['--c has no value']);
    expect(page(`${CSS} :root { --c: 1px }`, '<p>')).toHaveCssStyle({ top: '1px' });
  });
});

test("a class in a modifier reaches that name in each of the element's modules", () => {
  const { load } = project({
    'a.module.css': '.key { top: 0 } .quiet { left: 1px }',
    'b.module.css': '.key { top: 0 } .key.quiet { right: 1px } .key .quiet { bottom: 1px }',
  });
  const [a, b] = [load('a.module.css'), load('b.module.css')];
  for (const extra of ['', a.quiet, b.quiet]) {
    const key = page('', `<p class="${a.key} ${b.key} ${extra}">`);
    expect(key).toHaveStyleRule('left', '1px', { modifier: '&.quiet' });
    expect(key).toHaveStyleRule('right', '1px', { modifier: '&.quiet' });
    expect(key).toHaveStyleRule('bottom', '1px', { modifier: '.quiet' });
  }
});

describe('a shorthand that a longhand follows', () => {
  test.each([
    ['animation: spin 2s linear; animation-delay: 1s', 'animation', /spin 2s linear/, true],
    ['animation: spin 2s linear; animation-duration: 5s', 'animation', /2s/, false],
    ['animation: spin 2s linear; animation-duration: 5s', 'animation', /spin 5s linear/, true],
    ['margin: 0; margin-left: 4px', 'margin', /^0$/, false],
    ['margin: 0; margin-left: 4px', 'margin', /^0 0 0 4px$/, true],
    ['border: 1px solid red; border-color: blue', 'border', /1px solid blue/, true],
    ['font: var(--none); font-size: 2px', 'font', 'var(--none)', false],
    ['font: var(--none); font-size: 2px', 'font', expect.anything(), true],
    ['--a: 1px; margin: var(--a); margin-left: 4px', 'margin', 'var(--a) var(--a) var(--a) 4px', true],
    ['--a: 1px; margin: var(--a); margin-left: 4px', 'margin', 'var(--a)', false],
  ])('under "%s", %s against %s is %s', (body, property, expected, passes) => {
    const assertion = expect(page(`p { ${body} }`, '<p>'));
    (passes ? assertion : assertion.not).toHaveStyleRule(property, expected);
  });

  test('has a verdict from toHaveCssStyle too', () => {
    const element = page('p { transition: top 2s; transition-delay: 1s }', '<p>');
    expect(element).toHaveCssStyle({ transition: /top 2s 1s/ });
  });

  test('names the variable that keeps a longhand unknown', () => {
    const element = page('p { font: var(--body); font-size: 2px }', '<p>');
    expect(() => expect(element).toHaveStyleRule('font-weight', 400)).toThrow('--body has no value');
  });
});

describe('advice', () => {
  test('for :focus names the modifier that passes', () => {
    const button = page('button:focus-visible { outline: 2px solid }', '<button>');
    for (const assert of [
      (modifier) => expect(button).toHaveStyleRule('outline', '2px solid', { modifier }),
      (modifier) => expect(button).toHaveCssStyle({ outlineWidth: '2px' }, { modifier }),
    ]) {
      assert(/For the keyboard's, use \{ modifier: '(.*)' \}/.exec(failureOf(() => assert(':focus')))[1]);
      assert(':focus:focus-visible');
    }
  });

  test.each([
    ['runtimeInjection', (element) => element.setAttribute('class', 'x1lliihq x78zum5')],
    ['@vue/vue3-jest', (element) => Object.assign(element, { __vueParentComponent: {} })],
    ['jest-preset-angular', (element) => Object.assign(element, { __ngContext__: 1 })],
  ])('names %s where a tool withholds its CSS', (words, mark) => {
    const element = page('', '<p class="a">');
    mark(element);
    const worker = globalThis.__vitest_worker__;
    delete globalThis.__vitest_worker__;
    const message = toHaveStyleRule(element, 'top', 0).message();
    globalThis.__vitest_worker__ = worker;
    expect(message).toContain(words);
  });

  test('merges equal rows, and puts the nearest first', () => {
    const css = `.dark .a.b { top: 3px } .a:hover { top: 2px } ${'.a { top: 1px }'.repeat(4)}`;
    const rows = failureOf(() => expect(page(css, '<p class="a">')).toHaveStyleRule('top', 0)).match(
      /^  \w.*/gm,
    );
    expect(rows.map((row) => /top: (\d)/.exec(row)[1])).toEqual(['1', '1', '2', '3']);
    expect(rows[1]).toContain('and 2 more');
  });
});
