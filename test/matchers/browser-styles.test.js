import { describe, expect, test } from 'vitest';
import { html } from '../../src/index.ts';
import { failureOf, page } from '../support/pages.js';

test.each([
  ['', '<code data-target>', 'font-size', '13px', '16px'],
  ['p { font-size: 20px }', '<p><code data-target>', 'font-size', '20px', '13px'],
  ['', '<table><tr><th data-target>', 'text-align', 'center', 'start'],
  ['table { text-align: right }', '<table><tr><th data-target>', 'text-align', 'right', 'center'],
  ['', '<table cellpadding=4><tr><td data-target>', 'padding', '4px', '1px'],
  ['img { width: 5px }', '<img width=9>', 'width', '5px', '9px'],
  ['@layer a { img { width: revert-layer } }', '<img width=9>', 'width', '9px', 'auto'],
  ['p { display: revert }', '<p hidden>', 'display', 'block', 'none'],
  ['', '<svg stroke-width=2><path data-target>', 'stroke-width', '2px', '1px'],
  ['input { padding: 4px }', '<input type=checkbox>', 'padding-top', '0px', '1px'],
  ['img { display: contents }', '<img>', 'display', 'none', 'inline'],
  ['select { appearance: base-select }', '<select><option data-target>', 'display', 'flex', 'block'],
  ['button { color-scheme: dark }', '<button>', 'color', 'white', 'black'],
  [
    'p { transform: rotate(90deg) translateX(1em) }',
    '<p>',
    'transform',
    'matrix(0, 1, -1, 0, 0, 16)',
    'none',
  ],
  [
    'p { transform: translateZ(2px) }',
    '<p>',
    'transform',
    'matrix3d(1,0,0,0,0,1,0,0,0,0,1,0,0,0,2,1)',
    'none',
  ],
  ['p { top: 0; animation: a 2s -1s paused } @keyframes a { 50% { top: 4px } }', '<p>', 'top', '4px', '2px'],
  [
    'p { animation: a 1s 2 alternate both } @keyframes a { 0% { top: 1px } to { top: 2px } }',
    '<p>',
    'top',
    '1px',
    '2px',
  ],
])('under "%s", %s has %s: %s', (css, markup, property, value, wrong) => {
  expect(page(css, markup)).toHaveCssStyle({ [property]: value });
  expect(page(css, markup)).not.toHaveCssStyle({ [property]: wrong });
});

test('a tree with no DOM has the defaults too', () => {
  expect(html('<h1 hidden></h1>')).toHaveCssStyle({ display: 'none', fontSize: '32px' });
  expect(html('<svg width="8"></svg>')).toHaveCssStyle({ width: '8px' });
});

test('what the author wrote passes as written, and only the author sets a property', () => {
  const css =
    'button { display: inline; opacity: 0; animation: a 1s both } @keyframes a { to { opacity: 1; top: 0 } }';
  const button = page(css, '<button hidden>');
  expect(button).toHaveCssStyle({
    display: 'inline',
    opacity: 0,
    color: undefined,
    padding: undefined,
    top: undefined,
  });
  expect(button).toHaveCssStyle({ display: 'inline-block', opacity: 1 });
  expect(button).not.toHaveStyleRule('color');
  expect(page('', '<svg width=8>')).toHaveCssStyle({ width: undefined });
});

test('a failure shows the attribute and the default', () => {
  const message = failureOf(() => expect(page('', '<p hidden>')).toHaveCssStyle({ display: 'block' }));
  expect(message).toMatch(
    /wins +hidden="…" +display: none +attribute\n +loses +p +display: block +browser default/,
  );
});

test.each([
  ['(display: grid)', true],
  ['(display: gird)', false],
  ['(-moz-appearance: none)', false],
  ['(color: color-mix(in lab, red, red))', true],
  ['(--a: var(--b, !))', false],
  ['(top: 0;)', false],
  ['selector(:has(a))', true],
  ['selector(::-moz-range-thumb)', false],
  ['selector(a, b)', false],
  ['font-format(woff2)', true],
])('@supports %s is %s', (condition, holds) => {
  const element = page(`p { top: 0 } @supports ${condition} { p { top: 1px } }`, '<p>');
  expect(element).toHaveCssStyle({ top: holds ? '1px' : 0 });
});

describe('container queries', () => {
  const CSS = `div { container: card / inline-size; font-size: 10px } p { top: 0; left: 0; right: 0; width: 50cqw }
    @container (min-width: 40em) { p { top: 1px } }
    @container page (width > 0) { p { left: 1px } }
    @container (height > 0) { p { right: 1px } }`;
  const inside = () => page(CSS, '<div><p data-target>');

  test("go by the size that a test gives, in the container's own em", () => {
    expect(inside()).toHaveCssStyle({ top: '1px', width: '200px' }, { container: { width: 400 } });
    expect(inside()).toHaveCssStyle({ top: 0 }, { container: { width: 399 } });
  });

  test('are off without one, and the advice switches them on', () => {
    expect(failureOf(() => expect(inside()).toHaveCssStyle({ top: '1px' }))).toContain(
      '{ container: { width: 600 } }',
    );
    expect(inside()).toHaveCssStyle({ top: '1px' }, { container: { width: 600 } });
  });

  test('need a container of the right name and type, where any is rendered', () => {
    expect(inside()).toHaveCssStyle({ left: 0, right: 0 }, { container: { width: 600, height: 600 } });
    expect(page(CSS, '<p>')).toHaveCssStyle({ left: '1px' }, { container: { width: 600 } });
  });

  test('refuse to guess a size, and a size that is none', () => {
    const ask = (container) => () => expect(page(CSS, '<p>')).not.toHaveCssStyle({ right: 0 }, { container });
    expect(ask({ width: 600 })).toThrow("Give the container's width and height");
    expect(ask({ width: '600px' })).toThrow('takes a number of pixels');
    expect(ask('(width > 0)')).toThrow("takes the container's size");
  });
});
