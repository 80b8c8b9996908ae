import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import bootstrap from '../../fixtures/conformance/bootstrap.json';
import browser from '../../fixtures/conformance/browser.json';
import cascade from '../../fixtures/conformance/cascade.json';
import { DOM_LIBRARIES } from '../../support/pages.js';

function check(element, { matcher, property, options, expected, wrong }) {
  const args = (value) =>
    matcher === 'toHaveCssStyle' ? [{ [property]: value }, options] : [property, value, options];
  expect(element)[matcher](...args(expected ?? undefined));
  if (wrong !== undefined) expect(element).not[matcher](...args(wrong));
}

describe.each(Object.entries(DOM_LIBRARIES))('answers recorded from Chromium, in %s', (_, createDocument) => {
  const open = (html) => {
    const document = createDocument();
    document.body.innerHTML = html;
    return [document, document.head.appendChild(document.createElement('style'))];
  };

  const [generated, style] = open(cascade.html);
  test.each(cascade.cases)('$id', (recorded) => {
    style.textContent = recorded.css;
    check(generated.querySelector(recorded.target), recorded);
  });

  test.each(browser.pages)('$name', ({ html, cases }) => {
    const [, css, body] = /<style>([^]*)<\/style><body>([^]*)/.exec(html);
    const [document, tag] = open(body);
    tag.textContent = css;
    for (const recorded of cases)
      check(document.querySelector(recorded.target), { ...recorded, matcher: 'toHaveCssStyle' });
  });

  const [published, sheet] = open(bootstrap.html);
  sheet.textContent = readFileSync(createRequire(import.meta.url).resolve(bootstrap.stylesheet), 'utf8');
  test.each(bootstrap.cases)('$id', (recorded) => {
    check(published.querySelector(recorded.target), recorded);
  });
});
