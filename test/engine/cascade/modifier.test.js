import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { act, create } from 'react-test-renderer';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { DOM_LIBRARIES } from '../../support/pages.js';
import { project } from '../../support/project.js';

const FILES = {
  'package.json': '{ "name": "kit", "version": "1.0.0" }',
  'icon.st.css': `
    .root { -st-states: spin; width: 1px }
    .glyph { fill: gray }`,
  'button.st.css': `
    @st-import Icon from './icon.st.css';
    @custom-selector :--direct .root > .label;
    .root { -st-states: toggled, disabled; top: 0 }
    .label { -st-states: bold }
    .icon { -st-extends: Icon }`,
  'card.st.css': `
    @st-import Button from './button.st.css';
    :vars { best: gold }
    @layer base, theme;
    @keyframes pop { to { opacity: 0 } }
    .root {
      -st-states: busy, rank(enum(first, second)), tone(string), level(number), size(string) big,
        picked(".is-picked"), kind("[data-kind='$0']", enum(a, b) a);
      --ink: navy; color: gray; animation: pop 1s; container: box / inline-size; border-color: var(--ink);
    }
    .root:busy { color: green }
    .root:rank(first) { color: gold }
    .root:rank(second) { color: silver }
    .root:tone("warm red") { color: peru }
    .root:tone(value(best)) { color: tan }
    .root:level(1.5) { color: plum }
    .root:size { color: teal }
    .root:picked { color: pink }
    .root:kind { color: olive }
    .root:kind(b) { color: lime }
    .root:not(:busy) { left: 1px }
    .root:hover .name { text-decoration: underline }
    .name { font-weight: bold }
    .name::after { content: '*' }
    .action { -st-extends: Button }
    .action:toggled { top: 1px }
    .action:disabled { top: 2px }
    .action::label:bold { font-weight: 900 }
    .action::direct { right: 1px }
    .root::action::icon:hover { width: 2px }
    .root:busy::action::icon:spin::glyph { fill: red }
    @layer theme { .root { z-index: 2 } }
    @layer base { .root { z-index: 1 } }
    @container box (width > 9em) { .name { order: 3 } }`,
  'tile.module.css': `
    .base { cursor: pointer }
    .root { color: gray; animation-name: fade }
    .root.on { color: green }
    .dark .root { color: white }
    .root:hover .label { color: blue }
    .root > .label::before { content: 'x' }
    .label { composes: base; color: black }
    .placeholder { top: 1px }
    .root::placeholder { top: 2px }
    @keyframes fade { to { opacity: 0 } }`,
};

const RENDERERS = {
  ...Object.fromEntries(
    Object.entries(DOM_LIBRARIES).map(([name, createDocument]) => [
      name,
      () => {
        vi.stubGlobal('document', createDocument());
        return (element) => {
          document.body.innerHTML = renderToStaticMarkup(element);
          return document.body.firstElementChild;
        };
      },
    ]),
  ),
  'react-test-renderer': () => (element) => {
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
    vi.spyOn(console, 'error').mockImplementation(() => {});
    let renderer;
    void act(() => {
      renderer = create(element);
    });
    return renderer.toJSON();
  },
};
const div = (className, ...children) => createElement('div', { className }, ...children);

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

describe.each(Object.keys(RENDERERS))('in %s', (renderer) => {
  function setUp() {
    const render = RENDERERS[renderer]();
    const { load } = project(FILES);
    const [card, button, icon] = ['card', 'button', 'icon'].map((name) => load(`${name}.st.css`));
    const renderCard = (states = {}, hasParts = true) => {
      const glyph = div(`${button.classes.icon} ${icon.classes.root}`, div(icon.classes.glyph));
      const action = div(`${card.classes.action} ${button.classes.root}`, div(button.classes.label), glyph);
      return render(
        div(card.st(card.classes.root, states), ...(hasParts ? [div(card.classes.name), action] : [])),
      );
    };
    return { render, renderCard, load };
  }

  test('every kind of custom state can be switched on', () => {
    const card = setUp().renderCard();
    const colors = {
      ':busy': 'green',
      ':rank(first)': 'gold',
      ':tone("warm red")': 'peru',
      ':tone(warm red)': 'peru',
      ':tone(value(best))': 'tan',
      ':level(1.5)': 'plum',
      ':size': 'teal',
      ':size(big)': 'teal',
      ':picked': 'pink',
      ':kind': 'olive',
      '&:kind(b)': 'lime',
    };
    for (const [modifier, color] of Object.entries(colors)) {
      expect(card).toHaveStyleRule('color', color, { modifier });
      expect(card).toHaveCssStyle({ color }, { modifier });
      expect(card).not.toHaveStyleRule('color', 'gray', { modifier });
    }
  });

  test('a state replaces its present value, and can be switched off', () => {
    const card = setUp().renderCard({ rank: 'second', busy: true });
    expect(card).toHaveStyleRule('color', 'silver');
    expect(card).toHaveStyleRule('color', 'gold', { modifier: ':rank(first)' });
    expect(card).toHaveStyleRule('left', undefined);
    expect(card).toHaveStyleRule('left', '1px', { modifier: ':not(:busy)' });
  });

  test('the winner must need each thing that was switched on', () => {
    const card = setUp().renderCard();
    for (const modifier of [':hover', ':busy:hover', ':tone(cold)', ':busy:rank(first)']) {
      expect(card).toHaveStyleRule('color', undefined, { modifier });
    }
    expect(card).toHaveStyleRule('color', undefined, { modifier: ':busy', media: 'print' });
    expect(card).toHaveStyleRule('font-weight', undefined, { modifier: ':hover::name' });
    expect(card).toHaveCssStyle({ color: 'gray' }, { modifier: ':hover' });
  });

  test.each([
    ['rendered', true],
    ['imagined', false],
  ])('parts chain to any depth, with their inherited states, when they are %s', (_, hasParts) => {
    const card = setUp().renderCard({}, hasParts);
    const rules = {
      '::name': ['font-weight', 'bold'],
      '.name': ['font-weight', 'bold'],
      ':hover::name': ['text-decoration', 'underline'],
      '::name::after': ['content', '"*"'],
      '::action': ['top', 0],
      '::action:toggled': ['top', '1px'],
      '.action:toggled': ['top', '1px'],
      '::action:disabled': ['top', '2px'],
      '::action::label:bold': ['font-weight', 900],
      '::action::direct': ['right', '1px'],
      '::action::icon': ['width', '1px'],
      '::action::icon:hover': ['width', '2px'],
      '::action::icon::glyph': ['fill', 'gray'],
      ':busy::action::icon:spin::glyph': ['fill', 'red'],
    };
    for (const [modifier, rule] of Object.entries(rules)) expect(card).toHaveStyleRule(...rule, { modifier });
    expect(card).toHaveStyleRule('fill', undefined, { modifier: '::action::icon:spin::glyph' });
    expect(card).toHaveCssStyle({ color: 'green' }, { modifier: ':busy::action::label' });
  });

  test('compiled names may be given by their source names', () => {
    const card = setUp().renderCard();
    expect(card).toHaveStyleRule('--ink', 'navy');
    expect(card).toHaveStyleRule('border-color', 'var(--ink)');
    expect(card).toHaveStyleRule('animation', '1s pop');
    expect(card).toHaveStyleRule('container-name', 'box');
    expect(card).toHaveStyleRule('z-index', 2, { layer: 'theme' });
    expect(card).toHaveStyleRule('z-index', undefined, { layer: 'base' });
    expect(card).toHaveStyleRule('order', 3, { modifier: '::name', container: 'box (width>9em)' });
    expect(card).toHaveCssStyle({ '--ink': 'navy', animationName: 'pop', borderTopColor: 'navy' });
  });

  test('the local classes of a CSS Module are its parts and its switches', () => {
    const { render, load } = setUp();
    const styles = load('tile.module.css').default;
    for (const tile of [render(div(styles.root)), render(div(styles.root, div(styles.label)))]) {
      expect(tile).toHaveStyleRule('animation-name', 'fade');
      expect(tile).toHaveStyleRule('color', 'green', { modifier: '&.on' });
      expect(tile).toHaveStyleRule('color', 'white', { modifier: '.dark &' });
      expect(tile).toHaveStyleRule('color', 'blue', { modifier: ':hover::label' });
      expect(tile).toHaveStyleRule('cursor', 'pointer', { modifier: '::label' });
      expect(tile).toHaveStyleRule('content', "'x'", { modifier: '> .label::before' });
      expect(tile).toHaveStyleRule('top', '2px', { modifier: '::placeholder' });
    }
  });

  test.each([
    [':bussy', 'Did you mean :busy?'],
    [':nope', 'Declared states: :busy, :rank, :tone'],
    [':hovr', 'Did you mean :hover?'],
    [':not(:bussy)', 'Did you mean :busy?'],
    [':name', 'Did you mean ::name'],
    ['::busy', 'Did you mean :busy'],
    ['::nmae', 'Did you mean ::name'],
    ['::action::lable', 'Did you mean ::label'],
    ['::action:busy', 'Declared states: :toggled, :disabled'],
    [':rank(frist)', 'Did you mean first?'],
    [':rank', 'needs a parameter, as in :rank(first)'],
    [':level(high)', 'takes a number'],
    [':busy(yes)', 'takes no parameter'],
    [':hover(a)', 'takes no argument'],
    [':has(:hovr)', 'Did you mean :hover?'],
    [':hover, :focus', 'It is a list'],
    ['::before span', 'Nothing can be inside a pseudo-element'],
  ])('%s throws, under .not too', (modifier, message) => {
    const card = setUp().renderCard();
    expect(() => expect(card).not.toHaveStyleRule('color', 'red', { modifier })).toThrow(message);
    expect(() => expect(card).not.toHaveCssStyle({ color: 'red' }, { modifier })).toThrow(message);
  });
});
