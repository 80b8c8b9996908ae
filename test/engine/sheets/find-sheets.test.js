import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { print } from '../../../src/index.ts';
import { watchOf } from '../../../src/engine/sheets/find/read-sheet.ts';
import { cssOfElement } from '../../../src/engine/sheets/find/sheet-text.ts';
import { DOM_LIBRARIES, page } from '../../support/pages.js';

describe.each(Object.entries(DOM_LIBRARIES))('%s', (_, createDocument) => {
  function styled(css) {
    const element = page(css, '<p class="a"></p>', createDocument);
    const style = element.ownerDocument.querySelector('style');
    return { element, style, sheet: style.sheet };
  }

  test('insertRule fills a sheet with no text', () => {
    const { element, sheet } = styled(' ');
    expect(element).not.toHaveStyleRule('order');
    sheet.insertRule('.a{order:1}', 0);
    expect(element).toHaveStyleRule('order', '1');
  });

  test.each([
    [0, '2'],
    [1, '2'],
    [2, '3'],
  ])('a rule inserted at %i into a sheet with text takes its place in the cascade', (index, order) => {
    const { element, sheet } = styled('.a{order:1;color:#F00} /* note */ .a{order:2}');
    sheet.insertRule('.a{order:3;float:left}', index);
    expect(element).toHaveStyleRule('order', order);
    expect(element).toHaveStyleRule('float', 'left');
    expect(print(element)).toContain('color: #F00;');
  });

  test('a rule that is deleted or replaced after a first look no longer counts', () => {
    const { element, sheet } = styled('.a{order:1} .a{order:2}');
    expect(element).toHaveStyleRule('order', '2');
    sheet.deleteRule(1);
    expect(element).toHaveStyleRule('order', '1');
    sheet.deleteRule(0);
    sheet.insertRule('.a{order:5}', 0);
    expect(element).toHaveStyleRule('order', '5');
  });

  test('an inserted rule does not cost the rules that the DOM lost', () => {
    const { element, sheet } = styled('.b{top:0} @layer x, y; @layer y{.a{float:left}} .a{order:1}');
    sheet.insertRule('.a{order:2}', sheet.cssRules.length);
    expect(element).toHaveCssStyle({ float: 'left', order: '2' });
  });

  test.each([
    ['Bootstrap', readFileSync('node_modules/bootstrap/dist/css/bootstrap.css', 'utf8')],
    [
      'modern rules',
      '@import "x"; @layer a, b; .a{top:0} @font-face{font-family:x} @property --x{inherits:true}',
    ],
  ])('an untouched sheet is read as its text: %s', (_name, css) => {
    const { style } = styled(css);
    expect(cssOfElement(style, watchOf(style)).join('') === css).toBe(true);
  });

  test('new text replaces the old, and a removed or disabled sheet is off', () => {
    const { element, style } = styled('.a{order:1}');
    expect(element).toHaveStyleRule('order', '1');
    style.textContent = '.a{order:2}';
    expect(element).toHaveStyleRule('order', '2');
    style.sheet.disabled = true;
    expect(element).not.toHaveStyleRule('order');
    style.remove();
    expect(element).not.toHaveStyleRule('order');
  });

  test('an adopted sheet follows the others', () => {
    const { element } = styled('.a{order:1}');
    const adopted = new element.ownerDocument.defaultView.CSSStyleSheet();
    adopted.insertRule('.a{order:2}', 0);
    element.ownerDocument.adoptedStyleSheets = [adopted];
    expect(element).toHaveStyleRule('order', '2');
  });
});
