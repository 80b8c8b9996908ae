import { expect, test } from 'vitest';
import { isSameValue } from '../../../src/engine/css/same-value.ts';
import { expand } from '../../../src/engine/css/shorthands/expand.ts';

test.each([
  ['opacity', '.5', '50%'],
  ['margin', '0px 1PX', '0 1px 0'],
  ['border', '1px solid#f00', 'red solid 1px'],
  ['color', 'hsl(calc(90 * 2) 100% 25.1%)', 'teal'],
  ['color', 'color-mix(in oklab, #fff 80%, transparent)', 'oklab(0.999994 0.0000455677 0.0000200868 / 0.8)'],
  ['color', 'rgb(183.5, 105.5, 300)', 'rgb(184, 106, 255)'],
  ['color', 'hsl(0 150% 50%)', 'red'],
  ['color', 'transparent', '#0000'],
  ['width', 'calc(100% - 2*(1px + 2px))', 'calc(-6px + 100%)'],
  ['box-shadow', '0 1px red', 'rgb(255, 0, 0) 0px 1px 0px 0px'],
  ['font-family', "'Open Sans',serif", 'Open Sans, SERIF'],
  ['background', 'url(a.png) top left', 'url("a.png") 0% 0% repeat'],
  ['transition', 'top 200ms', '.2s ease top'],
  ['display', 'inline flex', 'inline-flex'],
  ['grid', '"a" 1px / 2px', '"a" 1px/2px'],
])('%s: %s is %s', (property, one, other) => {
  expect(isSameValue(property, one, other)).toBe(true);
});

test.each([
  ['content', '"a b"', '"a  b"'],
  ['color', 'color(display-p3 1 0 0)', 'red'],
  ['color', '#fff0', 'transparent'],
  ['content', '"A"', '"a"'],
  ['background-image', 'url(A.png)', 'url(a.png)'],
  ['animation-name', 'Fade', 'fade'],
  ['color', 'var(--A)', 'var(--a)'],
  ['font-family', '"serif"', 'serif'],
  ['width', '0', '0%'],
  ['width', 'calc(100% - 1px)', 'calc(100%-1px)'],
  ['transition-delay', '0s', '0'],
  ['line-height', '2', '2px'],
  ['transform', 'scale(2) rotate(1deg)', 'rotate(1deg) scale(2)'],
])('%s: %s is not %s', (property, one, other) => {
  expect(isSameValue(property, one, other)).toBe(false);
});

test.each([
  ['color', 'darken(red, 10%)'],
  ['width', 'calc(1px + 2)'],
  ['transform', 'translate(10, 10)'],
  ['box-shadow', '1px red'],
  ['transition', 'color 200'],
  ['grid-template-areas', '"a b" "b a"'],
  ['background', 'linear-gradient(top, red, blue)'],
  ['font', '12px'],
])('%s: %s is dropped', (property, value) => {
  expect(expand(property, value)).toBe('invalid');
});
