// Asks Chromium what each CSS property accepts, and writes src/engine/css/properties.json.
// The keywords to ask about come from mdn-data and the present table. Given the path of Chromium's binary,
// it also tries every word in that, which takes a minute.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { launchChromium } from './chromium.mjs';

const { properties: mdn, syntaxes } = createRequire(import.meta.url)('mdn-data').css;

const TABLE = new URL('../src/engine/css/properties.json', import.meta.url);
const SAMPLES = {
  zero: '0',
  integer: '2',
  number: '1.5',
  length: '2px',
  percentage: '2%',
  angle: '2deg',
  time: '2s',
  flex: '2fr',
  color: '#123456',
  url: 'url(a.png)',
  image: 'linear-gradient(red, blue)',
  string: '"abcd"',
  ident: 'some-name',
  dashed: '--some-name',
};
// Functions whose arguments are not checked. Each is recorded by its name.
const FUNCTIONS =
  `add(1); anchor(top); anchor-size(width); calc-size(any, 1px); circle(); counter(a); counters(a, ".");
  dynamic-range-limit-mix(standard 50%, no-limit 50%); ellipse(); fit-content(1px); inset(1px); path("M0 0");
  palette-mix(in srgb, light, dark); polygon(0 0, 1px 1px); ray(1deg); rect(1px 1px 1px 1px); scroll();
  shape(from 0 0, close); superellipse(2); symbols("a"); view(); xywh(0 0 1px 1px)`.split(/;\s+/);

function keywordsOf(syntax = '', seen = new Set()) {
  return [...syntax.matchAll(/<'?([^>' ]+)[^>]*>|[a-z-][\w-]*\(?/gi)].flatMap(([text, reference]) => {
    if (!reference) return text.endsWith('(') ? [] : [text.toLowerCase()];
    if (seen.has(text) || reference === 'color') return [];
    seen.add(text);
    return keywordsOf((text[1] === "'" ? mdn : syntaxes)[reference]?.syntax, seen);
  });
}

/** Every word in an executable that could be a keyword. */
function wordsIn(path) {
  return readFileSync(path, 'latin1').match(/(?<=\0)-?[a-z][a-z\d]*(?:-[a-z\d]+)*(?=\0)/g);
}

function probe({ grammar, universe, samples, functions }) {
  const parent = document.body.appendChild(document.createElement('div'));
  const child = parent.appendChild(document.createElement('div'));
  const { style } = document.createElement('div');
  const computed = (element, name) => String(element.computedStyleMap().get(name));
  const set = (name, value) => {
    style.cssText = '';
    style.setProperty(name, value);
    return style;
  };
  const dashed = (key) => key.replace(/^webkit/, 'Webkit').replace(/[A-Z]/g, (c) => `-${c.toLowerCase()}`);
  const keys = [];
  // oxlint-disable-next-line typescript/no-for-in-array -- its inherited keys are the properties
  for (const key in style) keys.push(dashed(key));
  const names = [...new Set([...keys, ...Object.keys(grammar)])].sort();
  const table = { longhands: {}, shorthands: {}, aliases: {}, elsewhere: [] };

  for (const name of names.filter((name) => !name.startsWith('--') && name !== 'all')) {
    const longhands = [...set(name, 'initial')];
    if (longhands.length === 0) {
      if (grammar[name] && name[0] !== '-') table.elsewhere.push(name);
    } else if (longhands.length > 1) table.shorthands[name] = longhands.join(' ');
    else if (longhands[0] !== name) table.aliases[name] = longhands[0];
    else table.longhands[name] = describe(name);
  }
  return table;

  function describe(name) {
    const accepts = (value) => CSS.supports(name, value);
    const types = Object.keys(samples).filter((type) => accepts(samples[type]));
    // A keyword is read back in lower case; a name that the author chose keeps its case.
    const isKeyword = (word) =>
      accepts(word) &&
      !(name === 'transition-property' && word !== 'all' && CSS.supports(word, 'initial')) &&
      !(types.includes('color') && CSS.supports('color', word)) &&
      set(name, word.toUpperCase()).getPropertyValue(name).replace(/"| .*/g, '') !== word.toUpperCase();
    const keywords = universe.filter(isKeyword);
    const singles = [...keywords, ...types.map((type) => samples[type])];
    const words = [...new Set([...singles, ...(grammar[name]?.keywords ?? []), ...Object.values(samples)])];
    const isSingle =
      grammar[name] &&
      !words.some((a) => words.some((b) => [' ', ',', '/'].some((by) => accepts(a + by + b))));
    types.push(...functions.filter(accepts).map((text) => text.replace(/\(.*/s, '()')));
    if (['-2px', '-2', '-2%', '-2s', '-2deg'].some(accepts)) types.push('negative');

    // `all` leaves out `unicode-bidi`.
    parent.style.cssText = child.style.cssText = 'all: initial; unicode-bidi: initial';
    const blank = computed(child, name);
    child.style.setProperty(name, 'unset');
    const changes = [...singles, '2px 2px', '"abcd" 2', '"a" "b"', 'ltr', 'rtl'].filter((value) => {
      parent.style.setProperty(name, value);
      return computed(parent, name) !== blank;
    });
    parent.style.setProperty(name, changes[0] ?? 'initial');
    const isInherited = changes.length > 0 ? computed(child, name) !== blank : grammar[name]?.inherited;
    if (isSingle) types.push('single');
    if (isInherited) types.push('inherited');

    const listed = grammar[name]?.initial;
    child.style.setProperty(name, typeof listed === 'string' ? listed : 'initial');
    const isUsable =
      (computed(child, name) === blank || listed === '0s') &&
      typeof listed === 'string' &&
      accepts(listed) &&
      !/[a-z][A-Z]|^canvastext$/.test(listed);
    parent.style.cssText = '';
    child.style.cssText = 'all: initial; color: rgb(1, 2, 3)';
    const followsColor = name !== 'color' && computed(child, name) === 'rgb(1, 2, 3)';
    const initial = followsColor ? 'currentcolor' : isUsable ? listed : blank;
    return [initial, types.join(' '), keywords.join(' ')];
  }
}

const grammar = Object.fromEntries(
  Object.entries(mdn).map(([name, { syntax, initial, inherited }]) => [
    name,
    { keywords: [...new Set(keywordsOf(syntax))], initial, inherited },
  ]),
);
const listed = [...Object.values(mdn), ...Object.values(syntaxes)].flatMap(({ syntax }) =>
  keywordsOf(syntax),
);
const known = Object.values(JSON.parse(readFileSync(TABLE, 'utf8')).longhands).flatMap(
  (row) => row[2].match(/\S+/g) ?? [],
);
const universe = [...new Set([...listed, ...process.argv.slice(2).flatMap(wordsIn), ...known])].filter(
  (word) => !/^(inherit|initial|unset|revert.*)$/.test(word),
);
const browser = await launchChromium();
const page = await browser.newPage();
await page.setContent('<!doctype html><body>');
const table = await page.evaluate(probe, {
  grammar,
  universe: universe.sort(),
  samples: SAMPLES,
  functions: FUNCTIONS,
});
const recorded = { chromium: browser.version(), ...table };
await browser.close();

const oneLineArrays = (text) =>
  text.replace(/\[\n\s+("[^]*?")\n\s*\]/g, (_, items) => `[${items.replace(/\n\s+/g, ' ')}]`);
writeFileSync(TABLE, `${oneLineArrays(JSON.stringify(recorded, null, 1))}\n`);
