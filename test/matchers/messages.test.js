import { afterEach, expect, test, vi } from 'vitest';
import { DOM_LIBRARIES, failureOf, page } from '../support/pages.js';
import { project } from '../support/project.js';

const CARD = `.card {
  --ink: navy;
  color: teal;
  font-size: 20px;


}

.title {
  padding: 1px 2px;
  margin: 0.5em;
  &:hover { color: blue; }
  @media print { color: navy; }
  &:focus { outline-width: 2; }
}

.title { padding-left: 9px; border-color: var(--inc); }
.card .title { color: red; }
@layer base { .title { margin: 0; } }
`;

function renderCard(attributes = '') {
  vi.stubGlobal('document', DOM_LIBRARIES.jsdom());
  const styles = project({ 'card.module.scss': CARD }).load('card.module.scss').default;
  document.body.innerHTML = `<div class="${styles.card}"><h2 class="${styles.title}" ${attributes}><b></b></h2></div>`;
  return document.querySelector('h2');
}

const ruleFailure = (element, ...args) => `\n${failureOf(() => expect(element).toHaveStyleRule(...args))}\n`;
const styleFailure = (element, ...args) => `\n${failureOf(() => expect(element).toHaveCssStyle(...args))}\n`;

afterEach(() => vi.unstubAllGlobals());

test('says who wins, who loses and why, and which option reaches a rule that is off', () => {
  expect(ruleFailure(renderCard(), 'color', 'blue', { modifier: ':hover' })).toMatchInlineSnapshot(`
    "
    expect(element).toHaveStyleRule('color', 'blue', { modifier: ':hover' })

    Expected: blue
    Received: undefined (the rule that wins does not need :hover)

      wins   .card .title    color: red    card.module.scss:18
      loses  .title:hover    color: blue   card.module.scss:12   same specificity, earlier
      off    .title          color: navy   card.module.scss:9    needs { media: 'print' }
    "
  `);
});

test('names the modifier that a rule needs', () => {
  expect(ruleFailure(renderCard(), 'color', 'blue')).toMatchInlineSnapshot(`
    "
    expect(element).toHaveStyleRule('color', 'blue')

    Expected: blue
    Received: red

      wins   .card .title    color: red    card.module.scss:18
      off    .title          color: navy   card.module.scss:9    needs { media: 'print' }
      off    .title:hover    color: blue   card.module.scss:12   needs { modifier: ':hover' }
    "
  `);
});

test('says when inline style overrides the winner', () => {
  expect(ruleFailure(renderCard('style="margin: 3px"'), 'margin', '3px')).toMatchInlineSnapshot(`
    "
    expect(element).toHaveStyleRule('margin', '3px')

    Expected: 3px
    Received: 0.5em

      style  style="…"    margin: 3px     inline                inline style overrides the rule that wins
      wins   .title       margin: 0.5em   card.module.scss:9
      loses  .title       margin: 0       card.module.scss:19   @layer base is weaker than unlayered CSS

    Inline style is no rule. toHaveCssStyle counts it.
    "
  `);
});

test('shows the longhands of a shorthand that is partly overridden', () => {
  expect(ruleFailure(renderCard(), 'padding', '1px 2px')).toMatchInlineSnapshot(`
    "
    expect(element).toHaveStyleRule('padding', '1px 2px')

    Expected: 1px 2px
    Received: padding-top: 1px; padding-right: 2px; padding-bottom: 1px; padding-left: 9px (no single declaration sets padding)

      wins   .title    padding: 1px 2px    card.module.scss:9    except for padding-left
      wins   .title    padding-left: 9px   card.module.scss:17
    "
  `);
});

test('shows a declaration that a browser drops', () => {
  expect(ruleFailure(renderCard(), 'outline-width', 2, { modifier: ':focus' })).toMatchInlineSnapshot(`
    "
    expect(element).toHaveStyleRule('outline-width', 2, { modifier: ':focus' })

    Expected: 2
    Received: undefined (no rule that applies sets outline-width)

      drops  .title:focus    outline-width: 2   card.module.scss:14   not valid, so a browser drops it

    "2" is not a valid value for outline-width. Did you mean 2px?
    "
  `);
});

test('lists the conditions that exist', () => {
  expect(ruleFailure(renderCard(), 'color', 'navy', { media: 'screen' })).toMatchInlineSnapshot(`
    "
    expect(element).toHaveStyleRule('color', 'navy', { media: 'screen' })

    Expected: navy
    Received: undefined (the rule that wins does not need @media screen)

      wins   .card .title    color: red    card.module.scss:18
      off    .title          color: navy   card.module.scss:9    needs { media: 'print' }
      off    .title:hover    color: blue   card.module.scss:12   needs { modifier: ':hover' }

    No rule sits under @media screen. The sheets have:
      @media print
    "
  `);
});

test('names a misspelt property', () => {
  expect(ruleFailure(renderCard(), 'colr', 'red')).toMatchInlineSnapshot(`
    "
    expect(element).toHaveStyleRule('colr', 'red')

    Expected: red
    Received: undefined (no rule that applies sets colr)

    colr is not a CSS property. Did you mean color?
    "
  `);
});

test('points to toHaveCssStyle for a value that is inherited or comes from a variable', () => {
  expect(ruleFailure(renderCard().firstChild, 'color', 'red')).toMatchInlineSnapshot(`
    "
    expect(element).toHaveStyleRule('color', 'red')

    Expected: red
    Received: undefined (no rule that applies sets color)

    The element inherits red. toHaveStyleRule reads the winning rule as written: use toHaveCssStyle.
    "
  `);
  const element = page(':root { --ink: navy } p { color: var(--ink) }', '<p></p>');
  expect(ruleFailure(element, 'color', 'navy')).toMatchInlineSnapshot(`
    "
    expect(element).toHaveStyleRule('color', 'navy')

    Expected: navy
    Received: var(--ink)

      wins   p    color: var(--ink)   <style>

    The element computes to navy. toHaveStyleRule reads the winning rule as written: use toHaveCssStyle.
    "
  `);
});

test('says what a negated assertion found', () => {
  expect(
    `\n${failureOf(() => expect(renderCard()).not.toHaveStyleRule('margin-top'))}\n`,
  ).toMatchInlineSnapshot(`
    "
    expect(element).not.toHaveStyleRule('margin-top')

    Expected: undefined
    Received: 0.5em

      wins   .title    margin: 0.5em   card.module.scss:9
      loses  .title    margin: 0       card.module.scss:19   @layer base is weaker than unlayered CSS
    "
  `);
});

test('gives the classes, the sheets and the likely mistake when nothing matches', () => {
  expect(ruleFailure(page('.other { top: 0 }', '<p class="title"></p>'), 'top', 0)).toMatchInlineSnapshot(`
    "
    expect(element).toHaveStyleRule('top', 0)

    Expected: 0
    Received: undefined (no rule that applies sets top)

    Element: <p> with classes title
    Sheets searched: <style>

    No stylesheet was imported through stylesnap. If only the app's entry imports their stylesheet, as with Tailwind or a theme, import it in a setup file too.
    Vitest skips imported CSS unless \`test.css\` is on: add stylesnap() from 'stylesnap/vite' to \`plugins\`.
    "
  `);
  expect(ruleFailure(renderCard().ownerDocument.body, 'color', 'teal')).toMatchInlineSnapshot(`
    "
    expect(element).toHaveStyleRule('color', 'teal')

    Expected: teal
    Received: undefined (no rule that applies sets color)

    Element: <body> with no classes
    Sheets searched: card.module.scss

    Is this the container? Its child has classes: try container.firstChild.
    "
  `);
});

test('shows the scope of a scoped rule', () => {
  const element = page(
    '@scope (.a) { p { top: 1px } } @scope (.b) { top: 0; p { top: 2px } }',
    '<div class="b"><div class="a"><p data-target>',
  );
  expect(ruleFailure(element, 'top', '2px')).toMatchInlineSnapshot(`
    "
    expect(element).toHaveStyleRule('top', '2px')

    Expected: 2px
    Received: 1px

      wins   @scope (.a) p    top: 1px   <style>
      loses  @scope (.b) p    top: 2px   <style>   farther from its @scope
    "
  `);
});

test('toHaveCssStyle explains each property that differs, and no other', () => {
  const title = renderCard();
  expect(
    styleFailure(title, { color: 'red', marginTop: '8px', fontSize: '16px', borderTopColor: 'navy' }),
  ).toMatchInlineSnapshot(`
    "
    expect(element).toHaveCssStyle({ color: 'red', marginTop: '8px', fontSize: '16px', borderTopColor: 'navy' })

    Expected: margin-top: 8px
    Received: margin-top: 0.5em (computes to 15px)

      wins   .title    margin: 0.5em                card.module.scss:9
      loses  .title    margin: 0                    card.module.scss:19   @layer base is weaker than unlayered CSS
      loses  h2        margin-block-start: 0.83em   browser default       any style beats a default

    Expected: font-size: 16px
    Received: font-size: 1.5em (no author style sets it; computes to 30px)

      wins   h2    font-size: 1.5em   browser default

    Element: <h2> with classes _title_1f39d8 (title)
    Sheets searched: card.module.scss

    Expected: border-top-color: navy
    Received: border-top-color: currentcolor (the initial value; computes to red)

      wins   .title    border-color: var(--inc)   card.module.scss:17

    --inc has no value on this element. No sheet declares it. Did you mean --ink? If it belongs to a theme, import that stylesheet in a setup file, or render the theme's provider.
    Until then the declaration acts as unset.
    "
  `);
});

test('toHaveCssStyle shows the default of the browser, and says that there is no layout', () => {
  const element = page('p { width: 50% }', '<p></p>');
  expect(styleFailure(element, { display: 'inline', width: '512px' })).toMatchInlineSnapshot(`
    "
    expect(element).toHaveCssStyle({ display: 'inline', width: '512px' })

    Expected: display: inline
    Received: display: block (no author style sets it)

      wins   p    display: block   browser default

    Element: <p> with no classes
    Sheets searched: <style>

    Expected: width: 512px
    Received: width: 50%

      wins   p    width: 50%   <style>

    There is no layout, so a percentage stays a percentage.
    "
  `);
});

test('what cannot be evaluated says so', () => {
  expect(styleFailure(page('p { width: 2ch }', '<p></p>'), { width: '16px' })).toMatchInlineSnapshot(`
    "
    stylesnap cannot evaluate 2ch in width, and it could change the answer.
    It depends on the font, the layout or the platform. Expect the value as it is written.
    "
  `);
  expect(
    styleFailure(page('@media (--wide) { p { top: 0 } }', '<p></p>'), { top: 0 }),
  ).toMatchInlineSnapshot(`
    "
    stylesnap cannot evaluate @media (--wide) (<style>), and it could change the answer.
    Name the query with toHaveStyleRule's \`media\` option.
    "
  `);
});
