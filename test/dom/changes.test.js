import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { chosenDevice } from '../../src/engine/css/chosen-device.ts';
import { answerWindow } from '../../src/dom/answer-window.ts';
import { AuthorValues } from '../../src/dom/author-values.ts';
import { PageCascade } from '../../src/dom/page-cascade.ts';
import { PageStyles } from '../../src/dom/page-styles.ts';
import { DOM_LIBRARIES } from '../support/pages.js';

const listOf = (text) => text.split(/,\s+/);
const SELECTORS =
  listOf(`.a, .b, .a .b, .a > *, .b + *, .a ~ .b, [data-on], :first-child, :empty, p:has(.b), :hover,
  :hover > *, :focus, :focus-within, :focus-visible, :checked, :checked ~ *, :invalid, :placeholder-shown,
  :indeterminate, :host, :host(.a) *, ::slotted(.b), slot, :root`);
const DECLARATIONS =
  listOf(`display: none, display: flex, display: var(--d), visibility: hidden, visibility: visible,
  opacity: 0, --d: grid, --d: none, top: 1px, top: 2px !important, color: red, color: teal, animation: k 1s both`);
const PROPERTIES = ['display', 'visibility', 'opacity', 'top', 'color', '--d'];

const declaration = fc.constantFrom(...DECLARATIONS);
const rule = fc
  .tuple(
    fc.constantFrom(...SELECTORS),
    declaration,
    fc.constantFrom('', '', '', '(max-width: 500px)', 'print'),
  )
  .map(([selector, body, media]) =>
    media ? `@media ${media} { ${selector} { ${body} } }` : `${selector} { ${body} }`,
  );

const send = (element, type) =>
  element.dispatchEvent(new element.ownerDocument.defaultView.Event(type, { bubbles: true, composed: true }));
const styleWith = ({ ownerDocument }, textContent) =>
  Object.assign(ownerDocument.createElement('style'), { textContent });

const CHANGES = {
  class: ({ element, flag }) => element.classList.toggle(flag ? 'a' : 'b'),
  attribute: ({ element }) => element.toggleAttribute('data-on'),
  inline: ({ element, body }) => element.setAttribute('style', body),
  text: ({ element }) => element.append('x'),
  move: ({ element, other }) =>
    element.getRootNode() === other.getRootNode() && !element.contains(other) && other.after(element),
  detach: ({ element, document }) => (element.isConnected ? element.remove() : document.body.append(element)),
  focus: ({ input, flag }) => (flag ? input.focus() : input.blur()),
  check: ({ input }) => (input.checked = !input.checked),
  indeterminate: ({ input }) => (input.indeterminate = !input.indeterminate),
  type: ({ input, flag }) => (input.value = flag ? 'x' : ''),
  validity: ({ input, flag }) => input.setCustomValidity(flag ? 'no' : ''),
  hover: ({ element, flag }) => send(element, flag ? 'mouseover' : 'mouseleave'),
  press: ({ element, flag }) => send(element, flag ? 'mousedown' : 'keydown'),
  width: ({ document, flag }) => (document.defaultView.innerWidth = flag ? 400 : 900),
  device: ({ flag }) => (chosenDevice().features = flag ? { type: 'print' } : {}),
  sheet: ({ document, css, flag }) =>
    document.head[flag ? 'append' : 'prepend'](styleWith(document.body, css)),
  sheetInTree: ({ element, css }) => element.append(styleWith(element, css)),
  sheetText: ({ style, css }) => (style.textContent = css),
  disable: ({ style, flag }) => (style.sheet.disabled = flag),
  insertRule: ({ built, css }) => built.insertRule(css.replace('::slotted', ':is'), built.cssRules.length),
  deleteRule: ({ built }) => built.cssRules.length > 0 && built.deleteRule(0),
  editRule: ({ built, flag }) => built.cssRules[0]?.style?.setProperty('display', flag ? 'none' : 'table'),
  shadow({ element, css, elements }) {
    if (!/^(?:p|div)$/.test(element.localName)) return;
    const shadow = element.shadowRoot ?? element.attachShadow({ mode: 'open' });
    shadow.innerHTML = `<style>${css}</style><div class="b"><slot></slot></div>`;
    elements.push(shadow.lastChild);
  },
};

const step = fc.record({
  change: fc.constantFrom(...Object.keys(CHANGES)),
  at: fc.nat(30),
  to: fc.nat(30),
  flag: fc.boolean(),
  css: rule,
  body: declaration,
});

afterEach(() => {
  chosenDevice().features = {};
});

test.each(Object.keys(DOM_LIBRARIES))('under %s, no cache changes an answer', (name) => {
  const { SEED = 1, ROUNDS = 10 } = process.env;
  const run = (rules, steps) => {
    const document = DOM_LIBRARIES[name]();
    const window = document.defaultView;
    answerWindow(window);
    const page = document[Symbol.for('stylesnap.page')];
    const [style, empty] = [`@keyframes k { to { opacity: 0.5 } } ${rules.join(' ')}`, ''].map((css) =>
      document.head.appendChild(styleWith(document.body, css)),
    );
    document.body.innerHTML =
      '<div class="a"><input type="checkbox"><p class="b"></p><input placeholder="p" required></div><p><b></b></p>';
    const elements = [...document.body.querySelectorAll('*')];
    const inputs = elements.filter(({ localName }) => localName === 'input');
    const { speller } = new PageStyles(page);
    for (const each of steps) {
      const [element, other] = [each.at, each.to].map((index) => elements[index % elements.length]);
      const context = {
        document,
        style,
        built: empty.sheet,
        elements,
        element,
        other,
        input: inputs[each.at % 2],
      };
      CHANGES[each.change]({ ...each, ...context });
      // A new engine for each element. Only what the library said of equal stand-ins is shared between them.
      for (const node of elements.filter((_, index) => (index + each.to) % 4 > 0)) {
        const fresh = Object.assign(new PageStyles(page), { speller });
        // Like elements share their values across engines, so those are held to the cascade itself.
        const { settled, view } = new PageCascade(page);
        for (const property of PROPERTIES.slice(0, 3)) {
          const { value, from } = settled.computed.compute(view.elementOf(node), property);
          expect(new AuthorValues(settled).valueOf(view.elementOf(node), property)).toBe(from && value);
        }
        expect(
          PROPERTIES.map((property) => window.getComputedStyle(node).getPropertyValue(property)),
        ).toEqual(PROPERTIES.map((property) => fresh.valueOf({ node }, property)));
      }
    }
  };
  fc.assert(
    fc.property(
      fc.array(rule, { minLength: 12, maxLength: 20 }),
      fc.array(step, { maxLength: 40, size: 'max' }),
      run,
    ),
    { seed: Number(SEED), numRuns: Number(ROUNDS) },
  );
});
