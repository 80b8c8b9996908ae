import createCache from '@emotion/cache';
import { css as cssClass } from '@emotion/css';
import { CacheProvider, css, Global, jsx, keyframes } from '@emotion/react';
import styled from '@emotion/styled';
import Button from '@mui/material/Button';
import TextField from '@mui/material/TextField';
import { createElement as h } from 'react';
import { create } from 'react-test-renderer';
import { act } from 'react';
import { print, stylesOf } from 'stylesnap';
import { Panel, Title } from './built/panel.js';
import { flat, newContainer } from './support/flat.js';
import { render } from './support/render.js';

test('a label makes no difference', () => {
  const [labelled, plain] = [{ label: 'Panel-root' }, {}].map((label) =>
    flat(render(jsx('p', { css: { gap: 3, ...label }, className: 'css-grid' }))),
  );
  expect(labelled).toBe('.c0 { gap: 3px; } <p class="css-grid c0" />');
  expect(plain).toBe(labelled);
});

test('no hash of 150 classes shows', () => {
  const snapshots = Array.from({ length: 150 }, (_, index) =>
    flat(h('b', { className: cssClass({ top: `${index}em` }) })).replace(`top: ${index}em;`, ''),
  );
  expect([...new Set(snapshots)]).toEqual(['.c0 {  } <b className="c0" />']);
});

test("the Babel plugin's target class stays only where a rule names it", () => {
  const panel = render(h(Panel, null, h(Title)));
  expect(flat(panel)).toBe(
    '.c0 { gap: 3px; } .c0:hover .c2 { color: teal; } .c1 { margin: 0; } <div class="c0"> <h2 class="c1 c2" /> </div>',
  );
  expect(panel).toHaveStyleRule('color', 'teal', { modifier: css`&:hover ${Title}` });
  expect(panel).toHaveStyleRule('margin', '0', { modifier: Title });
});

test('a component with no styles has no class', () => {
  expect(flat(render(h(styled.b())))).toBe('<b />');
});

test('keyframes', () => {
  const text = flat(render(jsx('p', { css: css`animation: ${keyframes`to { top: 0; }`} 1s;` })));
  expect(text).toContain(' animation: k0 1s;');
  expect(text).toContain('@keyframes k0 { to { top: 0; } }');
});

test.each([false, true])('a cache with its own key, in a shadow root (speedy: %s)', (speedy) => {
  const shadow = newContainer().attachShadow({ mode: 'open' });
  const value = createCache({ key: 'my-app', container: speedy ? undefined : shadow, speedy });
  const note = render(
    h(CacheProvider, { value }, jsx('p', { css: { zIndex: 4 } })),
    newContainer(speedy ? undefined : shadow),
  );
  expect(flat(note)).toBe('.c0 { z-index: 4; } <p class="c0" />');
});

test('the insertion order of two classes shows only when it picks the winner', () => {
  let count = 0;
  const snapshotOf = (rules, order) => {
    const classes = [];
    for (const index of order) classes[index] = cssClass({ ...rules[index], label: `run${count++}` });
    return print(h('p', { className: classes.join(' ') }));
  };
  const [apart, rivals] = [
    [{ top: 1 }, { left: 1 }],
    [{ top: 1 }, { top: 2 }],
  ];
  expect(snapshotOf(apart, [1, 0])).toBe(snapshotOf(apart, [0, 1]));
  expect(snapshotOf(rivals, [1, 0])).not.toBe(snapshotOf(rivals, [0, 1]));
});

test('react-test-renderer', () => {
  let renderer;
  act(() => {
    renderer = create(h(styled.b({ top: 5 })));
  });
  expect(flat(renderer.toJSON())).toBe('.c0 { top: 5px; } <b className="c0" />');
  expect(renderer.root.findByType('b')).toHaveStyleRule('top', '5px');
});

test('MUI keeps its own class names, and loses the hash', () => {
  const button = render(h(Button, { sx: { marginTop: '3px', ':hover': { top: 1 } } }, 'Go'));
  expect(button).toHaveStyleRule('margin-top', '3px');
  expect(button).toHaveStyleRule('top', '1px', { modifier: ':hover' });
  expect(print(button)).toMatch(/class="MuiButtonBase-root MuiButton-root [\w -]* c0"/);
  expect(print(button)).not.toContain('css-');
});

test("MUI's ids from useId do not count earlier renders", () => {
  const [first, second] = [1, 2].map(() =>
    print(render(h(TextField, { label: 'Name', helperText: 'Help' }))),
  );
  expect(second).toBe(first);
  expect(first).toContain('aria-describedby="id0-helper-text"');
  expect(first).not.toContain('css-');
});

test('global styles', () => {
  const nothing = render(h(Global, { styles: { html: { tabSize: 3 } } }));
  expect(document.documentElement).toHaveStyleRule('tab-size', '3');
  expect(flat(stylesOf(nothing), { globalStyles: true })).toContain('html { tab-size: 3; }');
});

test('an element with a css prop that has not rendered prints as it was written', () => {
  const fade = keyframes`to { opacity: 0; }`;
  const look = css`
    color: plum;
    animation: ${fade} 1s;
    label: look;
  `;
  expect(flat(h('div', null, jsx('p', { css: look, id: 'a' }, 'Hi')))).toBe(
    '<div> <p css="color: plum; animation: k0 1s; @keyframes k0{to { opacity: 0; }}" id="a"> Hi </p> </div>',
  );
  expect(flat(jsx('p', { css: [css({ top: 0 }), { left: 1 }] }))).toBe(
    '<p css={ [ "top:0;", { "left": 1, }, ] } />',
  );
});
