// What `getComputedStyle` must say under every DOM library.
import { expect, test, vi } from 'vitest';
import { answerWindow } from '../../src/dom/answer-window.ts';
import { keepInsertedRules } from '../../src/engine/sheets/watch/inserted-rules.ts';

/** Inserts a rule as Emotion does, and returns it. */
function insert(window, text) {
  for (const kind of [
    'StyleSheet',
    'StyleRule',
    'MediaRule',
    'LayerBlockRule',
    'KeyframesRule',
    'KeyframeRule',
  ])
    vi.stubGlobal(`CSS${kind}`, window[`CSS${kind}`]);
  keepInsertedRules();
  vi.unstubAllGlobals();
  const tag = window.document.head.appendChild(window.document.createElement('style'));
  tag.setAttribute('data-emotion', 'css');
  tag.sheet.insertRule(text, 0);
  return tag.sheet.cssRules[0];
}

export function testAnswers(createWindow) {
  /** Takes the CSS as text that the library need not be able to parse. Returns the element `#t`. */
  function open(css, html = '<p id="t" class="a"></p>') {
    const window = createWindow();
    const { document } = window;
    answerWindow(window);
    document.head.appendChild(document.createElement('style')).textContent = css;
    document.body.innerHTML = html;
    const target = document.querySelector('#t');
    const send = (element, ...types) => {
      for (const type of types)
        element.dispatchEvent(new window.Event(type, { bubbles: !/enter|leave/.test(type), composed: true }));
    };
    return { window, document, target, send, style: window.getComputedStyle(target) };
  }

  /** Two pages where a script has edited an inserted rule. The second was asked for a property before the edit. */
  function* editedPages(text, edit, [property, before], css = '') {
    for (const isAskedFirst of [false, true]) {
      const { window, style } = open(css);
      const rule = insert(window, text);
      if (isAskedFirst) expect(style[property]).toBe(before);
      edit(rule);
      yield { rule, style };
    }
  }

  test.each([
    ['#t { display: none } .a { display: flex }', 'display', 'none'],
    ['.a { display: none !important } #t { display: flex }', 'display', 'none'],
    ['.a { display: none } @media (min-width: 48em) { .a { display: flex } }', 'display', 'flex'],
    ['@layer x, y; @layer y { .a { top: 1px } } @layer x { #t { top: 2px } }', 'top', '1px'],
    ['body { & > .a { top: 1px } }', 'top', '1px'],
    ['@scope (body) { .a { top: 1px } }', 'top', '1px'],
    ['#t { margin: 1px } .a { margin-top: 5px }', 'margin-top', '1px'],
    ['@layer x { .a { top: 1px } } .a { top: 2px } #t { top: revert-layer }', 'top', '1px'],
    ['.a { -webkit-opacity: 0 }', 'opacity', '0'],
    ['.a { display: none; display: bogus }', 'display', 'none'],
    [':root { --d: none } .a { display: var(--d) }', 'display', 'none'],
    ['.a { opacity: 0% }', 'opacity', '0'],
    ['.a { opacity: 0.0 }', 'opacity', '0'],
    ['.a { --n: 2; opacity: calc(var(--n) * 25%) }', 'opacity', '0.5'],
    ['.a { content-visibility: hidden }', 'content-visibility', 'hidden'],
    ['body { pointer-events: none }', 'pointer-events', 'none'],
    ['body { visibility: hidden } .a { visibility: inherit }', 'visibility', 'hidden'],
    ['body { visibility: hidden } .a { visibility: visible }', 'visibility', 'visible'],
    [':root { --brand: #336699 }', '--brand', '#336699'],
    ['@property --x { syntax: "*"; inherits: false } :root { --x: 1 }', '--x', ''],
    ['.a { opacity: 0; animation: in 1s forwards } @keyframes in { to { opacity: 1 } }', 'opacity', '1'],
    ['.a { opacity: 0; animation: in 1s } @keyframes in { to { opacity: 1 } }', 'opacity', '0'],
    ['.a { opacity: 0; animation: in 1s both infinite } @keyframes in { to { opacity: 1 } }', 'opacity', '0'],
    [
      '.a { opacity: 0 !important; animation: in 1s both } @keyframes in { to { opacity: 1 } }',
      'opacity',
      '0',
    ],
    [
      '.a { animation: in 1s both reverse } @keyframes in { from { opacity: 0 } to { opacity: 1 } }',
      'opacity',
      '0',
    ],
    [
      'body { animation: out 1s forwards } @keyframes out { 100% { visibility: hidden } }',
      'visibility',
      'hidden',
    ],
    // What cannot be evaluated.
    [
      '.a { display: flex } @media (min-width: 10ch) and (unknown) { .a { display: none } }',
      'display',
      'flex',
    ],
    ['.a { display: none; opacity: if(style(--a: 1): 0; else: 1) }', 'display', 'none'],
    [`.a { display: none } .a { top: ${'('.repeat(200)} }`, 'display', 'none'],
    [
      'body { opacity: 1; visibility: hidden; --a: --f(1) } .a { visibility: var(--a, hidden) }',
      'visibility',
      'hidden',
    ],
  ])('under %s, %s is "%s"', (css, property, value) => {
    expect(open(css).style.getPropertyValue(property)).toBe(value);
  });

  test.each([
    ['.on .x', ['block', 'block', 'none', 'none']],
    ['#on .x', ['block', 'block', 'block', 'none']],
    ['section > * > .x', ['block', 'none', 'block', 'block']],
    ['[title] > .x', ['none', 'block', 'block', 'block']],
  ])('elements that look alike are told apart by %s', (selector, expected) => {
    const { window, document } = open(`.x { display: block } ${selector} { display: none }`);
    const item = '<i class="x"></i>';
    document.body.innerHTML = `<div><p title>${item}</p></div><section><p>${item}</p></section>
      <div class="on"><p>${item}</p></div><div class="on" id="on"><p>${item}</p></div><div><p>${item}</p></div>`;
    const displays = Array.from(
      document.querySelectorAll('.x'),
      (each) => window.getComputedStyle(each).display,
    );
    expect(displays).toEqual([...expected, 'block']);
  });

  test('each element has the defaults of the library', () => {
    const tags =
      `a abbr address area article aside audio b blockquote br button caption center circle code col colgroup
      datalist dd details dialog dir div dl dt em fieldset figcaption figure footer form g h1 h2 h3 h4 h5 h6 header
      hgroup hr i img input label legend li line main map menu meter nav ol optgroup option output p path polygon
      polyline pre progress q rect section select slot small span strong svg table tbody td template textarea tfoot th
      thead tr ul use`.split(/\s+/);
    const names = ['display', 'visibility', 'opacity', 'pointer-events', 'content-visibility'];
    const [expected, received] = [createWindow(), open('').window].map((window) => {
      const { document } = window;
      const made = tags.map((tag) => document.body.appendChild(document.createElement(tag)));
      document.body.insertAdjacentHTML(
        'beforeend',
        '<p hidden></p><input type="hidden"><ruby><rp></rp></ruby>',
      );
      return [
        document.documentElement,
        document.body,
        ...made,
        ...document.querySelectorAll('[hidden], [type], rp'),
      ].map((element) => [
        element.localName,
        ...names.map((name) => window.getComputedStyle(element).getPropertyValue(name)),
      ]);
    });
    expect(received).toEqual(expected);
  });

  test('a float, a positioned element and a flex item have the display that the library gives them', () => {
    const displays = [
      '',
      'inline',
      'inline-block',
      'inline-flex',
      'inline-grid',
      'inline-table',
      'table-cell',
      'list-item',
      'contents',
    ];
    const places = [
      ['', ''],
      ['', 'float: left'],
      ['', 'position: fixed'],
      ['', 'position: relative'],
      ['display: flex', ''],
      ['display: inline-grid', ''],
    ];
    const tags = ['span', 'button', 'td', 'summary', 'dialog open', 'img align="left"', 'svg display="none"'];
    const cases = tags.flatMap((tag) =>
      displays.flatMap((display) => places.map((place) => [tag, display, ...place])),
    );
    const [expected, received] = [createWindow(), open('').window].map((window, side) =>
      cases.map(([tag, display, outer, own]) => {
        const { document } = window;
        const [, name, attribute, value = ''] = /^(\w+)(?: (\w+)(?:="(.*)")?)?$/.exec(tag);
        const element =
          name === 'svg'
            ? document.createElementNS('http://www.w3.org/2000/svg', name)
            : document.createElement(name);
        if (attribute) element.setAttribute(attribute, value);
        element.setAttribute('style', `${display && `display: ${display};`}${own}`);
        document.body.innerHTML = `<div style="${outer}"></div>`;
        document.body.firstChild.append(element);
        // happy-dom drops the values that it does not know, and there we give the winner.
        const { display: given } = window.getComputedStyle(element);
        return `${document.body.innerHTML} ${side === 0 ? given || display : given}`;
      }),
    );
    expect(received).toEqual(expected);
  });

  test.each([
    ['its style', (rule) => rule.style.setProperty('display', 'grid'), 'grid'],
    ['its selector', (rule) => Reflect.set(rule, 'selectorText', '.b'), 'block'],
    ['nothing', (rule) => rule.style, 'flex'],
  ])('an inserted rule counts as it is after a script has changed %s', (_, edit, display) => {
    for (const { rule, style } of editedPages('.a{display:flex;display:bogus}', edit, ['display', 'flex'])) {
      // happy-dom ignores a new selector.
      expect(style.display).toBe(display === 'block' && rule.cssText.startsWith('.a') ? 'flex' : display);
    }
  });

  test.each([
    ['@media all', 'its query', (rule) => Reflect.set(rule.media, 'mediaText', 'print')],
    ['@media all', 'a rule inside', (rule) => rule.cssRules[0].style.setProperty('display', 'block')],
    ['@media all', 'its list of rules', (rule) => rule.deleteRule(0)],
    ['@layer x', 'a rule inside', (rule) => rule.cssRules[0]?.style.setProperty('display', 'block')],
  ])('an inserted %s counts as it is after a script has changed %s', (header, _, edit) => {
    const text = `${header}{.a{display:flex}}`;
    const untouched = insert(createWindow(), text);
    for (const { rule, style } of editedPages(text, edit, ['display', 'flex'])) {
      // Not every library takes each edit.
      expect(style.display).toBe(rule.cssText === untouched.cssText ? 'flex' : 'block');
    }
  });

  // Where a library lacks a way to a step, the list of steps serves.
  const fade = (rule, step) => (step ?? rule.cssRules[0]).style.setProperty('opacity', '0');
  test.each([
    ['a listed step', (rule) => fade(rule), '0'],
    ['a step that it found', (rule) => fade(rule, rule.findRule?.('100%')), '0'],
    ['a step by its index', (rule) => fade(rule, rule[0]), '0'],
    ['their name', (rule) => Reflect.set(rule, 'name', 'other'), '0.25'],
    ['nothing', (rule) => rule.cssRules[0].style, '0.5'],
  ])('inserted keyframes count as they are after a script has changed %s', (_, edit, opacity) => {
    const css = '.a { opacity: 0.25; animation: k 1s forwards }';
    for (const { rule, style } of editedPages(
      '@keyframes k{100%{opacity:0.5}}',
      edit,
      ['opacity', '0.5'],
      css,
    )) {
      // happy-dom ignores a new name.
      expect(style.opacity).toBe(opacity === '0.25' && rule.cssText.includes(' k ') ? '0.5' : opacity);
    }
  });

  test("a sheet's media follows its attribute or its list, whichever changed last", () => {
    for (const isAskedFirst of [false, true]) {
      const { document, style } = open('.a { display: none }');
      if (isAskedFirst) expect(style.display).toBe('none');
      const tag = document.querySelector('style');
      const list = tag.sheet.media;
      // Older versions of jsdom have no such list, nor has happy-dom.
      const edits = list?.appendMedium
        ? [() => list.appendMedium('print'), () => (list.mediaText = 'screen')]
        : [];
      edits.push(
        () => tag.setAttribute('media', 'print'),
        () => tag.removeAttribute('media'),
      );
      for (const [index, edit] of edits.entries()) {
        edit();
        expect(style.display).toBe(index % 2 === 0 ? 'block' : 'none');
      }
    }
  });

  test('an important rule beats inline style, which beats any other', () => {
    const { style } = open(
      '.a { top: 1px !important; left: 1px }',
      '<p id="t" class="a" style="top: 2px; left: 2px">',
    );
    expect([style.top, style.left]).toEqual(['1px', '2px']);
  });

  test('what shows and hides follows the pointer, and nothing else does', () => {
    const { target, style, send, document } = open(
      '.a { opacity: 0; top: 0px } div:hover .a { opacity: 1; top: 1px }',
      '<div><i></i><p id="t" class="a"></p></div>',
    );
    const [row, cell] = [target.parentElement, document.querySelector('i')];
    expect(style.opacity).toBe('0');
    send(cell, 'mouseover');
    expect([style.opacity, style.top]).toEqual(['1', '0px']);
    send(cell, 'pointerout', 'pointerleave', 'mouseout', 'mouseleave');
    expect(style.opacity).toBe('1');
    send(row, 'mouseleave');
    expect(style.opacity).toBe('0');
    send(row, 'mouseover', 'mouseout');
    expect(style.opacity).toBe('0');
  });

  test('focus and checkedness are live', () => {
    const { document, style, send } = open(
      '.a { top: 0px } :checked + .a { top: 1px } :focus + .a { left: 2px } :focus-visible + .a { opacity: 0 }',
      '<input type="checkbox"><p id="t" class="a"></p>',
    );
    const box = document.querySelector('input');
    expect(style.top).toBe('0px');
    box.checked = true;
    expect(style.top).toBe('1px');
    box.focus();
    expect([style.left, style.opacity]).toEqual(['2px', '0']);
    send(box, 'mousedown');
    expect(style.opacity).not.toBe('0');
  });

  test('it follows the edits that JSS makes to a rule that it holds', () => {
    const { document, style } = open('');
    const tag = Object.assign(document.createElement('style'), {
      textContent: '.a { opacity: 1 } @media all { p { top: 0 } }',
    });
    tag.setAttribute('data-jss', '');
    const [first, { cssRules }] = document.head.appendChild(tag).sheet.cssRules;
    const held = [first.style, cssRules[0].style];
    expect(style.opacity).toBe('1');
    held[0].setProperty('opacity', '0');
    expect(style.opacity).toBe('0');
    held[1].setProperty('display', 'none');
    expect(style.display).toBe('none');
  });

  test('a pseudo-element has styles of its own', () => {
    const { window, target, style } = open(
      '.a { top: 1px } .a::before { content: "x"; display: none; top: 2px }',
    );
    for (const pseudo of ['::before', ':before']) {
      const { content, display, top } = window.getComputedStyle(target, pseudo);
      expect([content, display, top]).toEqual(['"x"', 'none', '2px']);
    }
    expect(style.display).toBe('block');
  });

  test('a shadow tree has its own sheets, and inherits from its host', () => {
    const { window, target, style } = open(
      '.a { --d: none; visibility: hidden } b { top: 1px }',
      '<div id="t" class="a">',
    );
    expect(style.display).toBe('block');
    const shadow = target.attachShadow({ mode: 'open' });
    shadow.innerHTML = '<style>:host { display: flex } b { display: var(--d) }</style><b></b>';
    const inner = window.getComputedStyle(shadow.querySelector('b'));
    expect([style.display, inner.display, inner.visibility]).toEqual(['flex', 'none', 'hidden']);
    expect(inner.top).not.toBe('1px');
  });

  test("an iframe's own window answers for its own sheets", () => {
    const { window, target } = open('b { top: 1px }', '<iframe id="t" srcdoc=""></iframe>');
    const { body } = target.contentDocument;
    body.innerHTML = '<style>#b { display: none } b { display: block }</style><b id="b"></b>';
    for (const view of [body.ownerDocument.defaultView, window]) {
      expect(view.getComputedStyle(body.lastChild).display).toBe('none');
      expect(view.getComputedStyle(body.lastChild).top).not.toBe('1px');
    }
  });

  test('the result acts as a CSSStyleDeclaration', () => {
    const { window, style } = open('.a { z-index: 3; --own: 1 }');
    expect(style).toBeInstanceOf(window.CSSStyleDeclaration);
    expect([style.zIndex, style['z-index'], style.getPropertyPriority('z-index')]).toEqual(['3', '3', '']);
    const names = Array.from({ length: style.length }, (_, index) => style.item(index));
    expect(names).toEqual(expect.arrayContaining(['z-index', '--own']));
    expect([...style]).toEqual(names);
    expect([style[0], 'zIndex' in style, style.nothing]).toEqual([names[0], true, undefined]);
    style.width = '5px';
    style.setProperty('height', '6px');
    expect([style.getPropertyValue('width'), style.height]).toEqual(['5px', '6px']);
    expect(() => window.getComputedStyle(null)).toThrow();
  });

  test('it follows a width that a test assigns', () => {
    const { window, style } = open('@media (max-width: 400px) { .a { display: none } }');
    expect(style.display).toBe('block');
    window.innerWidth = 375;
    expect(style.display).toBe('none');
  });
}
