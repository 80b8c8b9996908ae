import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { matchers, print } from '../../../src/index.ts';
import { DOM_LIBRARIES } from '../../support/pages.js';

const MARKUP = '<main class="page"><p class="a b"><i></i></p></main>';
const SELECTORS = ['.a', '.b', '.a.b', '.page .a', '.page > p', '.other', '.b i'];

const append = (parent, text, attribute) => {
  const style = parent.ownerDocument.createElement('style');
  if (attribute) style.setAttribute(attribute, '');
  style.textContent = text;
  return parent.appendChild(style);
};
const firstStyleRule = ({ sheet }) => [...(sheet?.cssRules ?? [])].find((rule) => rule.style);
const firstMediaRule = ({ sheet }) => [...(sheet?.cssRules ?? [])].find((rule) => rule.media);

/** Each takes the document, one of its `<style>` elements and a new rule. */
const EDITS = {
  append: ({ head }, _, rule) => append(head, rule),
  appendEmpty: ({ head }) => append(head, ''),
  appendStyled: ({ head }, _, rule) => append(head, rule, 'data-styled'),
  appendEmotion: ({ head }) => append(head, '', 'data-emotion'),
  appendToBody: ({ body }, _, rule) => append(body, rule),
  appendNested: (document, _, rule) => append(document.head.appendChild(document.createElement('div')), rule),
  prepend: ({ head }, _, rule) => head.prepend(append(head, rule)),
  setText: (_, style, rule) => (style.textContent = rule),
  addText: (_, style, rule) => style.append(rule),
  addTextFirst: (_, style, rule) => style.prepend(rule),
  editText: (_, style, rule) => style.firstChild && (style.firstChild.data = rule),
  insertRule: (_, { sheet }, rule) => sheet?.insertRule(rule, sheet.cssRules.length),
  insertRuleInLast({ head }, _, rule) {
    const sheet = [...head.querySelectorAll('style')].at(-1)?.sheet;
    sheet?.insertRule(rule, sheet.cssRules.length);
  },
  insertRuleFirst: (_, { sheet }, rule) => sheet?.insertRule(rule, 0),
  deleteRule: (_, { sheet }) => sheet?.cssRules.length && sheet.deleteRule(0),
  insertMedia: (_, { sheet }, rule) => sheet?.insertRule(`@media print { ${rule} }`, 0),
  insertIntoMedia: (_, style, rule) => firstMediaRule(style)?.insertRule(rule, 0),
  setProperty: (_, style, rule) => firstStyleRule(style)?.style.setProperty('order', /\d+/.exec(rule)[0]),
  assignProperty: (_, style, rule) =>
    Object.assign(firstStyleRule(style)?.style ?? {}, { order: /\d+/.exec(rule)[0] }),
  toggleSheet: (_, { sheet }) => sheet && (sheet.disabled = !sheet.disabled),
  toggleElement: (_, style) => (style.disabled = !style.disabled),
  toggleMedia: (_, style) =>
    style.hasAttribute('media') ? style.removeAttribute('media') : style.setAttribute('media', 'print'),
  remove: (_, style) => style.remove(),
  moveLast: ({ head }, style) => head.append(style),
  moveFirst: ({ head }, style) => head.prepend(style),
  moveToBody: ({ body }, style) => body.append(style),
  editOutside({ head }, style, rule) {
    style.remove();
    style.textContent = rule;
    head.append(style);
  },
  crowdBody: ({ body }) => body.insertAdjacentHTML('beforeend', `<div>${'<b>b</b>'.repeat(100)}</div>`),
  appendDeepInBody({ body }, _, rule) {
    const holder = body.ownerDocument.createElement('div');
    append(holder.appendChild(holder.cloneNode()), rule);
    body.append(holder);
  },
  clearHead: ({ head }) => (head.innerHTML = ''),
  wait: () => new Promise((resolve) => setTimeout(resolve)),
};

const step = fc.record({
  edit: fc.constantFrom(...Object.keys(EDITS)),
  target: fc.nat(),
  selector: fc.constantFrom(...SELECTORS),
  asks: fc.boolean(),
});

async function apply(document, { edit, target, selector }, index) {
  const styles = document.querySelectorAll('style');
  const style = styles[target % styles.length] ?? append(document.head, '');
  const result = EDITS[edit](document, style, `${selector} { order: ${index}; }`);
  if (edit === 'wait') await result;
}

function answers(document) {
  const element = document.querySelector('p');
  return [print(element), matchers.toHaveStyleRule(element, 'order', 'none').message()];
}

describe.each(Object.entries(DOM_LIBRARIES))('in %s', (_, createDocument) => {
  const open = () => Object.assign(createDocument().body, { innerHTML: MARKUP }).ownerDocument;

  test('a document that was asked about along the way answers as one that never was', async () => {
    await fc.assert(
      fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 14 }), async (steps) => {
        const [watched, fresh] = [open(), open()];
        for (const [index, each] of steps.entries()) {
          if (each.asks) answers(watched);
          await apply(watched, each, index);
          await apply(fresh, each, index);
        }
        expect(answers(watched)).toEqual(answers(fresh));
      }),
      { seed: 7, numRuns: 80 },
    );
  });

  test('rules that arrive one by one, in any of several sheets, answer as if they had come at once', () => {
    const insertion = fc.record({
      sheet: fc.nat(3),
      place: fc.constantFrom(0, 0.5, 1, 1, 1, 1),
      asks: fc.boolean(),
    });
    const run = (insertions, asksAlong) => {
      const document = open();
      const { head, body } = document;
      const styles = [
        append(head, '.a { top: 0 }'),
        append(head, ''),
        append(head, '', 'data-emotion'),
        append(body, ''),
      ];
      return insertions.map(({ sheet: which, place, asks }, index) => {
        const { sheet } = styles[which];
        sheet.insertRule(`.a { order: ${index} }`, Math.floor(sheet.cssRules.length * place));
        return (asks && asksAlong) || index === insertions.length - 1 ? answers(document) : undefined;
      });
    };
    fc.assert(
      fc.property(fc.array(insertion, { minLength: 6, maxLength: 12 }), (insertions) => {
        expect(run(insertions, true).at(-1)).toEqual(run(insertions, false).at(-1));
      }),
      { seed: 7, numRuns: 40 },
    );
  });

  test.each([0, 90, 95, 100, 300])('a style in the body comes and goes beside %i other elements', (count) => {
    const document = open();
    const element = document.querySelector('p');
    const crowd = document.body.appendChild(document.createElement('main'));
    for (const place of ['afterbegin', 'beforeend', 'afterbegin']) {
      crowd.innerHTML = '<b>b</b>'.repeat(count);
      expect(element).not.toHaveStyleRule('order');
      for (const wrapper of ['div', 'svg']) {
        crowd.insertAdjacentHTML(
          place,
          `<section><form></form><select></select><${wrapper}></${wrapper}></section>`,
        );
        expect(element).not.toHaveStyleRule('order');
        const holder = crowd.querySelector(wrapper);
        const style = holder.appendChild(document.createElementNS(holder.namespaceURI, 'style'));
        style.textContent = '.a { order: 1 }';
        expect(element).toHaveStyleRule('order', '1');
        holder.remove();
        expect(element).not.toHaveStyleRule('order');
      }
    }
  });

  test('a style in the body is seen as the body grows, shrinks and grows again', () => {
    const document = open();
    const element = document.querySelector('p');
    const crowd = document.body.appendChild(document.createElement('div'));
    for (const [order, count] of [0, 300, 0, 0, 300, 300].entries()) {
      const filling = '<b>b</b>'.repeat(count);
      crowd.innerHTML = `${filling}<style>.a { order: ${order} }</style>`;
      expect(element).toHaveStyleRule('order', String(order));
      crowd.innerHTML = filling;
      expect(element).not.toHaveStyleRule('order');
    }
  });

  test('a script that built a sheet can change a `style` that it took before the first question', () => {
    const document = open();
    const { sheet } = append(document.head, '');
    sheet.insertRule('.a { order: 1 }', 0);
    const { style } = sheet.cssRules[0];
    expect(document.querySelector('p')).toHaveStyleRule('order', '1');
    style.order = '2';
    expect(document.querySelector('p')).toHaveStyleRule('order', '2');
  });

  test('changes are seen when a test has mocked MutationObserver', () => {
    const document = open();
    document.defaultView.MutationObserver = class {
      observe = vi.fn();
      disconnect = vi.fn();
      takeRecords = () => [];
    };
    const style = append(document.head, '.a { order: 1 }');
    expect(document.querySelector('p')).toHaveStyleRule('order', '1');
    style.textContent = '.a { order: 2 }';
    expect(document.querySelector('p')).toHaveStyleRule('order', '2');
  });

  test('a rule that a script holds can be changed again and again', () => {
    const document = open();
    const { sheet } = append(document.head, '.a { order: 1 }');
    expect(document.querySelector('p')).toHaveStyleRule('order', '1');
    const { style } = sheet.cssRules[0];
    for (const order of ['2', '3']) {
      style.setProperty('order', order);
      expect(document.querySelector('p')).toHaveStyleRule('order', order);
    }
  });
});
