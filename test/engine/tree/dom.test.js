import { describe, expect, test } from 'vitest';
import { print, stylesOf } from '../../../src/index.ts';
import { DOM_LIBRARIES, page } from '../../support/pages.js';

const oneLine = (value) => print(value).replace(/\s+/g, ' ');

function attach(host, markup) {
  return Object.assign(host.attachShadow({ mode: 'open' }), { innerHTML: markup });
}

describe.each(Object.entries(DOM_LIBRARIES))('%s', (_, createDocument) => {
  test('SVG elements match by class, by a camel-case tag and by a camel-case attribute', () => {
    const svg = page(
      '.a[viewBox]{fill:red} .a linearGradient{opacity:0}',
      '<svg class="a" viewBox="0 0 1 1"><linearGradient/></svg>',
      createDocument,
    );
    expect(svg).toHaveStyleRule('fill', 'red');
    expect(svg.firstChild).toHaveStyleRule('opacity', '0');
    expect(oneLine(stylesOf(svg))).toBe('.a[viewBox] { fill: red; } .a linearGradient { opacity: 0; }');
  });

  test('a tree that is not in the page has its own style tags, and no other tree has them', () => {
    const inPage = page('.a{top:0;left:0}', '<p class="a"></p>', createDocument);
    const loose = inPage.ownerDocument.createElement('div');
    loose.innerHTML = '<style>.a{top:1px}</style><p class="a"></p>';
    expect(loose.lastChild).toHaveCssStyle({ top: '1px', left: '0' });
    expect(inPage).toHaveStyleRule('top', '0');
  });

  test("a shadow root prints with its host's rules from inside, and none from the page", () => {
    const host = page('.a{left:0}', '<x-a class="a"></x-a>', createDocument);
    const shadow = attach(host, '<style>:host{top:0} p{top:1px}</style><p class="a"></p>');
    expect(oneLine(shadow)).toBe(
      ':host { top: 0; } p { top: 1px; } <#shadow-root> <p class="a" /> </#shadow-root>',
    );
    expect(shadow).toHaveStyleRule('top', '1px');
    expect(shadow).not.toHaveStyleRule('left');
  });

  test('an element in a shadow root prints the rules that name its host', () => {
    const host = page('', '<x-a class="big"></x-a>', createDocument);
    const { lastChild } = attach(host, '<style>:host{left:0} :host(.big) p{top:1px}</style><p></p>');
    expect(oneLine(lastChild)).toBe(':host(.big) p { top: 1px; } <p />');
  });

  test('a shadow root with no styles prints as markup', () => {
    expect(oneLine(attach(page('', '<x-a></x-a>', createDocument), 'text'))).toBe(
      '<#shadow-root> text </#shadow-root>',
    );
  });

  test('hosts with the same rules share a heading, and others are told apart', () => {
    const snapshotOf = (...tops) => {
      const list = page('', `<p>${'<x-a></x-a>'.repeat(tops.length)}</p>`, createDocument);
      for (const [index, top] of tops.entries())
        attach(list.children[index], `<style>b{top:${top}}</style><b></b>`);
      return oneLine(stylesOf(list));
    };
    expect(snapshotOf(0, 0)).toBe('/* #shadow-root of x-a */ b { top: 0; }');
    expect(snapshotOf(0, '1px', 0)).toBe(
      '/* #shadow-root of x-a (1, 3) */ b { top: 0; } /* #shadow-root of x-a (2) */ b { top: 1px; }',
    );
  });

  test('one adopted sheet prints for each root that it reaches', () => {
    const list = page('', '<p><x-a></x-a><x-b></x-b></p>', createDocument);
    const sheet = new list.ownerDocument.defaultView.CSSStyleSheet();
    sheet.insertRule('b, i {order:1}', 0);
    attach(list.firstChild, '<b></b>').adoptedStyleSheets = [sheet];
    attach(list.lastChild, '<i></i>').adoptedStyleSheets = [sheet];
    expect(oneLine(stylesOf(list))).toBe(
      '/* #shadow-root of x-a */ b { order: 1; } /* #shadow-root of x-b */ i { order: 1; }',
    );
  });

  test("the page's ::part rule prints with the page's rules", () => {
    const host = page('.a::part(x){top:0}', '<x-a class="a"></x-a>', createDocument);
    attach(host, '<style>b{top:1px}</style><b part="x"></b>');
    expect(oneLine(stylesOf(host))).toBe('.a::part(x) { top: 0; } /* #shadow-root of x-a */ b { top: 1px; }');
  });
});
