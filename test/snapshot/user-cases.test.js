// @vitest-environment jsdom
import { format, plugins } from 'pretty-format';
import { expect, test } from 'vitest';
import { createSerializer, html, print, stylesOf } from '../../src/index.ts';
import { openRegistry } from '../../src/engine/sheets/registry/registry.ts';
import { page } from '../support/pages.js';
import { project } from '../support/project.js';

const oneLine = (value, options) => print(value, options).replace(/\s+/g, ' ');
const GENERATED = { generatedNames: [/^x\d$/] };

/** Takes a snapshot with one stylesheet loaded, as a run of its own would. */
function snapshotWith(file, css, markupOf, options) {
  const text = print(html(markupOf(project({ [file]: css }).load(file))), options);
  for (const { record } of openRegistry().entries) openRegistry().remove(record.id);
  return text;
}

test('a new hash and a new value change the one line', () => {
  const before = print(page('.kQzTwe{top:1px}', '<b class="kQzTwe"></b>'));
  expect(before).toBe('.c0 {\n  top: 1px;\n}\n\n<b\n  class="c0"\n/>');
  expect(print(page('.pLmNaa{top:2px}', '<b class="pLmNaa"></b>'))).toBe(before.replace('1px', '2px'));
});

test.each(['Note-body-4', 'Note-body-57'])('the counter of %s goes, and that of col-12 stays', (name) => {
  expect(oneLine(html(`<style data-jss>.${name}{top:0}</style><p class="${name} col-12">`))).toBe(
    '.c0 { top: 0; } <p class="c0 col-12" />',
  );
});

test.each(['numbered', 'named'])('a debug label makes no difference to %s classes', (classNames) => {
  const [labelled, plain] = ['css-7hq2x-Panel-root', 'css-9zz1k'].map((name) =>
    print(page(`.${name}{gap:3px}`, `<p class="${name}"></p>`), { classNames }),
  );
  expect(labelled).toBe(plain);
});

test('a Stylable sheet prints the same from any folder', () => {
  const [first, second] = [1, 2].map(() =>
    snapshotWith(
      'badge.st.css',
      '.root{--gap:0;top:var(--gap)}',
      ({ classes }) => `<p class="${classes.root}">`,
    ),
  );
  expect(first).toContain('top: var(--badge-gap);');
  expect(second).toBe(first);
});

test('an unused class in a CSS Module changes nothing', () => {
  const [before, after] = ['.face{top:0}', '.face{top:0} .back{left:0}'].map((css) =>
    snapshotWith('tile.module.css', css, (styles) => `<p class="${styles.face}">`),
  );
  expect(after).toBe(before);
  expect(print(page('._face_8k2p1_3{top:0}', '<p class="_face_8k2p1_3"></p>'))).toBe(before);
});

test('hashed keyframes get one placeholder, and unused ones are left out', () => {
  const css = '@keyframes qWeRtY{to{opacity:0}} @keyframes unused{to{top:0}} .x1{animation:qWeRtY 1s}';
  expect(oneLine(stylesOf(page(css, '<p class="x1"></p>')), GENERATED)).toBe(
    '.c0 { animation: k0 1s; } @keyframes k0 { to { opacity: 0; } }',
  );
});

test('the order of injection shows only between rules that compete', () => {
  const snapshotOf = (css) => print(page(css, '<p class="x1 x3"><b class="x2"></b></p>'), GENERATED);
  expect(snapshotOf('.x2{top:0} .x1{top:1px}')).toBe(snapshotOf('.x1{top:1px} .x2{top:0}'));
  expect(snapshotOf('.x3{top:0} .x1{top:1px}')).toMatch(/^\.c1 [^]*\.c0 /);
});

test('there is one CSS block, above the root', () => {
  expect(oneLine(page('.a{top:0} .b{top:1px}', '<ul class="a"><li class="b"></li></ul>'))).toBe(
    '.a { top: 0; } .b { top: 1px; } <ul class="a" > <li class="b" /> </ul>',
  );
});

test("the serializer obeys the runner's indent", () => {
  const options = { indent: 0, plugins: [createSerializer(), plugins.ReactTestComponent] };
  expect(format(page('@media print{.a{top:0}}', '<p class="a" lang="fr"></p>'), options)).not.toMatch(/^ /m);
});

test('with named classes, a new element only adds lines', () => {
  const css = '.ribbon{order:0} .head{order:1} .body{order:2} .foot{order:3}';
  const [before, after] = [
    ['head', 'body', 'foot'],
    ['ribbon', 'head', 'body', 'foot'],
  ].map((names) =>
    snapshotWith(
      'card.module.css',
      css,
      (styles) => `<p>${names.map((name) => `<b class="${styles[name]}"></b>`).join('')}`,
      { classNames: 'named' },
    ),
  );
  expect(before).toContain('.card_foot {');
  expect(
    after
      .replace('.card_ribbon {\n  order: 0;\n}\n\n', '')
      .replace('  <b\n    class="card_ribbon"\n  />\n', ''),
  ).toBe(before);
});

test('styles can be switched off, and generated classes left out', () => {
  const rule = page('.css-4tt9p{top:0}', '<hr class="rule css-4tt9p">');
  expect(oneLine(rule, { addStyles: false })).toBe('<hr class="rule c0" />');
  expect(oneLine(rule, { addStyles: false, classNameFormatter: () => '' })).toBe('<hr class="rule" />');
  expect(rule).toHaveStyleRule('top', '0');
});

test('global styles are opt-in', () => {
  const note = page('html{tab-size:3} table{top:0}', '<p></p>');
  expect(oneLine(note)).toBe('<p />');
  expect(oneLine(note, { globalStyles: true })).toBe('html { tab-size: 3; } <p />');
  expect(note.ownerDocument.documentElement).toHaveStyleRule('tab-size', '3');
});

test('stylesOf prints the rules of a large tree without its markup', () => {
  const table = page(
    '.x1{width:50%} .x1:hover{width:60%}',
    `<table class="x1">${'<tr><td>'.repeat(200)}</table>`,
  );
  expect(oneLine(stylesOf(table), GENERATED)).toBe('.c0 { width: 50%; } .c0:hover { width: 60%; }');
});

test('layers, containers and nesting all print', () => {
  const css =
    '@layer lo,hi; @layer hi{.a{order:2}} @layer lo{.a{order:1}} @container side (width>9em){.a{order:3}} .a{&:focus{top:1px}}';
  expect(oneLine(stylesOf(page(css, '<p class="a"></p>')))).toBe(
    '@layer lo, hi; @layer hi { .a { order: 2; } } @layer lo { .a { order: 1; } } ' +
      '@container side (width>9em) { .a { order: 3; } } .a:focus { top: 1px; }',
  );
});

test('a placeholder never takes a hand-written name', () => {
  expect(oneLine(page('.x1{top:0} .c0{left:0}', '<p class="x1 c0"></p>'), GENERATED)).toBe(
    '.c1 { top: 0; } .c0 { left: 0; } <p class="c1 c0" />',
  );
});

test('text, strings and other attributes that spell a generated name stay, and so does the tree', () => {
  const note = page('.x1::after{content:".x1";background:url(x1)}', '<p class="x1" title="x1">x1</p>');
  expect(oneLine(note, GENERATED)).toBe(
    '.c0::after { content: ".x1"; background: url(x1); } <p class="c0" title="x1" > x1 </p>',
  );
  expect(note.className).toBe('x1');
});
