import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter } from 'node:path';
import { expect, test } from 'vitest';
import { parseStylesheet } from '../../../src/engine/css/parse-stylesheet.ts';
import { isCustomProperty, isKnownProperty } from '../../../src/engine/css/properties.ts';
import { expand } from '../../../src/engine/css/shorthands/expand.ts';
import { matchers } from '../../../src/matchers/matchers.ts';
import bootstrap from '../../fixtures/conformance/bootstrap.json';
import { page } from '../../support/pages.js';
import { list, setText, useChromium, verdictOf } from './harness.js';

const chromium = useChromium();
/** Other sheets: `STYLESHEETS=a.css:b.css npm run test:browser`. */
const PATHS = process.env.STYLESHEETS?.split(delimiter) ?? [
  createRequire(import.meta.url).resolve(bootstrap.stylesheet),
];
// Undoes the browser's own stylesheet, which is not modelled.
const RESET = '@layer browser { * { all: unset } }';
const PROPERTIES =
  list(`color; background-color; background-image; border-top-color; border-left-style; border-top-left-radius; box-shadow
  display; position; top; margin-left; margin-bottom; padding-left; padding-top; font-size; font-weight; font-family; line-height; opacity
  text-align; text-decoration-line; column-gap; flex-grow; align-items; cursor; transition-duration; max-width; outline-color`);
// The usual class names of Bootstrap, Bulma, Primer, daisyUI and Tailwind, on markup that Pico styles too.
const HTML = `<main class="container section mx-auto p-4 md:p-8"><nav class="navbar Header"><ul class="menu nav nav-tabs tabs"><li class="nav-item is-active">
  <a href="/x" class="nav-link active navbar-item link Link--primary" aria-current="page">a</a></li></ul></nav>
  <article class="card box Box rounded-lg shadow-md bg-white/80 dark:bg-black space-y-2"><h2 class="title is-3 card-title h3 text-xl font-bold">t</h2>
  <div class="alert alert-warning notification is-warning flash flash-warn flex gap-2 ring-2 ring-blue-500"><span class="badge tag is-info Label text-bg-info badge-info">b</span><code>c</code></div>
  <form class="row columns grid grid-cols-2"><label class="form-label label col-md-6 column is-half">l<input class="form-control input border px-3" required placeholder="p" aria-invalid="true"></label>
  <input type="checkbox" role="switch" checked class="form-check-input toggle"><button class="btn btn-primary button is-primary bg-blue-600 text-white transition">s</button>
  <button disabled class="btn btn-outline btn-lg button is-outlined is-large secondary disabled:opacity-50">d</button></form>
  <table class="table table-striped is-striped table-zebra striped"><tbody><tr><td class="text-sm">1</td></tr></tbody></table></article></main>`;

test.each(PATHS)('%s: every declaration is kept or dropped as in Chromium', async (path) => {
  const declarations = parseStylesheet(readFileSync(path, 'utf8')).rules.flatMap((rule) => rule.declarations);
  const pairs = [
    ...new Map(
      declarations.map(({ property, value }) => [`${property}: ${value}`, [property, value]]),
    ).values(),
  ];
  const kept = await chromium.page.evaluate(
    (all) => all.map(([name, value]) => (CSS.supports(name, 'inherit') ? CSS.supports(name, value) : null)),
    pairs,
  );
  const faults = pairs.filter(
    ([name, value], index) =>
      !isCustomProperty(name) &&
      kept[index] !== null &&
      (!isKnownProperty(name) || (expand(name, value) !== 'invalid') !== kept[index]),
  );
  expect(
    faults
      .map((pair) => pair.join(': '))
      .slice(0, 20)
      .join('\n'),
  ).toBe('');
});

test.each(PATHS)('%s: elements end up with the values that Chromium computes', async (path) => {
  const css = RESET + readFileSync(path, 'utf8').replace(/^@charset[^;]*;/, '');
  const answers = await chromium.page.evaluate(
    ([text, html, names]) => {
      document.querySelector('style').textContent = text;
      document.body.innerHTML = html;
      for (const animation of document.getAnimations()) animation.cancel();
      return [...document.body.querySelectorAll('*')].map((element) =>
        names.map((name) => element.computedStyleMap().getAll(name).join(', ')),
      );
    },
    [css, HTML, PROPERTIES],
  );
  const { ownerDocument } = page('', HTML);
  setText(ownerDocument.querySelector('style'), css);
  const faults = [];
  let refusals = 0;
  for (const [at, element] of [...ownerDocument.body.querySelectorAll('*')].entries()) {
    for (const [index, name] of PROPERTIES.entries()) {
      const match = () => matchers.toHaveCssStyle(element, { [name]: answers[at][index] });
      const verdict = verdictOf(match);
      if (verdict === 'unevaluable') refusals++;
      else if (!verdict)
        faults.push(`<${element.localName}> ${match().message().split('\n').slice(2, 6).join(' ')}`);
    }
  }
  expect(faults.slice(0, 12).join('\n')).toBe('');
  expect(refusals / answers.flat().length).toBeLessThan(0.01);
});
